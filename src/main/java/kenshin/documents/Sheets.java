package kenshin.documents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The pages of one invoice or notice. A story that does not fit runs on to another page. */
final class Sheets {
    static final double LEFT = 16;
    static final double WIDTH = 178;
    static final double RIGHT = LEFT + WIDTH;
    static final double BOTTOM = 281;

    private static final double TOP = 18;
    private static final double FOOTER = 287;

    private final Pdf pdf;
    private final List<Page> pages = new ArrayList<>();
    private final Set<Glyph> substitutes = new LinkedHashSet<>();

    Sheets(Pdf pdf) {
        this.pdf = pdf;
    }

    Story story(double width) {
        return new Story(pdf.typeface(), width);
    }

    Page first() {
        return page(0);
    }

    /** Starts on the first page. */
    void flow(Story story, double left, double top) {
        flow(story, 0, left, top);
    }

    void flowOnNewPage(Story story) {
        flow(story, pages.size(), LEFT, TOP);
    }

    /** Numbers the pages and adds them to the PDF. Returns the glyphs that stand in for what no font has. */
    Set<Glyph> finish(String title, String issuer) throws IOException {
        String footer = issuer + "　" + title;
        for (int index = 0; index < pages.size(); index++) {
            Page page = pages.get(index);
            page.rule(LEFT, FOOTER - 3, WIDTH, Page.HAIRLINE, Ink.RULE);
            page.text(LEFT, FOOTER, footer, page.fitted(footer, Style.NOTE, WIDTH - 20));
            page.textRight(RIGHT, FOOTER, (index + 1) + " / " + pages.size(), Style.NOTE);
            pdf.add(page);
        }
        return substitutes;
    }

    /** As {@link #finish}, for a document that has its PDF to itself. */
    Set<Glyph> finishFile(String title, String issuer) throws IOException {
        finish(title, issuer);
        pdf.finish(title, issuer);
        return substitutes;
    }

    private void flow(Story story, int firstPage, double left, double top) {
        List<Block> blocks = story.blocks();
        int number = firstPage;
        double y = top;
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (y > TOP && y + heightKeptWith(blocks, index) > BOTTOM) {
                number++;
                y = TOP;
                if (block.repeated() != null) {
                    block.repeated().painter().paint(page(number), left, y);
                    y += block.repeated().height();
                }
            }
            block.painter().paint(page(number), left, y);
            y += block.height();
        }
    }

    private static double heightKeptWith(List<Block> blocks, int index) {
        Block block = blocks.get(index);
        return block.height()
                + (block.keptWithNext() && index + 1 < blocks.size() ? heightKeptWith(blocks, index + 1) : 0);
    }

    private Page page(int number) {
        while (pages.size() <= number) {
            pages.add(new Page(pdf, substitutes));
        }
        return pages.get(number);
    }
}
