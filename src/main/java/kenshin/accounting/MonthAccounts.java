package kenshin.accounting;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.ledger.TrialBalance;
import kenshin.store.Notice;
import org.apiguardian.api.API;

/** The accountant's figures for one calendar month, with the ledger as it stands beside them. */
@API(status = INTERNAL)
public final class MonthAccounts {
    final LocalDate day;
    final Standing standing;
    final Tally tally;
    final List<TrialBalance.Balance> balances;

    /** Whether the figures can still move. */
    public enum Standing implements Coded {
        OPEN,
        CLOSED,
        /** Locked against postings, but without stored figures: a changed contract or tariff would move them. */
        NOT_STORED
    }

    /** The day is the month's last, unless the month is still running. */
    MonthAccounts(LocalDate day, Standing standing, Tally tally, List<TrialBalance.Balance> balances) {
        this.day = day;
        this.standing = standing;
        this.tally = tally;
        this.balances = balances;
    }

    public YearMonth month() {
        return YearMonth.from(day);
    }

    public boolean ties() {
        return allTies().allMatch(Tie::holds);
    }

    /** One page that needs no other file. */
    public String html(Language language) {
        return new AccountsPage(this, language).html();
    }

    /** For Excel, and the same in every language. */
    public byte[] csv() {
        return AccountsTable.of(this);
    }

    /** Each difference from the ledger as an error, and then whatever else the reader should know. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        allTies()
                .filter(tie -> !tie.holds())
                .forEach(tie -> notices.add(Notice.of(
                        Notice.Level.ERROR,
                        "accounting.off",
                        tie.retailerId(),
                        tie.account(),
                        tie.reported(),
                        tie.ledger(),
                        month())));
        if (ties()) {
            notices.add(Notice.of(Notice.Level.INFO, "accounting.ties", month()));
        }
        notices.add(new Notice(
                standing == Standing.NOT_STORED ? Notice.Level.WARNING : Notice.Level.INFO, "", standingNote()));
        classNote().ifPresent(note -> notices.add(new Notice(Notice.Level.WARNING, "", note)));
        return notices;
    }

    Message standingNote() {
        return Message.of("accounting.standing." + standing.code(), month());
    }

    Optional<Message> classNote() {
        List<String> plans = tally.plansWithoutClass();
        String key = standing == Standing.CLOSED ? "accounting.closed_without_class" : "accounting.without_class";
        return plans.isEmpty() ? Optional.empty() : Optional.of(Message.of(key, String.join(", ", plans)));
    }

    boolean wasTrial() {
        return tally.rows().containsKey(Tallies.TRIAL);
    }

    List<String> retailerIds() {
        return Stream.concat(
                        tally.rows().keySet().stream()
                                .filter(heading -> heading.section() != Section.STATUS)
                                .map(Heading::retailerId),
                        balances.stream().map(TrialBalance.Balance::retailerId))
                .distinct()
                .sorted()
                .toList();
    }

    List<Tie> tiesOf(String retailerId) {
        return Tie.of(retailerId, tally, balances);
    }

    List<TrialBalance.Balance> balancesOf(String retailerId) {
        return balances.stream()
                .filter(balance -> balance.retailerId().equals(retailerId))
                .toList();
    }

    private Stream<Tie> allTies() {
        return retailerIds().stream().flatMap(id -> tiesOf(id).stream());
    }
}
