package kenshin.reconciliation;

import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.Yen;

/**
 * How a month's reconciliation (照合) ended.
 *
 * @param checkedOn the business date
 * @param everyCheck false after a night, which leaves out the slowest checks unless it finds a difference
 * @param differences how many were found; one damaged record can cause several
 * @param difference their size; zero if none is about money
 * @param openPoints how many records wait for someone or something; they do not put a month out of balance
 */
public record MonthVerdict(
        YearMonth month, LocalDate checkedOn, boolean everyCheck, long differences, Yen difference, long openPoints) {
    public boolean isSound() {
        return differences == 0;
    }

    /** One sentence. */
    public Message summary() {
        if (isSound()) {
            return openPoints == 0
                    ? Message.of("reconciliation.sound", month)
                    : Message.of("reconciliation.sound_with_open_points", month, Counts.grouped(openPoints));
        }
        String count = Counts.grouped(differences);
        return difference.isZero()
                ? Message.of("reconciliation.unsound_records", month, count)
                : Message.of("reconciliation.unsound", month, count, difference);
    }
}
