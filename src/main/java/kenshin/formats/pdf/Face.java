package kenshin.formats.pdf;

import org.apiguardian.api.API;

/** One font, as far as setting text needs to know it. Safe to share between threads. */
@API(status = API.Status.INTERNAL)
public sealed interface Face permits TrueTypeFace, StandardFace {
    int NO_GLYPH = 0;
    int NO_SELECTOR = 0;

    /** The PostScript name. */
    String name();

    /** The glyph of a character, in the form that a variation selector asks for; or {@link #NO_GLYPH}. */
    int glyph(int character, int selector);

    /** In thousandths of the font size. */
    int advance(int glyph);
}
