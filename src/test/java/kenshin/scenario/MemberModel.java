package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * One member's account, kept by the simulation from its own arithmetic and the bank files. It knows no items and no
 * set-offs: only what the member truly owes, be that on the books or written off, and what has been promised.
 */
final class MemberModel {
    static final int LATE_FEE = 220;

    final int number;
    final int point;
    final LocalDate start;
    LocalDate readUpTo;
    String name = "太郎";
    long atBank;
    /** What the member has handed over or been granted, less refunds. */
    long paid;
    /** All that has ever been added to the debt. */
    long billed;

    boolean writtenOff;
    /** As the journal last gave it: which debts a write-off or a recovery meets is the product's affair. */
    long loss;
    /** Whether only bills and debits have touched the account, so that each failure's fee is certain. */
    boolean plain = true;

    boolean mayPayByTransfer;
    boolean hasLeft;
    /** How many 速報 stand. */
    int reportsOfStores;

    private final NavigableMap<LocalDate, Long> movements = new TreeMap<>();
    private final NavigableMap<LocalDate, Long> promise = new TreeMap<>();
    private long besideThePromise;
    private int failures;

    MemberModel(int number, int point, LocalDate start, LocalDate readUpTo) {
        this.number = number;
        this.point = point;
        this.start = start;
        this.readUpTo = readUpTo;
        this.mayPayByTransfer = paysByTransfer();
    }

    String id() {
        return "C" + number;
    }

    /** The others' retailer does not retry, and charges its fee at once; so a failed record alone tells the fee. */
    boolean isRetried() {
        return point % 2 == 0;
    }

    boolean paysByTransfer() {
        return point > 12;
    }

    boolean isAtAStore() {
        return reportsOfStores > 0;
    }

    boolean isNeverLate() {
        return plain && failures == 0 && !mayPayByTransfer;
    }

    String retailer() {
        return isRetried() ? "coop" : "strict";
    }

    String row(String endDate) {
        return Coop.member(number, point, start.toString(), endDate)
                .replace("太郎", name)
                .replace("debit", paysByTransfer() ? "transfer" : "debit")
                .replace("flat", isRetried() ? "flat" : "strict-flat");
    }

    /** No simulated period is longer than the month in which it starts. */
    static long bill(LocalDate start, LocalDate readingDate, long kwh) {
        return 900 * ChronoUnit.DAYS.between(start, readingDate) / start.lengthOfMonth() + 33 * kwh;
    }

    void owes(LocalDate day, long yen) {
        movements.merge(day, yen, Long::sum);
        besideThePromise += Math.max(0, yen);
        billed += Math.max(0, yen);
    }

    long owedAt(LocalDate day) {
        return sum(movements.headMap(day, true));
    }

    long balance() {
        return sum(movements) - loss;
    }

    /** From now on no debit may be above the amounts that are due by its date, and what has been added since. */
    void promised(Map<LocalDate, Long> amounts, long besides) {
        promise.clear();
        promise.putAll(amounts);
        besideThePromise = besides;
        plain = false;
    }

    void owesAgain(long yen) {
        besideThePromise += yen;
    }

    long mostDueBy(LocalDate day) {
        return besideThePromise + sum(promise.headMap(day, true));
    }

    void asked(LocalDate debitDate, long yen) {
        atBank += yen;
        assertThat(atBank)
                .as("what the bank is asked for from %s, against the debt", id())
                .isLessThanOrEqualTo(balance());
        assertThat(yen)
                .as("the debit of %s on %s, against the promise", id(), debitDate)
                .isLessThanOrEqualTo(mostDueBy(debitDate));
    }

    void failed() {
        mayPayByTransfer |= ++failures > (isRetried() ? 1 : 0);
    }

    private static long sum(Map<LocalDate, Long> amounts) {
        return amounts.values().stream().mapToLong(Long::longValue).sum();
    }
}
