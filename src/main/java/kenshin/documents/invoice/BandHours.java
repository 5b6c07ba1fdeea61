package kenshin.documents.invoice;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.tariff.TimeBand;
import kenshin.tariff.TimeBands;

/** When a time band applied, in the words of a bill. */
final class BandHours {
    private BandHours() {}

    /** It names months only where the hours differ within the period, and kinds of day only where they differ. */
    static String of(TimeBands bands, int band, UsagePeriod period) {
        Map<String, List<String>> monthsByHours = new LinkedHashMap<>();
        Stream.iterate(
                        YearMonth.from(period.start()),
                        month -> !month.isAfter(YearMonth.from(period.lastDay())),
                        month -> month.plusMonths(1))
                .forEach(month -> monthsByHours
                        .computeIfAbsent(inMonth(bands, band, month.getMonth()), hours -> new ArrayList<>())
                        .add(month.getMonthValue() + "月"));
        return monthsByHours.entrySet().stream()
                .filter(each -> !each.getKey().isEmpty())
                .map(each -> (monthsByHours.size() == 1 ? "" : String.join("・", each.getValue()) + "の") + each.getKey())
                .collect(Collectors.joining("、"));
    }

    /** Says which days are 休日, if that matters to any band. */
    static Optional<String> holidays(TimeBands bands) {
        return bands.bands().stream().allMatch(band -> band.days() == TimeBand.Days.ALL)
                ? Optional.empty()
                : Optional.of(bands.extraHolidays().stream()
                        .sorted()
                        .map(day -> "、" + day.getMonthValue() + "月" + day.getDayOfMonth() + "日")
                        .collect(Collectors.joining("", "休日は、土曜・日曜・祝日", "です。")));
    }

    private static String inMonth(TimeBands bands, int band, Month month) {
        String working = spans(bands.halfHoursOf(band, month, false));
        String holiday = spans(bands.halfHoursOf(band, month, true));
        if (working.equals(holiday)) {
            return working;
        }
        return Stream.of(working.isEmpty() ? "" : "平日" + working, holiday.isEmpty() ? "" : "休日" + holiday)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("、"));
    }

    /** Hours that run through midnight are one span. */
    private static String spans(BitSet halfHours) {
        if (halfHours.cardinality() == HalfHours.PER_DAY) {
            return "終日";
        }
        boolean overnight = halfHours.get(0) && halfHours.get(HalfHours.PER_DAY - 1);
        List<String> spans = new ArrayList<>();
        int start = halfHours.nextSetBit(overnight ? halfHours.nextClearBit(0) : 0);
        while (start >= 0) {
            int end = halfHours.nextClearBit(start);
            spans.add(time(start) + "～"
                    + (overnight && end == HalfHours.PER_DAY ? "翌" + time(halfHours.nextClearBit(0)) : time(end)));
            start = halfHours.nextSetBit(end);
        }
        return String.join("・", spans);
    }

    private static String time(int halfHour) {
        return halfHour / 2 + (halfHour % 2 == 0 ? "時" : "時半");
    }
}
