package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** One member's account, kept by the simulation from its own arithmetic and the bank files alone. */
final class MemberModel {
    static final int LATE_FEE = 220;

    final int number;
    final int point;
    final LocalDate start;
    LocalDate readUpTo;
    long balance;
    long atBank;
    int failures;

    MemberModel(int number, int point, LocalDate start, LocalDate readUpTo) {
        this.number = number;
        this.point = point;
        this.start = start;
        this.readUpTo = readUpTo;
    }

    /** The others' retailer does not retry, and charges its fee at once; so a failed record alone tells the fee. */
    boolean isRetried() {
        return point % 2 == 0;
    }

    String row(String endDate) {
        return Coop.member(number, point, start.toString(), endDate)
                .replace("flat", isRetried() ? "flat" : "strict-flat");
    }

    /** No simulated period is longer than the month in which it starts. */
    static long bill(LocalDate start, LocalDate readingDate, long kwh) {
        return 900 * ChronoUnit.DAYS.between(start, readingDate) / start.lengthOfMonth() + 33 * kwh;
    }

    void asked(long yen) {
        atBank += yen;
        assertThat(atBank)
                .as("what the bank is asked for from C%d, against the debt", number)
                .isLessThanOrEqualTo(balance);
    }

    void answered(long yen, boolean failed) {
        atBank -= yen;
        if (failed) {
            failures++;
            balance += isRetried() ? 0 : LATE_FEE;
        } else {
            balance -= yen;
        }
    }

    boolean mayHaveLeftDirectDebit() {
        return failures > (isRetried() ? 1 : 0);
    }
}
