package kenshin.formats.zengin;

import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import kenshin.core.Message;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/** What differs between the two forms of a {@link BankReport}. */
interface ReportLayout {
    int LENGTH = 200;

    BankReport.Form form();

    Field accountType();

    Field accountNumber();

    Field bookedOn();

    Field valueOn();

    BankReport.Movement movementOf(RecordBytes record, LocalDate bookedOn, LocalDate valueOn);

    @Nullable
    Yen opening(RecordBytes header);

    /** Proves the trailer against the lines, and gives its closing balance if it has one. */
    @Nullable
    Yen close(RecordBytes trailer, @Nullable Yen opening, List<BankReport.Movement> movements);

    /** A number that only names something, without its padding. */
    static String label(RecordBytes record, Field field) {
        return text(record, field).replaceFirst("^0+", "");
    }

    static String text(RecordBytes record, Field field) {
        return Message.withoutControls(record.text(field)).strip();
    }

    static void requireEqual(RecordBytes trailer, Field field, long found) {
        if (trailer.number(field) != found) {
            throw trailer.fault("zengin.trailer_differs", field, trailer.number(field), found);
        }
    }

    /** Of the lines that went in, or of those that went out, in yen and without a sign. */
    static LongSummaryStatistics tally(List<BankReport.Movement> movements, boolean in) {
        return movements.stream()
                .mapToLong(movement -> movement.amount().wholeYen())
                .filter(yen -> yen > 0 == in)
                .map(Math::abs)
                .summaryStatistics();
    }
}
