package kenshin.formats.pdf;

import com.google.zxing.oned.Code128Writer;
import org.apiguardian.api.API;

/** Draws an even number of digits as a GS1-128 symbol. */
@API(status = API.Status.INTERNAL)
public final class Gs1Bars {
    /** In millimetres: two dots at 300 dpi and four at 600, so that a printer makes equal bars equal. */
    private static final double MODULE = 25.4 / 150;

    /** How ZXing is told of the character that marks Code 128 as GS1's. */
    private static final char FNC1 = 'ñ';

    private Gs1Bars() {}

    /** The caller leaves at least 2.5 mm blank on each side. */
    public static void drawCentred(PdfPage page, double centre, double top, double height, String digits) {
        boolean[] dark = new Code128Writer().encode(FNC1 + digits);
        long first = Math.round(centre / MODULE - dark.length / 2.0);
        int start = 0;
        for (int end = 1; end <= dark.length; end++) {
            if (end == dark.length || dark[end] != dark[start]) {
                if (dark[start]) {
                    page.fill((first + start) * MODULE, top, (end - start) * MODULE, height, Ink.BLACK);
                }
                start = end;
            }
        }
    }
}
