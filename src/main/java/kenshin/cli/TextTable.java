package kenshin.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/** Columns that line up in a terminal, where a Japanese character takes two cells. */
final class TextTable {
    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** One letter a column: {@code l} for left, {@code r} for right. */
    TextTable(String alignments) {
        this.alignments = alignments;
    }

    static String clip(String text, int columns) {
        String clipped = text;
        while (width(clipped) > columns) {
            clipped = clipped.substring(0, clipped.offsetByCodePoints(clipped.length(), -2)) + "…";
        }
        return clipped;
    }

    static String padLeft(String text, int columns) {
        return " ".repeat(Math.max(0, columns - width(text))) + text;
    }

    static String padRight(String text, int columns) {
        return text + " ".repeat(Math.max(0, columns - width(text)));
    }

    /** A heading row from one message, whose cells are parted by bars. */
    TextTable heading(String cells) {
        return row((Object[]) cells.split("\\|", -1));
    }

    TextTable row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(TextTable::textOf).toList());
        return this;
    }

    void printTo(PrintWriter out, String indent) {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(
                                alignments.charAt(column) == 'r'
                                        ? padLeft(cell, widths[column])
                                        : padRight(cell, widths[column]))
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private static String textOf(@Nullable Object cell) {
        if (cell instanceof Long number) {
            return Counts.grouped(number);
        }
        return cell == null ? "" : Message.withoutControls(cell instanceof Yen yen ? yen.grouped() : cell.toString());
    }

    private static int width(String text) {
        return text.codePoints().map(point -> isWide(point) ? 2 : 1).sum();
    }

    /** The CJK blocks and full-width forms; half-width kana lie between them. */
    private static boolean isWide(int point) {
        return (point >= 0x2E80 && point <= 0xFF60) || (point >= 0xFFE0 && point <= 0xFFE6) || point >= 0x1F300;
    }
}
