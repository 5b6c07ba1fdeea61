package kenshin.formats.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.formats.text.TextFiles;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An open table, past its header. Whether it is text or a workbook is told by its content, not its name. */
public final class Table implements AutoCloseable {
    private static final int MAX_FAULTS = 1000;
    private static final String ZIP_MAGIC = "504b0304";
    private static final String OLD_OFFICE_MAGIC = "d0cf11e0";

    private final RowSource source;
    private final HeaderMatch header;
    private final IgnoredColumns ignored;
    private long line;

    private Table(RowSource source, HeaderMatch header) {
        this.source = source;
        this.header = header;
        this.ignored = header.ignored();
        this.line = header.line();
        source.expect(header);
    }

    /** Throws {@link BadFileException} unless the header is that of exactly one of the layouts. */
    public static Table open(Path file, ColumnNames names, Layout... layouts) {
        HeaderSearch search = new HeaderSearch(names, List.of(layouts));
        try {
            String magic;
            try (InputStream in = Files.newInputStream(file)) {
                magic = HexFormat.of().formatHex(in.readNBytes(4));
            }
            if (magic.equals(OLD_OFFICE_MAGIC)) {
                throw BadFileException.at(Fault.WHOLE_FILE, "table.old_workbook");
            }
            return magic.equals(ZIP_MAGIC) ? openWorkbook(file, search) : openText(file, search);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Layout layout() {
        return header.layout();
    }

    /** How many of the layout's columns the header has. */
    @API(status = INTERNAL)
    public int columnsFound() {
        return header.columns().size();
    }

    /** From here on, the listener hears of whatever is worth a look but stops nothing. Call it before reading rows. */
    @API(status = INTERNAL)
    public Table warnTo(Consumer<Fault> listener) {
        ignored.warning().ifPresent(listener);
        source.warnTo(listener);
        return this;
    }

    /** The rows as records; closing the reader closes the table. A row that maps to null is passed over. */
    public <T> RecordReader<T> records(Function<Row, @Nullable T> mapper) {
        return new RecordReader<>() {
            @Override
            public @Nullable T next() {
                for (Row row = nextRow(); row != null; row = nextRow()) {
                    T record = mapper.apply(row);
                    if (record != null) {
                        return record;
                    }
                }
                return null;
            }

            @Override
            public long line() {
                return line;
            }

            @Override
            public void warnTo(Consumer<Fault> listener) {
                Table.this.warnTo(listener);
            }

            @Override
            public void close() {
                Table.this.close();
            }
        };
    }

    /** For a file that is taken whole or not at all: visits every row, then throws the faults of all together. */
    public void readWhole(int maxRows, Consumer<Row> visitor) {
        List<Fault> faults = new ArrayList<>();
        for (int count = 0; faults.size() < MAX_FAULTS; count++) {
            try {
                Row row = nextRow();
                if (row == null) {
                    break;
                }
                if (count >= maxRows) {
                    throw BadFileException.at(line, "table.too_many_rows", maxRows);
                }
                visitor.accept(row);
            } catch (BadRowException e) {
                faults.add(e.fault());
            } catch (BadFileException e) {
                faults.addAll(e.faults());
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new BadFileException(faults);
        }
    }

    @Override
    public void close() {
        source.close();
    }

    private @Nullable Row nextRow() {
        for (RawRow raw = source.next(); raw != null; raw = source.next()) {
            if (!raw.isBlankFrom(0) && !header.isRepeatedBy(raw)) {
                line = raw.line();
                Row row = new Row(raw, header, source);
                Message damage = raw.damage();
                if (damage != null) {
                    throw row.reject(damage);
                }
                ignored.requireHarmlessIn(raw);
                return row;
            }
        }
        return null;
    }

    private static Table openText(Path file, HeaderSearch search) throws IOException {
        TextFiles.Encoding encoding = TextFiles.encodingOf(file);
        for (char delimiter : DelimitedRows.DELIMITERS) {
            Optional<Table> table =
                    pastHeader(new DelimitedRows(encoding.read(Files.newInputStream(file)), delimiter), search);
            if (table.isPresent()) {
                return table.get();
            }
        }
        throw search.failure();
    }

    private static Table openWorkbook(Path file, HeaderSearch search) throws IOException {
        Workbook workbook = Workbook.open(file);
        try {
            List<Workbook.Sheet> matching = new ArrayList<>();
            for (Workbook.Sheet sheet : workbook.sheets()) {
                try (RowSource rows = workbook.rows(sheet, () -> {})) {
                    search.in(rows).ifPresent(header -> matching.add(sheet));
                }
            }
            if (matching.isEmpty()) {
                throw search.failure();
            }
            if (matching.size() > 1) {
                throw BadFileException.at(
                        Fault.WHOLE_FILE,
                        "table.two_sheets",
                        matching.get(0).name(),
                        matching.get(1).name());
            }
            return pastHeader(workbook.rows(matching.get(0), workbook::close), search)
                    .orElseThrow(search::failure);
        } catch (RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private static Optional<Table> pastHeader(RowSource source, HeaderSearch search) {
        Optional<Table> table = Optional.empty();
        try {
            table = search.in(source).map(header -> new Table(source, header));
            return table;
        } finally {
            if (table.isEmpty()) {
                source.close();
            }
        }
    }
}
