package kenshin.formats.table;

/** What a number counts, and so which units, precision and size it may have. */
public enum Quantity {
    KWH("", "kwh|キロワット時", 3, 9),
    /** Few enough digits for watt-hours to fit an int. */
    HALF_HOUR_KWH("", "kwh", 3, 6),
    MULTIPLIER("[x×]", "倍", 3, 5),
    /** As many digits as a bank file has. */
    YEN(Quantity.YEN_SIGN, "円|yen|jpy", 2, 10),
    YEN_PER_KWH(Quantity.YEN_SIGN, "(?:円|yen)(?:/kwh)?", 2, 4),
    FUEL_PRICE(Quantity.YEN_SIGN, "(?:円|yen)(?:/kl|/t)?", 2, 9),
    PERCENT("", "%", 0, 3),
    KW("", "kw|キロワット", 3, 5);

    /** Windows Japanese has the yen sign where ASCII has the backslash. */
    private static final String YEN_SIGN = "[¥\\\\]|jpy";

    private final String prefix;
    private final String suffix;
    private final int decimals;
    private final int wholeDigits;

    Quantity(String prefix, String suffix, int decimals, int wholeDigits) {
        this.prefix = prefix;
        this.suffix = suffix;
        this.decimals = decimals;
        this.wholeDigits = wholeDigits;
    }

    /** A regular expression for the unit before the digits, keeping a sign as group 1, or after them. */
    String units() {
        return "^([-+▲△(]? ?)(?:" + prefix + ") ?| ?(?:" + suffix + ")(?=\\)?$)";
    }

    int decimals() {
        return decimals;
    }

    int wholeDigits() {
        return wholeDigits;
    }
}
