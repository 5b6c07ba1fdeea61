package kenshin.documents;

/** How text is set. */
record Style(double points, boolean bold, Ink ink) {
    static final Style TITLE = new Style(17, true, Ink.ACCENT);
    static final Style HEADING = new Style(9.5, true, Ink.ACCENT);
    static final Style BODY = new Style(9, false, Ink.TEXT);
    static final Style STRONG = new Style(9, true, Ink.TEXT);
    static final Style LABEL = new Style(8, false, Ink.SOFT);
    static final Style NOTE = new Style(7.5, false, Ink.SOFT);

    Style sized(double size) {
        return new Style(size, bold, ink);
    }

    Style in(Ink other) {
        return new Style(points, bold, other);
    }

    /** The side of a kanji, in millimetres. */
    double em() {
        return points / Page.POINTS_PER_MM;
    }
}
