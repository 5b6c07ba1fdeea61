package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Adds rows to a CSV file, which is created, with its header, only when the first row comes. */
final class CsvFile implements AutoCloseable {
    static final List<String> READINGS = List.of("supply_point", "period_start", "reading_date", "kwh");
    static final List<String> HALF_HOURS_BY_DAY = Stream.concat(
                    Stream.of("supply_point", "date"),
                    IntStream.rangeClosed(1, HalfHours.PER_DAY).mapToObj(slot -> Household.padded(slot, 2)))
            .toList();

    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private final Path folder;
    private final String name;
    private final List<String> columns;
    private @Nullable Writer out;

    CsvFile(Path folder, String name, List<String> columns) {
        this.folder = folder;
        this.name = name;
        this.columns = columns;
    }

    void add(List<?> cells) {
        try {
            if (out == null) {
                Path file = Files.createDirectories(folder).resolve(name);
                boolean fresh = !Files.exists(file);
                out = Files.newBufferedWriter(file, UTF_8, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                if (fresh) {
                    out.append(line(columns));
                }
            }
            out.append(line(cells));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void addReading(SupplyPoint point, UsagePeriod period, long kwh) {
        add(List.of(point, period.start(), period.readingDate(), kwh));
    }

    /** A row for each day. */
    void addHalfHours(SupplyPoint point, HalfHours wattHours) {
        for (int first = 0; first < wattHours.size(); first += HalfHours.PER_DAY) {
            List<Object> cells = new ArrayList<>(List.of(point, wattHours.dayOf(first)));
            for (int index = first; index < first + HalfHours.PER_DAY; index++) {
                cells.add(Kwh.text(wattHours.get(index)));
            }
            add(cells);
        }
    }

    @Override
    public void close() {
        if (out != null) {
            Uncheck.run(out::close);
        }
    }

    private static StringBuilder line(List<?> cells) throws IOException {
        StringBuilder line = new StringBuilder();
        FORMAT.printRecord(line, cells.toArray());
        return line;
    }
}
