package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.tariff.Tariffs;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Counts what one file adds and changes, and puts the first few changes into words. */
@API(status = INTERNAL)
public final class RowChanges implements ContractWatch {
    private static final int EXAMPLES = 10;

    /** Each of a file's readings, with the one that stood for its days until the file came. */
    private static final String READINGS = """
            select k.*, o.reading_date as old_date, o.watt_hours as old_watt_hours, ot.successor_id, t.outcome from (
                select n.*, (select max(e.reading_id) from reading e
                             where e.supply_point = n.supply_point and e.period_start = n.period_start and e.reading_id < ?
                               and not exists (select 1 from retired_reading x where x.reading_id = e.reading_id
                                               and x.outcome in ('superseded', 'discarded') and coalesce(x.successor_id, 0) < ?)
                            ) as old_id
                from reading n where n.reading_id >= ? and n.reading_id < ?) k
            left join reading o on o.reading_id = k.old_id
            left join retired_reading ot on ot.reading_id = k.old_id
            left join retired_reading t on t.reading_id = k.reading_id
            order by k.reading_id""";

    private final Tariffs tariffs;
    private final Language language;
    private final List<Message> examples = new ArrayList<>();
    private long added;
    private long changed;
    private long unchanged;

    public RowChanges(Tariffs tariffs, Language language) {
        this.tariffs = tariffs;
        this.language = language;
    }

    @Override
    public void saw(List<ContractTerm> before, List<ContractTerm> after) {
        if (Set.copyOf(before).equals(Set.copyOf(after))) {
            unchanged++;
        } else if (before.isEmpty()) {
            added++;
        } else {
            changed++;
            ContractTerm term = Contracts.inForce(before, LocalDate.MAX);
            List<Message> differences = after.isEmpty()
                    ? List.of(Message.of("upload.contract_cancelled"))
                    : ContractChange.between(before, after).stream()
                            .map(change -> change.shown(tariffs, language))
                            .toList();
            differences.forEach(difference -> example(Message.of(
                    "upload.contract_changed", term.member().name(), term.contractId(), difference.in(language))));
        }
    }

    public List<Message> ofContracts() {
        return summary("upload.contracts");
    }

    /** Call once the file has been admitted. */
    public List<Message> ofReadings(Database database, int fileId) {
        long first = RowIds.of(fileId, 0);
        database.forEach(READINGS, this::count, first, first, first, RowIds.of(fileId + 1, 0));
        return summary("upload.readings");
    }

    private void count(Row row) {
        // A row that goes back to what was billed is retired itself, and still takes a waiting correction with it.
        boolean counts = row.textOrNull("outcome") == null
                || Objects.equals(row.numberOrNull("successor_id"), row.number("reading_id"));
        if (!counts) {
            unchanged++;
        } else if (row.numberOrNull("old_id") == null) {
            added++;
        } else {
            changed++;
            example(Message.of(
                    "upload.reading_changed",
                    row.text("supply_point"),
                    row.date("period_start"),
                    usage(row.date("old_date"), row.numberOrNull("old_watt_hours")),
                    usage(row.date("reading_date"), row.numberOrNull("watt_hours"))));
        }
    }

    private String usage(LocalDate readOn, @Nullable Long wattHours) {
        return (wattHours == null
                        ? Message.of("upload.no_usage", readOn)
                        : Message.of(
                                "upload.usage",
                                readOn,
                                BigDecimal.valueOf(wattHours, 3).stripTrailingZeros()))
                .in(language);
    }

    private void example(Message change) {
        if (examples.size() < EXAMPLES) {
            examples.add(change);
        }
    }

    private List<Message> summary(String key) {
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of(key, Counts.grouped(added), Counts.grouped(changed), Counts.grouped(unchanged)));
        lines.addAll(examples);
        if (examples.size() == EXAMPLES) {
            lines.add(Message.of("upload.first_examples", EXAMPLES));
        }
        return lines;
    }
}
