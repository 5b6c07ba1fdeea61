package kenshin.formats.pdf;

import org.apiguardian.api.API;

/** The colours of every document. They differ in lightness, so that nothing is lost in black and white. */
@API(status = API.Status.INTERNAL)
public enum Ink {
    TEXT(".1 .11 .12"),
    SOFT(".33 .35 .37"),
    ACCENT(".05 .33 .3"),
    BAR(".64 .76 .73"),
    RULE(".76 .79 .79"),
    TINT(".93 .96 .95"),
    /** For barcodes: a printer makes any grey out of dots. */
    BLACK("0 0 0"),
    PAPER("1 1 1");

    private final String rgb;

    Ink(String rgb) {
        this.rgb = rgb;
    }

    String rgb() {
        return rgb;
    }
}
