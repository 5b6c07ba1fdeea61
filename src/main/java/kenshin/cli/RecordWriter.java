package kenshin.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import kenshin.desk.export.RowSink;
import kenshin.formats.table.ReportWriter;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Streams an export's rows as CSV, or as a JSON array of objects with the same names. */
final class RecordWriter implements RowSink, AutoCloseable {
    private final List<String> columns;
    private final PrintWriter out;
    private final @Nullable ReportWriter csv;
    private final @Nullable JsonGenerator json;

    /** How a table is written. */
    enum Format {
        CSV,
        JSON
    }

    RecordWriter(Format format, List<String> columns, PrintWriter out) {
        this.columns = columns;
        this.out = out;
        this.csv = format == Format.CSV ? ReportWriter.plain(out) : null;
        this.json = format == Format.JSON
                ? JsonMapper.builder()
                        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                        .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                        .build()
                        .writerWithDefaultPrettyPrinter()
                        .createGenerator(out)
                : null;
        if (csv != null) {
            csv.row(columns);
        } else if (json != null) {
            json.writeStartArray();
        }
    }

    @Override
    public void row(List<?> cells, Supplier<Map<String, ?>> nested) {
        if (csv != null) {
            csv.row(cells);
        } else if (json != null) {
            Map<String, @Nullable Object> fields = RowSink.fields(columns, cells);
            fields.putAll(nested.get());
            json.writePOJO(fields);
        }
    }

    @Override
    public void close() {
        if (csv != null) {
            csv.close();
        } else if (json != null) {
            json.writeEndArray();
            json.close();
            out.println();
        }
    }
}
