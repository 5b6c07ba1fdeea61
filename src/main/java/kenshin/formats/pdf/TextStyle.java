package kenshin.formats.pdf;

import org.apiguardian.api.API;

/** How text is set. */
@API(status = API.Status.INTERNAL)
public record TextStyle(double points, boolean bold, Ink ink) {
    public static final TextStyle TITLE = new TextStyle(17, true, Ink.ACCENT);
    public static final TextStyle HEADING = new TextStyle(9.5, true, Ink.ACCENT);
    public static final TextStyle BODY = new TextStyle(9, false, Ink.TEXT);
    public static final TextStyle STRONG = new TextStyle(9, true, Ink.TEXT);
    public static final TextStyle LABEL = new TextStyle(8, false, Ink.SOFT);
    public static final TextStyle NOTE = new TextStyle(7.5, false, Ink.SOFT);

    public TextStyle sized(double size) {
        return new TextStyle(size, bold, ink);
    }

    public TextStyle in(Ink other) {
        return new TextStyle(points, bold, other);
    }

    /** The side of a kanji, in millimetres. */
    public double em() {
        return points / PdfPage.POINTS_PER_MM;
    }
}
