package kenshin.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.Area;
import kenshin.tariff.ReadingSchedule;
import org.jspecify.annotations.Nullable;

/** The next reading date (次回検針予定日) that a bill announces. */
final class NextReading {
    private NextReading() {}

    /** Null unless the schedule has a sound date for the contract's district, and the supply lasts until then. */
    static @Nullable LocalDate after(Supply supply, List<ContractTerm> terms, Offer last, MonthRates rates) {
        ReadingSchedule schedule = rates.book.rates().further().schedule();
        if (schedule.isEmpty() || supply.bounds().endsSupply()) {
            return null;
        }
        List<Span> own = Span.of(terms).stream()
                .filter(span -> span.contractId().equals(last.term().contractId()))
                .toList();
        Area area = last.plan().area();
        YearMonth next = rates.month.plusMonths(1);
        return own.stream()
                .filter(span -> span.covers(supply.period().readingDate()))
                .findFirst()
                .map(span -> span.term().particulars().readingDistrict())
                .filter(district -> schedule.doubtAbout(area, district, next).isEmpty())
                .flatMap(district -> schedule.readingDate(area, district, next))
                .filter(date -> own.stream().anyMatch(span -> span.covers(date.minusDays(1))))
                .orElse(null);
    }
}
