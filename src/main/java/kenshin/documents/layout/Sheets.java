package kenshin.documents.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kenshin.formats.pdf.Glyph;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.Pdf;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import org.apiguardian.api.API;

/** The pages of one invoice or notice. A column that does not fit runs on to another page. */
@API(status = API.Status.INTERNAL)
public final class Sheets {
    public static final double LEFT = 16;
    public static final double WIDTH = 178;
    public static final double RIGHT = LEFT + WIDTH;
    public static final double BOTTOM = 281;

    private static final double TOP = 18;
    private static final double FOOTER = 287;
    private static final double TRIAL_MARK = 8;

    private final Pdf pdf;
    private final List<PdfPage> pages = new ArrayList<>();
    private final Set<Glyph> substitutes = new LinkedHashSet<>();

    Sheets(Pdf pdf) {
        this.pdf = pdf;
    }

    public TextColumn column(double width) {
        return new TextColumn(pdf.typeface(), width);
    }

    public PdfPage first() {
        return page(0);
    }

    /** Starts on the first page. */
    public void flow(TextColumn column, double left, double top) {
        flow(column, 0, left, top);
    }

    public void flowOnNewPage(TextColumn column) {
        flow(column, pages.size(), LEFT, TOP);
    }

    void markAsTrial() {
        for (PdfPage page : pages) {
            page.fill(LEFT, TRIAL_MARK - 3, WIDTH, 6, Ink.TEXT);
            page.textCentred(
                    LEFT + WIDTH / 2,
                    TRIAL_MARK,
                    "試行（並行稼働）　正式な書類ではありません。この書類による請求や口座振替は行いません。",
                    TextStyle.STRONG.in(Ink.PAPER));
        }
    }

    /** Numbers the pages and adds them to the PDF. Returns the glyphs that stand in for what no font has. */
    Set<Glyph> finish(String footer) throws IOException {
        for (int index = 0; index < pages.size(); index++) {
            PdfPage page = pages.get(index);
            page.rule(LEFT, FOOTER - 3, WIDTH, PdfPage.HAIRLINE, Ink.RULE);
            page.text(LEFT, FOOTER, footer, page.fitted(footer, TextStyle.NOTE, WIDTH - 20));
            page.textRight(RIGHT, FOOTER, (index + 1) + " / " + pages.size(), TextStyle.NOTE);
            pdf.add(page);
        }
        return substitutes;
    }

    private void flow(TextColumn column, int firstPage, double left, double top) {
        List<Strip> strips = column.strips();
        int number = firstPage;
        double y = top;
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.get(index);
            if (y > TOP && y + heightKeptWith(strips, index) > BOTTOM) {
                number++;
                y = TOP;
                if (strip.repeated() != null) {
                    strip.repeated().painter().paint(page(number), left, y);
                    y += strip.repeated().height();
                }
            }
            strip.painter().paint(page(number), left, y);
            y += strip.height();
        }
    }

    private static double heightKeptWith(List<Strip> strips, int index) {
        Strip strip = strips.get(index);
        return strip.height()
                + (strip.keptWithNext() && index + 1 < strips.size() ? heightKeptWith(strips, index + 1) : 0);
    }

    private PdfPage page(int number) {
        while (pages.size() <= number) {
            pages.add(new PdfPage(pdf, substitutes));
        }
        return pages.get(number);
    }
}
