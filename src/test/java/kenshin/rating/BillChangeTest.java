package kenshin.rating;

import static kenshin.rating.change.Cause.DAYS;
import static kenshin.rating.change.Cause.FUEL;
import static kenshin.rating.change.Cause.LEVY;
import static kenshin.rating.change.Cause.MARKET;
import static kenshin.rating.change.Cause.OPTIONS;
import static kenshin.rating.change.Cause.PLAN;
import static kenshin.rating.change.Cause.PRICES;
import static kenshin.rating.change.Cause.ROUNDING;
import static kenshin.rating.change.Cause.SIZE;
import static kenshin.rating.change.Cause.SUBSIDY;
import static kenshin.rating.change.Cause.TIMING;
import static kenshin.rating.change.Cause.UNITEMISED;
import static kenshin.rating.change.Cause.USAGE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import kenshin.core.HalfHours;
import kenshin.core.Yen;
import kenshin.rating.change.BillChange;
import kenshin.rating.change.Cause;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Rates;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** きほんメニュー costs 297 yen for 10A, then 17.46 up to 120 kWh and 23.06 up to 300, less 55 for paying by debit. */
class BillChangeTest {
    private static final List<Cause> VARIED =
            List.of(USAGE, DAYS, FUEL, SUBSIDY, LEVY, PRICES, SIZE, PLAN, OPTIONS, MARKET);

    @Test
    void eachCauseGetsWhatArithmeticGivesIt() {
        Bill may = kihon("30A")
                .read("2024-05-11", "2024-06-10", "250")
                .pricedBy(book(200, 350, 140, 2306, 1000))
                .bill();
        Bill june = kihon("30A")
                .kwh("280")
                .pricedBy(book(241, 180, 349, 2306, 1000))
                .bill();

        // 30 kWh at 23.06 + 2.00 - 3.50 + 1.40 are 688.80, and one more day explains 250 / 30 of those kWh.
        BillChange change = BillChange.between(may, june);
        assertThat(change.difference()).isEqualTo(Yen.of(7768 - 5904));
        assertThat(yen(change)).isEqualTo(Map.of(USAGE, 497L, DAYS, 191L, FUEL, 115L, SUBSIDY, 476L, LEVY, 585L));
        assertThat(change.mainCauses()).containsExactly(LEVY, USAGE);
    }

    @Test
    void aRevisionASizeAndAPlanAreToldApart() {
        Bill before = kihon("30A").bill();

        assertThat(yen(before, kihon("30A").pricedBy(Fixtures.withEdit("kyushu", "23.06", "24.06"))))
                .isEqualTo(Map.of(PRICES, 140L));
        assertThat(yen(before, kihon("30A").pricedBy(Fixtures.withEdit("kyushu", "up_to: 120", "up_to: 100"))))
                .isEqualTo(Map.of(PRICES, 112L));
        assertThat(yen(before, kihon("40A"))).isEqualTo(Map.of(SIZE, 297L));
        // It adds 0.33 to each of 260 kWh, and has no discount for paying by debit.
        assertThat(yen(before, Scenario.on("kyushu-saiene100", "30A"))).isEqualTo(Map.of(PLAN, 86L, OPTIONS, 55L));
    }

    @Test
    void aShortFirstMonthAtTheSameDailyUsageIsAllDays() {
        Bill first = Scenario.on("kyushu-kihon", "30A", "2024-05-26", null)
                .read("2024-05-26", "2024-06-10", "150")
                .bill();

        assertThat(yen(first, kihon("30A").kwh("310"))).containsOnlyKeys(DAYS);
    }

    @Test
    void theHalvedBasicChargeOfAnEmptyHouseIsUsage() {
        assertThat(yen(kihon("30A").kwh("0").bill(), kihon("30A"))).containsOnlyKeys(USAGE);
    }

    @Test
    void theMarketPriceHasItsOwnPart() {
        Function<Integer, Scenario> at = sen ->
                Scenario.on("kyushu-smart", "30A").kwh("148.8").halfHours(100).pricedBy(book(0, 0, 349, 2306, sen));
        Bill cheap = at.apply(1000).bill();

        // Twice the price doubles the market line.
        assertThat(yen(cheap, at.apply(2000)))
                .isEqualTo(Map.of(MARKET, Math.round(cheap.amount(Column.MARKET).sen() / 100.0)));
    }

    @Test
    void theSameUsageAtAnotherHourIsTiming() {
        Function<Integer, Scenario> inSlot = slot -> Scenario.on("kansai-all-electric", "6kW")
                .kwh("31")
                .halfHours(0, values -> Arrays.setAll(values, index -> index % HalfHours.PER_DAY == slot ? 1000 : 0));

        assertThat(yen(inSlot.apply(4).bill(), inSlot.apply(38)))
                .containsKey(TIMING)
                .doesNotContainKeys(USAGE, DAYS, PRICES);
    }

    @Test
    void aTotalWithoutLinesLeavesTheRestUnitemised() {
        Bill bill =
                kihon("30A").kwh("100").pricedBy(book(254, 0, 300, 2306, 1000)).bill();

        // 891 - 55 + 100 kWh at 17.46 + 2.54 + 3.00 are 3,136.
        assertThat(yen(BillChange.fromTotals(80, 31, Yen.of(2500), bill)))
                .isEqualTo(Map.of(USAGE, 460L, UNITEMISED, 176L));
    }

    @Property(seed = "1", tries = 300)
    void aCauseThatDidNotChangeGetsNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Cause, Integer> before = new EnumMap<>(Cause.class);
        VARIED.forEach(cause -> before.put(cause, random.nextInt(1000)));
        Map<Cause, Integer> after = new EnumMap<>(before);
        Set<Cause> changed = EnumSet.of(ROUNDING);
        VARIED.stream().filter(cause -> random.nextInt(3) == 0).forEach(cause -> {
            after.put(cause, random.nextInt(1000));
            changed.add(cause);
        });
        if (changed.contains(PLAN)) {
            changed.add(OPTIONS);
        }

        BillChange change = BillChange.between(billOf(before), billOf(after));
        assertThat(change.parts().keySet()).isSubsetOf(changed);
    }

    @Property(seed = "2", tries = 300)
    void thePartsOfAnyTwoBillsAddUpAndRoundingHidesNothing(
            @ForAll long one, @ForAll long other, @ForAll boolean clauses) {
        LongFunction<Scenario> any = clauses ? ClausePropertiesTest::scenario : RatingPropertiesTest::scenario;
        Bill before = any.apply(one).bill();
        Bill after = any.apply(other).bill();

        BillChange change = BillChange.between(before, after);
        assertThat(change.parts().values().stream().mapToLong(Yen::wholeYen).sum())
                .isEqualTo(after.total().wholeYen() - before.total().wholeYen());
        assertThat(change.of(ROUNDING).wholeYen()).isBetween(-10L, 10L);
        assertThat(change.mainCauses().isEmpty()).isEqualTo(before.total().equals(after.total()));
        assertThat(BillChange.between(after, after).parts()).isEmpty();
    }

    /** Each cause is set by a number below 1,000. */
    private static Bill billOf(Map<Cause, Integer> facts) {
        int days = 10 + facts.get(DAYS) % 30;
        int kwh = 30 + facts.get(USAGE);
        String plan =
                List.of("kyushu-kihon", "kyushu-saiene100", "kyushu-smart").get(facts.get(PLAN) % 3);
        return Scenario.inArea("09")
                .row(
                        "C1",
                        plan,
                        10 * (2 + facts.get(SIZE) % 5) + "A",
                        "2019-10-01",
                        null,
                        "見本",
                        facts.get(OPTIONS) % 2 == 0 ? null : Scenario.ACCOUNT)
                .read(LocalDate.of(2024, 6, 10).minusDays(days).toString(), "2024-06-10", Integer.toString(kwh))
                .month("2024-06")
                .halfHours(0, values -> values[0] = kwh * 1000)
                .pricedBy(book(
                        facts.get(FUEL) - 300,
                        facts.get(SUBSIDY) % 2 * facts.get(SUBSIDY) / 2,
                        facts.get(LEVY),
                        2000 + facts.get(PRICES),
                        500 + facts.get(MARKET)))
                .bill();
    }

    /** All in sen per kWh. */
    private static PriceBook book(int fuel, int subsidy, int levy, int secondTier, int spot) {
        YearMonth june = YearMonth.of(2024, 6);
        return new PriceBook(
                Fixtures.TARIFFS.with(Fixtures.edited(
                        "kyushu", "23.06", BigDecimal.valueOf(secondTier, 2).toString())),
                new Rates(
                        List.of(),
                        List.of(new PublishedFuelUnit("kyushu", june, BigDecimal.valueOf(fuel, 2))),
                        List.of(new MonthlyRate(june, june, BigDecimal.valueOf(levy, 2))),
                        List.of(new MonthlyRate(june, june, BigDecimal.valueOf(subsidy, 2))),
                        Fixtures.BOOK.rates().holidays(),
                        (area, period) -> HalfHours.of(period.start(), Fixtures.filled(period.days(), spot))));
    }

    private static Scenario kihon(String size) {
        return Scenario.on("kyushu-kihon", size);
    }

    /** Without the rounding, which must be small. */
    private static Map<Cause, Long> yen(Bill before, Scenario after) {
        BillChange change = BillChange.between(before, after.bill());
        assertThat(change.of(ROUNDING).wholeYen()).isBetween(-2L, 2L);
        Map<Cause, Long> yen = yen(change);
        yen.remove(ROUNDING);
        return yen;
    }

    private static Map<Cause, Long> yen(BillChange change) {
        Map<Cause, Long> yen = new EnumMap<>(Cause.class);
        change.parts().forEach((cause, amount) -> yen.put(cause, amount.wholeYen()));
        return yen;
    }
}
