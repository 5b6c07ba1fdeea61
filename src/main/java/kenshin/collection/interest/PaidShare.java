package kenshin.collection.interest;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import kenshin.core.Yen;

/** A part of a bill, with the day on which it was due and the day up to which it bears interest. */
record PaidShare(Yen amount, LocalDate due, LocalDate paid) {
    long daysLate() {
        return ChronoUnit.DAYS.between(due, paid);
    }

    @Override
    public String toString() {
        return amount + " × " + daysLate() + " [" + due + ".." + paid + "]";
    }
}
