package kenshin.documents.layout;

import java.util.Arrays;
import java.util.List;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.LineBreaks;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Adds a table to a column, row by row. Its first column is text, which wraps; the others are figures, set to the right. */
@API(status = API.Status.INTERNAL)
public final class Grid {
    public static final double USUAL_PITCH = 6;

    private static final double PADDING = 1.5;

    /** Text is made up to this much smaller before it is wrapped. */
    private static final double LEAST_SCALE = 0.85;

    private final TextColumn column;
    private final double pitch;
    private final double[] figureWidths;
    private final double points;
    private @Nullable Strip header;

    /** The first column takes what the others leave. The type gets smaller with the rows' pitch. */
    public Grid(TextColumn column, double pitch, double... figureWidths) {
        this.column = column;
        this.pitch = pitch;
        this.figureWidths = figureWidths;
        this.points = Math.min(TextStyle.BODY.points(), 1.6 + pitch * 1.35);
    }

    public Grid header(String... cells) {
        Strip text =
                cells(cells, TextStyle.LABEL.sized(Math.min(points, TextStyle.LABEL.points())), Math.min(pitch, 5.5));
        header = ruled(text, Ink.TINT, Ink.ACCENT).withNext();
        column.add(header);
        return this;
    }

    public Grid row(String... cells) {
        return add(ruled(cells(cells, TextStyle.BODY.sized(points), pitch), null, Ink.RULE));
    }

    /** With small print after the first cell, or under it where there is no room. */
    public Grid rowWith(String aside, String... cells) {
        if (aside.isEmpty()) {
            return row(cells);
        }
        TextStyle style = TextStyle.BODY.sized(points);
        TextStyle small = TextStyle.NOTE.sized(Math.min(points - 1, TextStyle.NOTE.points()));
        double after = column.typeface().width(cells[0], style) + PADDING;
        boolean beside = after + column.typeface().width(aside, small)
                <= column.width() - 2 * PADDING - Arrays.stream(figureWidths).sum();
        List<String> lines = LineBreaks.of(column.typeface(), aside, small, column.width() - 3 * PADDING);
        double leading = small.em() * 1.25;
        double least = beside ? pitch : style.em() * 1.3;
        double margin = beside ? 0 : Math.max(0.3, (pitch - least - leading) / 2);
        double upper = cells(cells, style, least).height();
        Strip.Painter print = (page, left, top) -> {
            for (int index = 0; index < lines.size(); index++) {
                page.text(
                        left + PADDING + (beside ? after : PADDING),
                        top + (beside ? pitch / 2 : upper + leading * (index + 0.45)),
                        lines.get(index),
                        small);
            }
        };
        Strip text = cells(cells, style, least, print);
        return add(ruled(
                new Strip(
                        upper + (beside ? 0 : leading * lines.size()) + 2 * margin,
                        (page, left, top) -> text.painter().paint(page, left, top + margin)),
                null,
                Ink.RULE));
    }

    /** A line across the table that names the rows under it. */
    public Grid group(String title) {
        return add(ruled(cells(new String[] {title}, TextStyle.HEADING.sized(points - 0.5), pitch), null, Ink.RULE)
                .withNext());
    }

    public Grid total(String... cells) {
        return add(ruled(cells(cells, TextStyle.STRONG.sized(points), pitch), Ink.TINT, Ink.ACCENT));
    }

    private Grid add(Strip row) {
        column.add(new Strip(row.height(), row.painter(), row.keptWithNext(), header));
        return this;
    }

    private Strip ruled(Strip row, @Nullable Ink ground, Ink rule) {
        return new Strip(row.height(), (page, left, top) -> {
            if (ground != null) {
                page.fill(left, top + PdfPage.HAIRLINE, column.width(), row.height() - PdfPage.HAIRLINE, ground);
            }
            row.painter().paint(page, left, top);
            page.rule(left, top + row.height(), column.width(), rule == Ink.RULE ? PdfPage.HAIRLINE : 0.25, rule);
        });
    }

    private Strip cells(String[] cells, TextStyle style, double least) {
        return cells(cells, style, least, (page, left, top) -> {});
    }

    /** The text takes over the columns to its right that are empty or not given. An aside is drawn before the figures, as it is read. */
    private Strip cells(String[] cells, TextStyle style, double least, Strip.Painter aside) {
        double room = column.width() - 2 * PADDING;
        boolean taken = false;
        for (int figure = 1; figure <= figureWidths.length; figure++) {
            taken |= figure < cells.length && !cells[figure].isEmpty();
            room -= taken ? figureWidths[figure - 1] : 0;
        }
        double scale = Math.min(1, room / column.typeface().width(cells[0], style));
        TextStyle textStyle = style.sized(style.points() * Math.max(LEAST_SCALE, scale));
        List<String> lines = LineBreaks.of(column.typeface(), cells[0], textStyle, room);
        double leading = textStyle.em() * 1.25;
        double height = least + leading * (lines.size() - 1);
        return new Strip(height, (page, left, top) -> {
            for (int index = 0; index < lines.size(); index++) {
                page.text(left + PADDING, top + least / 2 + leading * index, lines.get(index), textStyle);
            }
            aside.paint(page, left, top);
            double right = left + column.width() - Arrays.stream(figureWidths).sum() - PADDING;
            for (int figure = 1; figure < cells.length; figure++) {
                right += figureWidths[figure - 1];
                page.textRight(
                        right,
                        top + height / 2,
                        cells[figure],
                        page.fitted(cells[figure], style, figureWidths[figure - 1] - 1));
            }
        });
    }
}
