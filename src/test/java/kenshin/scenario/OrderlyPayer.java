package kenshin.scenario;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A member who pays by transfer or at a store, often late but always the oldest bill first, and whose account no act touches. So the
 * model knows each bill's due date and each yen of interest by its own arithmetic.
 */
final class OrderlyPayer {
    static final String TERMS = "late_interest: {percent: 14.6, grace_days: 10}, transfer_days_after_reading: 30, ";
    private static final int GRACE_DAYS = 10;

    final MemberModel member;
    final List<Bill> unpaid = new ArrayList<>();
    long unpaidInterest;

    private final ModelBooks books;

    /** A bill, and how it has been paid so far. */
    static final class Bill {
        final String number;
        final long total;
        final long base;
        final LocalDate due;
        long left;
        private long lateYenDays;

        private Bill(String number, long total, long levy, LocalDate due) {
            this.number = number;
            this.total = total;
            this.base = total - (total / 11 - levy / 11) - levy;
            this.due = due;
            this.left = total;
        }
    }

    OrderlyPayer(ModelBooks books, MemberModel member) {
        this.books = books;
        this.member = member;
    }

    /** 14.6% a year is 0.04% a day. */
    static long interest(long yen, long days) {
        return yen * days * 4 / 10_000;
    }

    void billed(String number, long yen, long kwh, LocalDate readingDate) {
        LocalDate due = Collections.max(List.of(readingDate.plusDays(30), books.today.plusDays(10)));
        unpaid.add(new Bill(number, yen, 3 * kwh, BankDays.onOrAfter(due)));
    }

    Optional<Bill> oldest() {
        return unpaid.stream().findFirst();
    }

    /** The bills that are past their due date. Unpaid interest may be so too. */
    long overdue() {
        return unpaid.stream()
                .filter(bill -> bill.due.isBefore(books.today))
                .mapToLong(bill -> bill.left)
                .sum();
    }

    /** Gives the amount. */
    long payAll(LocalDate day) {
        long yen = unpaidInterest;
        unpaidInterest = 0;
        while (!unpaid.isEmpty()) {
            yen += payOldest(day, unpaid.get(0).left);
        }
        return yen;
    }

    long payOldest(LocalDate day, long yen) {
        Bill bill = unpaid.get(0);
        long days = ChronoUnit.DAYS.between(bill.due, day);
        bill.left -= yen;
        bill.lateYenDays += days > GRACE_DAYS ? yen * days : 0;
        books.history.add("  %d of %s, due on %s, is paid on %s".formatted(yen, bill.number, bill.due, day));
        if (bill.left == 0) {
            unpaid.remove(0);
            long interest = interest(bill.base, bill.lateYenDays) / bill.total;
            unpaidInterest += interest;
            member.owes(day, interest);
            books.note("exact interest", interest > 0);
        }
        return yen;
    }
}
