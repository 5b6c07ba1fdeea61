package kenshin.documents;

import java.util.ArrayList;
import java.util.List;

/** The blocks of one column, from top to bottom, measured before any is drawn. */
final class Story {
    private static final double LINE_SPACING = 1.55;
    private static final double SECTION_GAP = 5;

    private final Typeface typeface;
    private final double width;
    private final List<Block> blocks = new ArrayList<>();

    Story(Typeface typeface, double width) {
        this.typeface = typeface;
        this.width = width;
    }

    Typeface typeface() {
        return typeface;
    }

    double width() {
        return width;
    }

    List<Block> blocks() {
        return blocks;
    }

    double height() {
        return blocks.stream().mapToDouble(Block::height).sum();
    }

    Story add(Block block) {
        blocks.add(block);
        return this;
    }

    Story gap(double height) {
        return add(new Block(height, (page, left, top) -> {}).withNext());
    }

    Story heading(String text) {
        return heading(text, "");
    }

    /** With a remark, such as a unit, at its right. */
    Story heading(String text, String remark) {
        gap(blocks.isEmpty() ? 0 : SECTION_GAP);
        double room = width - typeface.width(remark, Style.NOTE) - 4;
        return add(new Block(6, (page, left, top) -> {
                    page.fill(left, top + 0.7, 1, 3.6, Ink.ACCENT);
                    page.text(left + 2.4, top + 2.5, text, page.fitted(text, Style.HEADING, room));
                    page.textRight(left + width, top + 2.9, remark, Style.NOTE);
                })
                .withNext());
    }

    Story paragraph(String text, Style style) {
        return item("", text, style);
    }

    /** As a paragraph, but broken at a space wherever that will do: before a building's name, or a person's. */
    Story phrases(String text, Style style) {
        String line = "";
        for (String phrase : text.split("(?<=[ 　])(?=[^ 　]{2})", -1)) {
            if (!line.isEmpty() && typeface.width(line + phrase.stripTrailing(), style) > width + LineBreaks.SLACK) {
                paragraph(line.stripTrailing(), style);
                line = "";
            }
            line += phrase;
        }
        return paragraph(line, style);
    }

    /** A paragraph that hangs from a mark. */
    Story item(String mark, String text, Style style) {
        double indent = typeface.width(mark, style);
        double pitch = style.em() * LINE_SPACING;
        List<String> lines = LineBreaks.of(typeface, text, style, width - indent);
        return add(new Block(pitch * lines.size() + 0.6, (page, left, top) -> {
            page.text(left, top + pitch / 2, mark, style);
            for (int index = 0; index < lines.size(); index++) {
                page.text(left + indent, top + pitch * (index + 0.5), lines.get(index), style);
            }
        }));
    }

    /** Small print under a table or a chart. */
    Story note(String text) {
        return item("※", text, Style.NOTE);
    }

    /** No page break comes between the block at that index and the last so far. */
    void keepTogetherFrom(int index) {
        blocks.subList(index, blocks.size() - 1).replaceAll(Block::withNext);
    }

    /** Draws it all in one place, whatever its height. */
    void paint(Page page, double left, double top) {
        double y = top;
        for (Block block : blocks) {
            block.painter().paint(page, left, y);
            y += block.height();
        }
    }
}
