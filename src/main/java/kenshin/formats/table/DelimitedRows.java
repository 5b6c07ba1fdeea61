package kenshin.formats.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import kenshin.core.BadFileException;
import kenshin.core.Message;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The rows of a text. A stray quotation mark or a ragged row costs that row only. */
final class DelimitedRows implements RowSource {
    static final List<Character> DELIMITERS = List.of(',', '\t', ';');

    private static final int MAX_LINES_IN_ROW = 50;
    private static final Pattern SPLIT_NUMBER = Pattern.compile("(^|,)[-▲¥]?[1-9]\\d{0,2},\\d{3}(\\.\\d+)?(,|$)");
    private static final Pattern START_OF_ID = Pattern.compile("(?=.{1,100}$)[\"=\\w-]*\\d[\\w-]*");

    private final Reader reader;
    private final Lines lines;
    private final char delimiter;
    private final CellSplitter splitter;
    private int width;
    private int namedWidth;
    private int lastUsed;
    private int firstRowWidth;

    DelimitedRows(Reader reader, char delimiter) throws IOException {
        this.reader = reader;
        this.lines = new Lines(reader);
        this.delimiter = delimiter;
        this.splitter = new CellSplitter(delimiter);
    }

    @Override
    public void expect(HeaderMatch header) {
        width = header.width();
        namedWidth = header.namedWidth();
        lastUsed = header.columns().stream().mapToInt(header::position).max().orElse(0);
    }

    @Override
    public boolean hasDecimalComma() {
        return delimiter == ';';
    }

    @Override
    public @Nullable RawRow next() {
        String first = lines.peek(0);
        if (first == null) {
            return null;
        }
        RawRow row = startingWith(first);
        return width == 0 || row.isBlankFrom(0) ? row : measured(row);
    }

    @Override
    public void close() {
        Uncheck.run(reader::close);
    }

    private RawRow startingWith(String first) {
        long line = lines.nextNumber();
        String record = first;
        Quoting quoting = Quoting.of(record, delimiter);
        int count = 1;
        int wholeRows = quoting == Quoting.OPEN && looksWhole(first) ? 1 : 0;
        while (quoting == Quoting.OPEN && count < MAX_LINES_IN_ROW && record.length() < MAX_ROW_CHARS) {
            String next = lines.peek(count++);
            // One row's cell may hold line breaks. Two lines that each look like a row are two rows.
            if (next == null || (looksWhole(next) && ++wholeRows > 1)) {
                break;
            }
            record = String.join("\n", record, next);
            quoting = Quoting.of(record, delimiter);
        }
        if (quoting == Quoting.SOUND) {
            String[] cells = splitter.split(record);
            if (count == 1 || cells.length >= namedWidth) {
                lines.skip(count);
                return new RawRow(line, cells, null);
            }
        }
        lines.skip(1);
        String[] pieces = first.split(String.valueOf(delimiter), -1);
        Arrays.setAll(pieces, at -> pieces[at].replaceFirst("^\"([^\"]*)\"$", "$1"));
        return new RawRow(line, pieces, Message.of("table.stray_quote"));
    }

    private boolean looksWhole(String line) {
        return namedWidth > 0 && line.chars().filter(c -> c == delimiter).count() >= namedWidth - 1;
    }

    private RawRow measured(RawRow row) {
        String[] cells = row.cells();
        firstRowWidth = firstRowWidth == 0 ? cells.length : firstRowWidth;
        if (cells.length < namedWidth
                && lines.endedAbruptly()
                && (cells.length > 1 || START_OF_ID.matcher(cells[0]).matches())) {
            throw BadFileException.at(row.line(), "table.cut_short");
        }
        if (row.damage() == null && fits(row)) {
            return row;
        }
        Message damage = row.damage() != null ? row.damage() : Message.of("table.ragged", cells.length, namedWidth);
        if (cells.length <= namedWidth) {
            return new RawRow(row.line(), cells, damage);
        }
        // The row is handed back by column, so the last one takes the surplus and nothing is lost.
        String[] kept = Arrays.copyOf(cells, lastUsed + 1);
        kept[lastUsed] =
                String.join(String.valueOf(delimiter), Arrays.asList(cells).subList(lastUsed, cells.length));
        return new RawRow(row.line(), kept, damage);
    }

    /** Cells past the last heading pass if they are the file's habit, and 1,234 without quotes cannot explain them. */
    private boolean fits(RawRow row) {
        int count = row.cells().length;
        if (count <= namedWidth || (count <= width && row.isBlankFrom(namedWidth))) {
            return count >= namedWidth;
        }
        boolean habit = count <= width || (count == firstRowWidth && row.isBlankFrom(width));
        return habit
                && !(delimiter == ','
                        && SPLIT_NUMBER.matcher(String.join(",", row.cells())).find());
    }
}
