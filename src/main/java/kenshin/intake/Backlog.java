package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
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

    public record HeldOnPlan(String planId, YearMonth month, long count) {}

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

    public List<HeldOnPlan> heldByPlan() {
        return database.list(
                """
                select filed_month, plan, count(*) as held from (
                    select r.filed_month, (select max(t.plan) from contract_term t where t.supply_point = p.supply_point) as plan
                    from pending_reading p left join reading r on r.reading_id = p.reading_id where p.hold_reason is not null) h
                where plan is not null group by filed_month, plan""", row -> new HeldOnPlan(row.text("plan"), row.month("filed_month"), row.number("held")));
    }

    /** The rows of a run's files that were rejected, and still wait. */
    public long rowsRejectedBy(long runId) {
        return database.number("""
                select count(*) from input_file f join rejection j on j.file_id = f.file_id
                where f.run_id = ? and f.status = 'imported' and j.closed_as is null""", runId);
    }
}
