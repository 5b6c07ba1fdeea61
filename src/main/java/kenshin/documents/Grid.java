package kenshin.documents;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a table to a story, row by row. Its first column is text, which wraps; the others are figures, set to the right. */
final class Grid {
    static final double USUAL_PITCH = 6;

    private static final double PADDING = 1.5;

    /** Text is made up to this much smaller before it is wrapped. */
    private static final double LEAST_SCALE = 0.85;

    private final Story story;
    private final double pitch;
    private final double[] figureWidths;
    private final double points;
    private @Nullable Block header;

    /** The first column takes what the others leave. The type gets smaller with the rows' pitch. */
    Grid(Story story, double pitch, double... figureWidths) {
        this.story = story;
        this.pitch = pitch;
        this.figureWidths = figureWidths;
        this.points = Math.min(Style.BODY.points(), 1.6 + pitch * 1.35);
    }

    Grid header(String... cells) {
        Block text = cells(cells, Style.LABEL.sized(Math.min(points, Style.LABEL.points())), Math.min(pitch, 5.5));
        header = ruled(text, Ink.TINT, Ink.ACCENT).withNext();
        story.add(header);
        return this;
    }

    Grid row(String... cells) {
        return add(ruled(cells(cells, Style.BODY.sized(points), pitch), null, Ink.RULE));
    }

    /** A line across the table that names the rows under it. */
    Grid group(String title) {
        return add(ruled(cells(new String[] {title}, Style.HEADING.sized(points - 0.5), pitch), null, Ink.RULE)
                .withNext());
    }

    Grid total(String... cells) {
        return add(ruled(cells(cells, Style.STRONG.sized(points), pitch), Ink.TINT, Ink.ACCENT));
    }

    private Grid add(Block row) {
        story.add(new Block(row.height(), row.painter(), row.keptWithNext(), header));
        return this;
    }

    private Block ruled(Block row, @Nullable Ink ground, Ink rule) {
        return new Block(row.height(), (page, left, top) -> {
            if (ground != null) {
                page.fill(left, top + Page.HAIRLINE, story.width(), row.height() - Page.HAIRLINE, ground);
            }
            row.painter().paint(page, left, top);
            page.rule(left, top + row.height(), story.width(), rule == Ink.RULE ? Page.HAIRLINE : 0.25, rule);
        });
    }

    /** The text takes over the columns to its right that are empty or not given. */
    private Block cells(String[] cells, Style style, double least) {
        double room = story.width() - 2 * PADDING;
        boolean taken = false;
        for (int column = 1; column <= figureWidths.length; column++) {
            taken |= column < cells.length && !cells[column].isEmpty();
            room -= taken ? figureWidths[column - 1] : 0;
        }
        double scale = Math.min(1, room / story.typeface().width(cells[0], style));
        Style textStyle = style.sized(style.points() * Math.max(LEAST_SCALE, scale));
        List<String> lines = LineBreaks.of(story.typeface(), cells[0], textStyle, room);
        double leading = textStyle.em() * 1.25;
        double height = least + leading * (lines.size() - 1);
        return new Block(height, (page, left, top) -> {
            for (int index = 0; index < lines.size(); index++) {
                page.text(left + PADDING, top + least / 2 + leading * index, lines.get(index), textStyle);
            }
            double right = left + story.width() - Arrays.stream(figureWidths).sum() - PADDING;
            for (int column = 1; column < cells.length; column++) {
                right += figureWidths[column - 1];
                page.textRight(
                        right,
                        top + height / 2,
                        cells[column],
                        page.fitted(cells[column], style, figureWidths[column - 1] - 1));
            }
        });
    }
}
