package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import kenshin.core.RefusedException;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The calendar months that the accountant has closed (月次締め). Nothing posts into one, or into any month before it. */
@API(status = INTERNAL)
@Component
public record ClosedMonths(Database database) {
    /** Oldest first. */
    public List<YearMonth> all() {
        return database.list(
                "select posting_month from closed_month order by posting_month", row -> row.month("posting_month"));
    }

    /** Refuses a business date on which nothing may be posted: an earlier month's entry would move a later one's balances. */
    public void requireOpen(LocalDate today) {
        all().stream()
                .filter(month -> !today.isAfter(month.atEndOfMonth()))
                .max(Comparator.naturalOrder())
                .ifPresent(month -> {
                    throw new RefusedException("ledger.month_closed", today, month);
                });
    }

    public boolean hasEntriesIn(YearMonth month) {
        return database.find(
                        "select entry_id from ledger_entry where posted_on between ? and ? limit 1",
                        row -> true,
                        month.atDay(1),
                        month.atEndOfMonth())
                .isPresent();
    }

    /** The number of entries up to the month's end is kept, by which reconciliation proves that none came later. */
    public void close(YearMonth month) {
        database.update(
                "insert into closed_month (posting_month, entries) select cast(? as varchar), count(*) from ledger_entry where posted_on <= ?",
                month,
                month.atEndOfMonth());
    }

    public void reopen(YearMonth month) {
        database.update("delete from closed_month where posting_month = ?", month);
    }
}
