package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import kenshin.core.Coded;
import kenshin.core.Yen;
import org.apiguardian.api.API;

/** One sum that the ledger has and the statements should show, with the lines that were found for it. */
@API(status = API.Status.INTERNAL)
public final class ReconcilingItem {
    /** A clerk may have typed another day, and a bank may take a transfer's funds early. */
    static final int DAYS_APART = 7;

    /** Some agencies remit a month after the debit. */
    static final int DAYS_TO_REMIT = 45;

    /** What it is. A break is days without a statement, or a balance that does not follow on. */
    public enum Nature implements Coded {
        DEBIT,
        STORES,
        REFUNDS,
        TYPED,
        BREAK
    }

    /** What is to be said of it. */
    public enum Verdict {
        NOTHING,
        IN_TRANSIT,
        IN_SUSPENSE,
        NET_OF_FEE,
        NOT_SHOWN,
        DIFFERS
    }

    final List<DatedSum> booked = new ArrayList<>();
    final List<DatedSum> shown = new ArrayList<>();
    /** The sum as it was first due at the bank, by retailer. */
    final Map<String, Long> shares = new TreeMap<>();

    String lineInSuspense = "";
    long explainedSen;
    Verdict verdict = Verdict.NOTHING;

    private final Nature nature;
    private final String name;
    private final String retailer;
    private final LocalDate day;

    ReconcilingItem(Nature nature, String name, String retailer, LocalDate day) {
        this.nature = nature;
        this.name = name;
        this.retailer = retailer;
        this.day = day;
    }

    static String nameOf(String prefix, LocalDate day, String retailer) {
        return prefix + "-" + DateTimeFormatter.BASIC_ISO_DATE.format(day) + "-" + retailer;
    }

    public Nature nature() {
        return nature;
    }

    public String name() {
        return name;
    }

    /** The first of those that share its accounts. */
    public String retailer() {
        return retailer;
    }

    public LocalDate day() {
        return day;
    }

    public Verdict verdict() {
        return verdict;
    }

    public String lineInSuspense() {
        return lineInSuspense;
    }

    public Yen inTheLedger() {
        return new Yen(DatedSum.total(booked));
    }

    public Yen atTheBank() {
        return new Yen(DatedSum.total(shown));
    }

    /** What the ledger has more than the statements, and no clerk has explained. */
    public long openSen() {
        return DatedSum.total(booked) - DatedSum.total(shown) - explainedSen;
    }

    long dueSen() {
        return shares.values().stream().mapToLong(Long::longValue).sum();
    }

    boolean isCollected() {
        return nature == Nature.DEBIT || nature == Nature.STORES;
    }

    LocalDate earliest() {
        return isCollected() ? day : day.minusDays(DAYS_APART);
    }

    LocalDate latest() {
        return day.plusDays(nature == Nature.DEBIT ? DAYS_TO_REMIT : DAYS_APART);
    }

    /** The day of its last entry, or its own. */
    LocalDate lastBooked() {
        return lastOf(booked);
    }

    /** The day on which a fee, or what a clerk has explained, counts. */
    LocalDate lastShown() {
        return lastOf(shown);
    }

    private LocalDate lastOf(List<DatedSum> sums) {
        return sums.stream().map(DatedSum::day).reduce(day, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }
}
