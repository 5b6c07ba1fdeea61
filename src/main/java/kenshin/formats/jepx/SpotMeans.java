package kenshin.formats.jepx;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;

/** Simple means of half-hour prices. */
public final class SpotMeans {
    private SpotMeans() {}

    /** In order, for each month that has a price. Missing half hours count for nothing, not for zero. */
    public static List<MonthlyMean> monthly(HalfHours sen) {
        Map<YearMonth, List<Integer>> byMonth = IntStream.range(0, sen.size())
                .filter(index -> sen.get(index) != HalfHours.MISSING)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> YearMonth.from(sen.dayOf(index)),
                        TreeMap::new,
                        Collectors.mapping(sen::get, Collectors.toList())));
        return byMonth.entrySet().stream()
                .map(month -> mean(month.getKey(), month.getValue()))
                .toList();
    }

    private static MonthlyMean mean(YearMonth month, List<Integer> sen) {
        BigDecimal yen =
                BigDecimal.valueOf(sen.stream().mapToLong(Integer::longValue).sum(), 2);
        BigDecimal mean = yen.divide(BigDecimal.valueOf(sen.size()), 2, RoundingMode.HALF_UP);
        return new MonthlyMean(month, mean, sen.size(), sen.size() == month.lengthOfMonth() * HalfHours.PER_DAY);
    }
}
