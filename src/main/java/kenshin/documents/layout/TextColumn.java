package kenshin.documents.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.LineBreaks;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import kenshin.formats.pdf.Typeface;
import org.apiguardian.api.API;

/** The strips of one column, from top to bottom, measured before any is drawn. */
@API(status = API.Status.INTERNAL)
public final class TextColumn {
    private static final double LINE_SPACING = 1.55;
    private static final double SECTION_GAP = 5;

    private final Typeface typeface;
    private final double width;
    private final List<Strip> strips = new ArrayList<>();
    private double sectionGap = SECTION_GAP;

    TextColumn(Typeface typeface, double width) {
        this.typeface = typeface;
        this.width = width;
    }

    /** Sets the text smaller and smaller until it fits, so that none of it is ever cut off. */
    public static TextColumn shrunk(
            Typeface typeface, double width, double height, BiConsumer<TextColumn, Double> text) {
        for (double scale = 1; ; scale *= 0.95) {
            TextColumn column = new TextColumn(typeface, width);
            text.accept(column, scale);
            if (column.height() <= height) {
                return column;
            }
        }
    }

    /** An empty column in the same type, to be painted within a strip of this one. */
    public TextColumn beside(double otherWidth) {
        return new TextColumn(typeface, otherWidth);
    }

    /** With at most that much room above each heading from here on. */
    public TextColumn spaced(double most) {
        sectionGap = Math.min(SECTION_GAP, most);
        return this;
    }

    public Typeface typeface() {
        return typeface;
    }

    public double width() {
        return width;
    }

    public List<Strip> strips() {
        return strips;
    }

    public double height() {
        return strips.stream().mapToDouble(Strip::height).sum();
    }

    public TextColumn add(Strip strip) {
        strips.add(strip);
        return this;
    }

    public TextColumn gap(double height) {
        return add(new Strip(height, (page, left, top) -> {}).withNext());
    }

    public TextColumn heading(String text) {
        return heading(text, "");
    }

    /** With a remark, such as a unit, at its right. */
    public TextColumn heading(String text, String remark) {
        gap(strips.isEmpty() ? 0 : sectionGap);
        double room = width - typeface.width(remark, TextStyle.NOTE) - 4;
        return add(new Strip(6, (page, left, top) -> {
                    page.fill(left, top + 0.7, 1, 3.6, Ink.ACCENT);
                    page.text(left + 2.4, top + 2.5, text, page.fitted(text, TextStyle.HEADING, room));
                    page.textRight(left + width, top + 2.9, remark, TextStyle.NOTE);
                })
                .withNext());
    }

    public TextColumn paragraph(String text, TextStyle style) {
        return item("", text, style);
    }

    /** As a paragraph, but broken at a space wherever that will do: before a building's name, or a person's. */
    public TextColumn phrases(String text, TextStyle style) {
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
    public TextColumn item(String mark, String text, TextStyle style) {
        double indent = typeface.width(mark, style);
        double pitch = style.em() * LINE_SPACING;
        List<String> lines = LineBreaks.of(typeface, text, style, width - indent);
        return add(new Strip(pitch * lines.size() + 0.6, (page, left, top) -> {
            page.text(left, top + pitch / 2, mark, style);
            for (int index = 0; index < lines.size(); index++) {
                page.text(left + indent, top + pitch * (index + 0.5), lines.get(index), style);
            }
        }));
    }

    /** Small print under a table or a chart. */
    public TextColumn note(String text) {
        return item("※", text, TextStyle.NOTE);
    }

    /** No page break comes between the strip at that index and the last so far. */
    public void keepTogetherFrom(int index) {
        strips.subList(index, strips.size() - 1).replaceAll(Strip::withNext);
    }

    /** Draws it all in one place, whatever its height. */
    public void paint(PdfPage page, double left, double top) {
        double y = top;
        for (Strip strip : strips) {
            strip.painter().paint(page, left, y);
            y += strip.height();
        }
    }
}
