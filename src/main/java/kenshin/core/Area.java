package kenshin.core;

/** A grid operator's supply area (供給エリア). */
public enum Area implements Coded {
    HOKKAIDO("01", "北海道"),
    TOHOKU("02", "東北"),
    TOKYO("03", "東京"),
    CHUBU("04", "中部"),
    HOKURIKU("05", "北陸"),
    KANSAI("06", "関西"),
    CHUGOKU("07", "中国"),
    SHIKOKU("08", "四国"),
    KYUSHU("09", "九州"),
    OKINAWA("10", "沖縄");

    private final String prefix;
    private final String japaneseName;

    Area(String prefix, String japaneseName) {
        this.prefix = prefix;
        this.japaneseName = japaneseName;
    }

    /** The first two digits of this area's supply point numbers. */
    public String prefix() {
        return prefix;
    }

    public String japaneseName() {
        return japaneseName;
    }
}
