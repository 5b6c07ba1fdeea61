package kenshin.accounting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.ledger.ClosedMonths;
import kenshin.ledger.TrialBalance;
import kenshin.store.Database;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Keeps the figures of the months that a close locks, and gives them up when they are opened again. */
@API(status = INTERNAL)
@Component
public final class Closing {
    private final Database database;
    private final ClosedMonths closedMonths;
    private final TrialBalance trialBalance;
    private final Tallies tallies;
    private final StoredTallies stored;

    Closing(
            Database database,
            ClosedMonths closedMonths,
            TrialBalance trialBalance,
            Tallies tallies,
            StoredTallies stored) {
        this.database = database;
        this.closedMonths = closedMonths;
        this.trialBalance = trialBalance;
        this.tallies = tallies;
        this.stored = stored;
    }

    /**
     * Works out the figures of that month, and of every earlier one that is locked with it, unless they are kept already.
     * Gives the work that stores them, if there is any.
     */
    public Optional<Runnable> plan(Run run, YearMonth month) {
        Set<YearMonth> kept = stored.months();
        YearMonth first = trialBalance.firstMonth().filter(month::isAfter).orElse(month);
        List<LocalDate> days = Stream.iterate(first, each -> !each.isAfter(month), each -> each.plusMonths(1))
                .filter(each -> !kept.contains(each))
                .map(YearMonth::atEndOfMonth)
                .toList();
        if (days.isEmpty()) {
            return Optional.empty();
        }
        Map<LocalDate, Tally> figures = database.inSnapshot(() -> tallies.upTo(days));
        List<String> unclassed = figures.values().stream()
                .flatMap(tally -> tally.plansWithoutClass().stream())
                .distinct()
                .toList();
        if (!unclassed.isEmpty()) {
            run.say("accounting.closed_without_class", String.join(", ", unclassed));
        }
        return Optional.of(() -> figures.forEach((day, tally) -> stored.store(YearMonth.from(day), tally)));
    }

    /** Call it after a month has been reopened, which may have unlocked earlier ones too. */
    public void forgetUnlocked() {
        stored.months().stream().filter(month -> !isLocked(month)).forEach(stored::remove);
    }

    boolean isLocked(YearMonth month) {
        return closedMonths.all().stream().anyMatch(closed -> !closed.isBefore(month));
    }
}
