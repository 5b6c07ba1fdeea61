package kenshin.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.tariff.ProrationTerms;
import kenshin.tariff.ProrationTerms.Divisor;
import kenshin.tariff.ReadingSchedule;
import org.jspecify.annotations.Nullable;

/**
 * The days that count as a month (日割; Kansai terms, article 17). The usual formula is our own, dividing by the month in
 * which the period starts is published (ENEOS), and dividing by the scheduled period is recalled.
 *
 * @param working null for the usual terms, which {@link #usualWorking} explains from the bill alone
 */
record ProrationRule(int denominator, @Nullable Message working) {
    private static final int FIXED_DAYS = 30;

    /** The terms are those of the plan at the period's end. */
    static ProrationRule of(Supply supply, Offer last, MonthRates rates) {
        ProrationTerms own = last.version().clause(ProrationTerms.class).orElse(null);
        ProrationTerms terms = own == null ? ProrationTerms.of(last.retailer().proration()) : own;
        boolean regular = supply.bounds() == Bill.Bounds.REGULAR;
        int days = supply.period().days();
        if (terms.divisor() == Divisor.READING_PERIOD && !regular) {
            UsagePeriod scheduled = scheduled(last, rates);
            return new ProrationRule(
                    scheduled.days(),
                    Message.of(
                            "rating.work.share_scheduled",
                            days,
                            scheduled.days(),
                            scheduled.start(),
                            scheduled.readingDate()));
        }
        YearMonth reference = terms.divisor() == Divisor.START_MONTH
                ? YearMonth.from(supply.period().start())
                : rates.month.minusMonths(1);
        int length = reference.lengthOfMonth();
        int fewest = regular || terms.shortTolerated() ? length - terms.toleranceDays() : length;
        int most = length + terms.toleranceDays();
        boolean whole = days >= fewest && days <= most;
        int prorated = terms.divisor() == Divisor.THIRTY ? FIXED_DAYS : length;
        String key = whole ? "rating.work.share_within" : "rating.work.share_outside";
        return new ProrationRule(
                whole ? days : prorated,
                own == null ? null : Message.of(key, days, reference, length, fewest, most, prorated));
    }

    static Message usualWorking(Bill bill) {
        int days = bill.period().days();
        int reference = bill.month().minusMonths(1).lengthOfMonth();
        int denominator = bill.lastPiece().denominator();
        if (denominator == days) {
            return Message.of("rating.work.share_whole", days, reference);
        }
        String key = bill.regular() ? "rating.work.share_length" : "rating.work.share_supply";
        return Message.of(key, days, reference, denominator);
    }

    private static UsagePeriod scheduled(Offer offer, MonthRates rates) {
        String district = offer.term().particulars().readingDistrict();
        if (district.isEmpty()) {
            throw new Held(
                    HoldReason.READING_DATES_MISSING,
                    "rating.district_missing",
                    offer.term().contractId());
        }
        Area area = offer.plan().area();
        ReadingSchedule schedule = rates.book.rates().further().schedule();
        schedule.doubtAbout(area, district, rates.month).ifPresent(doubt -> {
            throw new Held(HoldReason.READING_DATES_MISSING, doubt);
        });
        Function<YearMonth, LocalDate> dateIn = month -> schedule.readingDate(area, district, month)
                .orElseThrow(() -> new Held(
                        HoldReason.READING_DATES_MISSING, "rating.reading_date_missing", area, district, month));
        return new UsagePeriod(dateIn.apply(rates.month.minusMonths(1)), dateIn.apply(rates.month));
    }
}
