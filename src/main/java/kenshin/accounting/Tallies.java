package kenshin.accounting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import kenshin.intake.PriceStore;
import kenshin.store.HomeMode;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Works out months' figures from the books, the contracts and the tariffs as they stand. Call it in a snapshot. */
@Component
record Tallies(PostedMonth posted, MonthEnds monthEnds, PriceStore prices, HomeMode mode) {
    static final Heading TRIAL = Heading.status("trial");

    /** For each day, the figures of its month up to that day's end. */
    NavigableMap<LocalDate, Tally> upTo(List<LocalDate> days) {
        Tariffs tariffs = prices.tariffs();
        NavigableMap<LocalDate, Tally> tallies = new TreeMap<>();
        for (LocalDate day : days) {
            Tally tally = new Tally();
            posted.forEach(YearMonth.from(day), new Income(tally, tariffs, prices)::add);
            if (mode.wasTrialOn(day)) {
                tally.add(TRIAL, Amounts.NONE);
            }
            tallies.put(day, tally);
        }
        monthEnds.addTo(tallies, tariffs);
        return tallies;
    }
}
