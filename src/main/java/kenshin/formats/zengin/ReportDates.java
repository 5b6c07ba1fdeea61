package kenshin.formats.zengin;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the YYMMDD dates of one report. A year is of the Reiwa era or Western, and the two readings lie 18 years apart.
 * The day on which the file was made is accepted only within a much shorter span, so at most one reading fits.
 */
record ReportDates(int yearZero) {
    private static final int REIWA_ZERO = 2018;
    private static final int WESTERN_ZERO = 2000;
    private static final int YEARS_BACK = 5;
    private static final int MONTHS_AHEAD = 1;

    static ReportDates of(RecordBytes header, Field made, LocalDate today) {
        String digits = header.digits(made);
        return Stream.of(new ReportDates(REIWA_ZERO), new ReportDates(WESTERN_ZERO))
                .filter(dates -> dates.parse(digits)
                        .filter(day -> !day.isBefore(today.minusYears(YEARS_BACK))
                                && !day.isAfter(today.plusMonths(MONTHS_AHEAD)))
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> header.fault("transfer.year_unknown", made, digits, today, YEARS_BACK));
    }

    LocalDate read(RecordBytes record, Field field, LocalDate earliest, LocalDate latest) {
        String digits = record.digits(field);
        return parse(digits)
                .filter(day -> !day.isBefore(earliest) && !day.isAfter(latest))
                .orElseThrow(() -> record.fault("transfer.date_outside", field, digits, earliest, latest));
    }

    private Optional<LocalDate> parse(String digits) {
        try {
            return Optional.of(LocalDate.of(
                    yearZero + Integer.parseInt(digits, 0, 2, 10),
                    Integer.parseInt(digits, 2, 4, 10),
                    Integer.parseInt(digits, 4, 6, 10)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
