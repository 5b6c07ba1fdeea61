package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What has been posted on one business date, by kind of entry. */
@API(status = INTERNAL)
@Component
public record DayTotals(Database database) {
    /**
     * Some entries of one kind.
     *
     * @param owed what they add to members' debts
     */
    public record Total(EntryKind kind, long entries, Yen owed) {}

    /** An entry that touches no member's balance, such as a transfer in suspense, is left out. */
    public List<Total> on(LocalDate day) {
        return database.list(
                """
                select kind, count(*) as entries, sum(receivable_sen) as owed from ledger_entry
                where posted_on = ? and receivable_sen <> 0 group by kind order by kind""", row -> new Total(row.code("kind", EntryKind.class), row.number("entries"), row.yen("owed")), day);
    }

    /** What has been posted since those totals were taken. */
    public List<Total> since(List<Total> before, LocalDate day) {
        return on(day).stream()
                .map(now -> before.stream()
                        .filter(then -> then.kind() == now.kind())
                        .findFirst()
                        .map(then -> new Total(
                                now.kind(),
                                now.entries() - then.entries(),
                                now.owed().minus(then.owed())))
                        .orElse(now))
                .filter(total -> total.entries() > 0)
                .toList();
    }
}
