package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Counts what has come in and is not yet billed. */
@API(status = INTERNAL)
@Component
public record Backlog(Database database) {
    private static final String GROUPS = """
            select 'file_refused' as reason, count(*) as n from input_file where status = 'refused'
            union all
            select j.reason, count(*) from rejection j join input_file f on f.file_id = j.file_id
            where j.closed_as is null and f.status = 'imported' group by j.reason
            union all
            select hold_reason, count(*) from pending_reading where hold_reason is not null group by hold_reason""";

    /** All that waits for a person for one reason. */
    public record Group(String reason, long count) {}

    /** The readings of one 検針日 that are held for one reason or, with none, wait for a billing run. */
    public record Unbilled(LocalDate readingDate, @Nullable String holdReason, long count) {}

    public List<Group> groups() {
        return database.list(GROUPS, row -> new Group(row.text("reason"), row.number("n"))).stream()
                .filter(group -> group.count() > 0)
                .sorted(Comparator.comparing(Group::reason))
                .toList();
    }

    public List<Unbilled> readBetween(LocalDate first, LocalDate last) {
        return database.list(
                """
                select reading_date, hold_reason, count(*) as n from pending_reading where reading_date between ? and ?
                group by reading_date, hold_reason""",
                row -> new Unbilled(row.date("reading_date"), row.textOrNull("hold_reason"), row.number("n")),
                first,
                last);
    }

    /** Empty if there is no such reading. */
    public String supplyPointOf(long readingId) {
        return database.find(
                        "select supply_point from reading where reading_id = ?",
                        row -> row.text("supply_point"),
                        readingId)
                .orElse("");
    }
}
