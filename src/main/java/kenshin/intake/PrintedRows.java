package kenshin.intake;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.SupplyPoint;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.PrintedFiles.Printed;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import kenshin.tariff.WheelingUnits;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The stored wheeling units and messages. */
@API(status = API.Status.INTERNAL)
@Component
public record PrintedRows(Database database) {
    private static final Table TABLE =
            new Table("printed_row", "file_id, line, subject, from_month, to_month, content");

    private record Stored(
            InputKind kind,
            Printed printed,
            LocalDate importedOn,
            @Nullable LocalDate droppedOn) {
        boolean stoodOn(LocalDate day) {
            return !importedOn.isAfter(day) && (droppedOn == null || droppedOn.isAfter(day));
        }
    }

    /**
     * What there is to print in some months. The files count as they stand, so that a slip can be mended before printing.
     * Where they say nothing of a month any more, what stood on the day of issue counts, so that tidying them changes no reprint.
     */
    public static final class Printable {
        private final List<Stored> newestFirst;

        private Printable(List<Stored> newestFirst) {
            this.newestFirst = newestFirst;
        }

        public Optional<WheelingUnits> wheeling(SupplyPoint point, YearMonth month, LocalDate issuedOn) {
            return Arrays.stream(Area.values())
                    .filter(point::isIn)
                    .findFirst()
                    .flatMap(area -> content(InputKind.WHEELING, area.code(), month, issuedOn))
                    .map(WheelingUnits::unpack);
        }

        /** Empty if there is none. */
        public String message(String retailerId, YearMonth month, LocalDate issuedOn) {
            return content(InputKind.MESSAGES, retailerId, month, issuedOn).orElse("");
        }

        private Optional<String> content(InputKind kind, String subject, YearMonth month, LocalDate issuedOn) {
            List<Stored> rows = newestFirst.stream()
                    .filter(row -> row.kind() == kind
                            && row.printed().subject().equals(subject)
                            && row.printed().covers(month))
                    .toList();
            return Stream.concat(
                            rows.stream().filter(row -> row.droppedOn() == null),
                            rows.stream().filter(row -> row.stoodOn(issuedOn)))
                    .findFirst()
                    .map(row -> row.printed().content());
        }
    }

    public Printable in(Collection<YearMonth> months) {
        return new Printable(
                months.isEmpty()
                        ? List.of()
                        : database.list(
                                "select r.*, f.kind, f.imported_on from printed_row r join input_file f on f.file_id = r.file_id"
                                        + " where r.from_month <= ? and r.to_month >= ? order by r.file_id desc",
                                row -> new Stored(
                                        row.code("kind", InputKind.class),
                                        new Printed(
                                                row.text("subject"),
                                                row.month("from_month"),
                                                row.month("to_month"),
                                                row.text("content")),
                                        row.date("imported_on"),
                                        row.dateOrNull("dropped_on")),
                                Collections.max(months).toString(),
                                Collections.min(months).toString()));
    }

    /** In the place of what that file said before. */
    void replace(Arrival arrival, List<Numbered<Printed>> rows) {
        database.update(
                "update printed_row set dropped_on = ? where dropped_on is null and file_id in (select file_id from input_file where path = ?)",
                arrival.run().today(),
                arrival.file().name());
        database.insert(
                TABLE,
                rows,
                row -> Values.of(
                        arrival.fileId(),
                        row.line(),
                        row.value().subject(),
                        row.value().from(),
                        row.value().to(),
                        row.value().content()));
    }
}
