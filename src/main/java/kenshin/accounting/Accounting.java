package kenshin.accounting;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kenshin.core.RefusedException;
import kenshin.formats.yayoi.JournalNames;
import kenshin.ledger.TrialBalance;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What the accountant gets for a calendar month. It only reads, and no night calls it. */
@API(status = INTERNAL)
@Component
public final class Accounting {
    private final Database database;
    private final Closing closing;
    private final StoredTallies stored;
    private final Tallies tallies;
    private final TrialBalance trialBalance;
    private final PostedMonth posted;

    Accounting(
            Database database,
            Closing closing,
            StoredTallies stored,
            Tallies tallies,
            TrialBalance trialBalance,
            PostedMonth posted) {
        this.database = database;
        this.closing = closing;
        this.stored = stored;
        this.tallies = tallies;
        this.trialBalance = trialBalance;
        this.posted = posted;
    }

    /** A closed month's stored figures are read back. Any other month's take a pass through every contract. */
    public MonthAccounts of(YearMonth month, LocalDate today) {
        return database.inSnapshot(() -> {
            LocalDate end = month.atEndOfMonth();
            Optional<Tally> kept = stored.find(month);
            if (kept.isPresent()) {
                return new MonthAccounts(end, MonthAccounts.Standing.CLOSED, kept.get(), trialBalance.of(month));
            }
            if (today.isBefore(month.atDay(1))) {
                throw new RefusedException("accounting.not_begun", month, today);
            }
            // A business date that the books have passed must not leave out what the month has had since.
            LocalDate day = today.isBefore(end) && !posted.ledger().hasPostedAfter(today) ? today : end;
            return new MonthAccounts(
                    day,
                    closing.isLocked(month) ? MonthAccounts.Standing.NOT_STORED : MonthAccounts.Standing.OPEN,
                    requireNonNull(tallies.upTo(List.of(day)).get(day)),
                    trialBalance.of(month));
        });
    }

    /**
     * A file for each retailer that has posted in the month.
     *
     * @throws RefusedException if an account that has moved has no name, or the names are wrong
     */
    public List<JournalFile> journals(YearMonth month, JournalNames names) {
        ChartOfAccounts chart = new ChartOfAccounts(names);
        Map<String, DayTotals> totals = database.inSnapshot(() -> {
            Map<String, DayTotals> byRetailer = new TreeMap<>();
            posted.forEach(
                    month,
                    entry -> byRetailer
                            .computeIfAbsent(entry.retailerId(), id -> new DayTotals())
                            .add(entry));
            return byRetailer;
        });
        return totals.entrySet().stream()
                .map(retailer -> {
                    Vouchers vouchers = new Vouchers(chart);
                    retailer.getValue().forEach(vouchers::add);
                    return new JournalFile(retailer.getKey(), month, vouchers.all(), vouchers.subsidyLeft());
                })
                .toList();
    }
}
