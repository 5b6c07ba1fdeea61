package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import kenshin.core.Coded;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no text runs as a formula, and which {@link Table} reads back to the same values. */
public final class ReportWriter implements Closeable, Flushable {
    private static final Pattern FIT_FOR_FORMULA = Pattern.compile("[\\w .+-]{1,255}");
    private static final Set<String> ID_COLUMNS = Set.of(
            "contract_id", "supply_point", "postal_code", "bank_code", "branch_code", "account_number", "reference");

    private final Appendable out;

    /** The printer makes many small appends, and a Writer locks for each. */
    private final StringBuilder line = new StringBuilder();

    private final CSVPrinter printer;
    private final boolean forExcel;

    private ReportWriter(Appendable out, boolean forExcel) {
        this.out = out;
        this.forExcel = forExcel;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setRecordSeparator(forExcel ? "\r\n" : "\n")
                .get();
        this.printer = Uncheck.get(() -> format.print(line));
        Uncheck.run(() -> out.append(forExcel ? "\uFEFF" : ""));
    }

    /** UTF-8 with a byte-order mark, and CRLF. Closing the writer closes the stream. */
    public static ReportWriter forExcel(OutputStream out) {
        return new ReportWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), true);
    }

    /** For programs: LF, and ids as they are. Closing only flushes, since this is often standard output. */
    public static ReportWriter plain(Appendable out) {
        return new ReportWriter(out, false);
    }

    /** A cell whose digits a spreadsheet must not take for a number. */
    public static Id id(String text) {
        return new Id(text);
    }

    /** A rejected row's cells in the order of the columns, with the ids among them marked. More may be added. */
    public static List<Object> cellsOf(List<String> columns, Map<String, String> cells) {
        List<Object> row = new ArrayList<>();
        for (String column : columns) {
            String text = cells.getOrDefault(column, "");
            row.add(ID_COLUMNS.contains(column) ? id(text) : text);
        }
        return row;
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<?> cells) {
        try {
            for (Object cell : cells) {
                printer.print(textOf(cell));
            }
            printer.println();
            out.append(line);
            line.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void flush() {
        if (out instanceof Flushable buffered) {
            Uncheck.run(buffered::flush);
        }
    }

    @Override
    public void close() {
        flush();
        if (forExcel && out instanceof Closeable file) {
            Uncheck.run(file::close);
        }
    }

    private @Nullable String textOf(@Nullable Object cell) {
        if (cell == null) {
            return null;
        }
        if (cell instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (cell instanceof Number || cell instanceof Yen) {
            return cell.toString();
        }
        String text = cell instanceof Coded coded ? coded.code() : cell.toString();
        boolean isId = cell instanceof Id || cell instanceof SupplyPoint;
        if (isId && forExcel && FIT_FOR_FORMULA.matcher(text).matches()) {
            return "=\"" + text + "\"";
        }
        return text.isEmpty() ? null : CellText.guard(text);
    }

    /** See {@link #id}. */
    public record Id(String text) {
        @Override
        public String toString() {
            return text;
        }
    }
}
