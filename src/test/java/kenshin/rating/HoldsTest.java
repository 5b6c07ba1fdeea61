package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.Language;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PublishedFuelUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoldsTest {
    private static final String SOFT = "tohoku-soft";

    /** A situation, the code that it is held under, and a fact that the message must give. */
    record Case(String situation, Scenario scenario, String code, String fact) {
        @Override
        public String toString() {
            return situation;
        }
    }

    static Stream<Case> readings() {
        return Stream.of(
                new Case("another reading for a billed period", billedJune().kwh("261"), "awaiting_rebill", "INV-1"),
                new Case(
                        "a billed period whose end moved",
                        billedJune().read("2024-05-10", "2024-06-11", "268"),
                        "overlaps_billed",
                        "2024-05-10/2024-06-09"),
                new Case(
                        "a second regular period in one month",
                        billedJune().read("2024-06-10", "2024-07-09", "260").month("2024-06"),
                        "month_already_billed",
                        "INV-1"),
                new Case("no usage from the grid operator", soft().kwh(null), "usage_not_provided", "2024-05-10"),
                new Case("an index that ran backwards", soft().kwh("-0.1"), "index_below_previous", "-0.1"),
                new Case(
                        "two readings in one month",
                        soft().read("2024-05-01", "2024-05-31", "200"),
                        "ambiguous_month",
                        "2024-05-31"),
                new Case(
                        "a month without a reading",
                        soft().read("2024-04-30", "2024-06-01", "200"),
                        "ambiguous_month",
                        "2024-06-01"),
                new Case(
                        "a whole contract within one month",
                        Scenario.on(SOFT, "30A", "2024-05-03", "2024-05-08").read("2024-05-03", "2024-05-08", "9"),
                        "ambiguous_month",
                        "2024-05-07"),
                new Case("a billing month in the wrong year", soft().month("2023-06"), "ambiguous_month", "2023-06"),
                new Case(
                        "a half hour that is empty",
                        smart().halfHours(175, values -> values[48 + 26] = HalfHours.MISSING),
                        "half_hours_missing",
                        "2024-05-11, slot 27 (from 13:00)"),
                new Case(
                        "no half hours at all",
                        Scenario.on("kansai-all-electric", "6kW"),
                        "half_hours_missing",
                        "2024-05-10"),
                new Case(
                        "half hours that miss the reading",
                        smart().kwh("261.401").halfHours(175),
                        "half_hours_disagree",
                        "260.4 kWh"),
                new Case("a wrong multiplier", afterMay(260).kwh("10400"), "usage_above_limit", "10400"),
                new Case("a total over the limit", soft().kwh("6000"), "total_above_limit", "200,000"),
                new Case("an absurd reading", soft().kwh("1E+18"), "amount_out_of_range", "2024-05-10"));
    }

    static Stream<Case> contracts() {
        return Stream.of(
                new Case("no contract", Scenario.inArea("02"), "no_contract", "2024-05-10"),
                new Case(
                        "a contract that ended as the period began",
                        Scenario.on(SOFT, "30A", "2019-10-01", "2024-05-10"),
                        "no_contract",
                        "2024-05-10"),
                new Case(
                        "a day before supply starts",
                        Scenario.on(SOFT, "30A", "2024-05-11", null),
                        "outside_contract",
                        "on 2024-05-10"),
                new Case(
                        "a day after supply ends",
                        Scenario.on(SOFT, "30A", "2019-10-01", "2024-06-09"),
                        "outside_contract",
                        "on 2024-06-09"),
                new Case(
                        "a gap between two rows",
                        endingOn20May().row("C1", SOFT, "30A", "2024-05-21", null),
                        "outside_contract",
                        "on 2024-05-20"),
                new Case(
                        "one reading for two contracts",
                        endingOn20May().row("C2", SOFT, "30A", "2024-05-20", null),
                        "outside_contract",
                        "C2 from 2024-05-20"),
                new Case(
                        "two contracts at once",
                        soft().row("C2", SOFT, "30A", "2024-05-10", null),
                        "contracts_overlap",
                        "C1 and C2"),
                new Case(
                        "two rows at once",
                        endingOn20May().row("C1", SOFT, "40A", "2024-05-19", null),
                        "contracts_overlap",
                        "2024-05-19"));
    }

    static Stream<Case> plans() {
        return Stream.of(
                new Case(
                        "an unknown plan", soft().row("C1", "gone", "30A", "2024-05-20", null), "unknown_plan", "gone"),
                new Case(
                        "a plan that has not begun",
                        smart().read("2023-02-10", "2023-03-10", "1"),
                        "no_plan_version",
                        "2023-04"),
                new Case("a current that is not offered", Scenario.on(SOFT, "300A"), "size_not_offered", "300A"),
                new Case("a capacity beyond low voltage", Scenario.on(SOFT, "49.5kVA"), "size_not_offered", "1-49kVA"),
                new Case("a unit that is not offered", Scenario.on(SOFT, "6kW"), "size_not_offered", "6kW"),
                new Case("no size", Scenario.on(SOFT, null), "size_not_offered", "has no size"),
                new Case(
                        "a size on a minimum-charge plan",
                        Scenario.on("kansai-standard", "30A"),
                        "size_not_offered",
                        "takes none"),
                new Case(
                        "another area's plan",
                        Scenario.inArea("09").row("C1", SOFT, "30A", "2019-10-01", null),
                        "outside_area",
                        "tohoku"),
                new Case(
                        "a change of retailer",
                        soft().row("C1", "hokkaido-basic", "30A", "2024-05-20", null)
                                .pricedBy(Fixtures.withEdit("hokkaido", "area: hokkaido", "area: tohoku")),
                        "retailer_changed",
                        "tohoku to hokkaido"));
    }

    static Stream<Case> rates() {
        List<MonthlyRate> levy = Fixtures.BOOK.rates().levy();
        List<MonthlyRate> twice =
                List.of(Fixtures.rate("2024-01", "2024-06", "3.5"), Fixtures.rate("2024-06", "2024-06", "1.8"));
        PriceBook mistyped = Fixtures.withFuel(
                Fixtures.BOOK.rates().fuelPrices(),
                List.of(new PublishedFuelUnit("tohoku", YearMonth.of(2024, 6), new BigDecimal("6.76"))));
        PriceBook firstDayOnly = Fixtures.withSpot((area, period) ->
                HalfHours.overlay(period, List.of(HalfHours.of(period.start(), Fixtures.filled(1, 1000)))));
        return Stream.of(
                new Case(
                        "no fuel prices or unit",
                        soft().pricedBy(Fixtures.withFuel(List.of(), List.of())),
                        "fuel_unit_missing",
                        "2024-01 to 2024-03"),
                new Case(
                        "a unit that lost its sign",
                        soft().pricedBy(mistyped),
                        "fuel_unit_disagrees",
                        "is 6.76 yen, but the prices for 2024-01 to 2024-03 give -6.76"),
                new Case(
                        "no levy",
                        soft().pricedBy(Fixtures.withMonthly(List.of(), List.of())),
                        "levy_missing",
                        "2024-06"),
                new Case(
                        "two subsidies",
                        soft().pricedBy(Fixtures.withMonthly(levy, twice)),
                        "rates_overlap",
                        "1.80 yen and as 3.50"),
                new Case(
                        "a spot file that stops early",
                        smart().halfHours(175).pricedBy(firstDayOnly),
                        "spot_price_missing",
                        "2024-05-11, slot 1 "));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"readings", "contracts", "plans", "rates"})
    void isHeldWithItsFacts(Case held) {
        Hold hold = held.scenario().hold();

        assertThat(hold.reason().code()).isEqualTo(held.code());
        assertThat(hold.message().toString()).contains(held.fact());
        assertThat(hold.message().in(Language.JA)).doesNotContain("{");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"readings", "contracts", "plans", "rates"})
    void onlyTheTwoLimitsCanBeReleased(Case held) {
        boolean limit = held.code().endsWith("_above_limit");

        assertThat(held.scenario().hold().reason().isReleasable()).isEqualTo(limit);
        assertThat(held.scenario().released(HoldReason.values()).rate()).isInstanceOf(limit ? Bill.class : Hold.class);
    }

    @Test
    void releasingOneLimitLeavesTheOther() {
        assertThat(afterMay(260)
                        .kwh("10400")
                        .released(HoldReason.USAGE_ABOVE_LIMIT)
                        .hold()
                        .reason())
                .isEqualTo(HoldReason.TOTAL_ABOVE_LIMIT);
    }

    /** May had 30 days and June has 31, so May's 300 kWh lead us to expect 310, and its 30 kWh, 31. */
    @ParameterizedTest
    @CsvSource({"300, 930, false", "300, 931, true", "30, 331, false", "30, 332, true", "0, 300, false", "0, 301, true"
    })
    void usageIsHeldOnlyAboveBothTheRatioAndTheMargin(long may, String june, boolean held) {
        assertThat(afterMay(may).kwh(june).rate()).isInstanceOf(held ? Hold.class : Bill.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void usageIsComparedWithTheLatestBillBeforeIt(boolean latestFirst) {
        Scenario scenario = soft().kwh("1000")
                .billed("C1", "2024-03-10", "2024-04-10", 1000, true)
                .billed("C1", "2024-04-10", "2024-05-10", 100, true);
        if (latestFirst) {
            Collections.reverse(scenario.input().billed());
        }

        assertThat(scenario.hold().message().toString()).endsWith("(100 kWh in 30 days).");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOverlapNamesTheEarliestInvoiceThatItMeets(boolean latestFirst) {
        Scenario scenario = soft().billed("C1", "2024-04-20", "2024-05-20", 200, true)
                .billed("C1", "2024-05-20", "2024-06-20", 200, true);
        if (latestFirst) {
            Collections.reverse(scenario.input().billed());
        }

        assertThat(scenario.hold().message().toString()).endsWith("invoice INV-1.");
    }

    @Test
    void usageIsNotComparedWithAnEarlierOccupants() {
        assertThat(soft().billed("C0", "2024-04-10", "2024-05-10", 0, false)
                        .kwh("900")
                        .rate())
                .isInstanceOf(Bill.class);
    }

    @Test
    void aRetailerSetsItsOwnLimits() {
        PriceBook book =
                Fixtures.withEdit("tohoku", "plans:", "limits: {max_total: 8459, max_usage_ratio: 1.5}\nplans:");

        assertThat(soft().pricedBy(book).bill().total().wholeYen()).isEqualTo(8459);
        assertThat(soft().kwh("261").pricedBy(book).hold().reason()).isEqualTo(HoldReason.TOTAL_ABOVE_LIMIT);
        assertThat(afterMay(300).kwh("611").pricedBy(book).hold().reason()).isEqualTo(HoldReason.USAGE_ABOVE_LIMIT);
    }

    @Test
    void halfHoursMayMissTheReadingByOneKwh() {
        assertThat(smart().kwh("261.4").halfHours(175).bill().kwh()).isEqualTo(261);
    }

    @Test
    void everyReasonHasItsOwnRemedyInBothLanguages() {
        for (Language language : Language.values()) {
            assertThat(Arrays.stream(HoldReason.values())
                            .map(reason -> reason.remedy().in(language)))
                    .doesNotHaveDuplicates();
        }
    }

    private static Scenario soft() {
        return Scenario.on(SOFT, "30A");
    }

    private static Scenario smart() {
        return Scenario.on("kyushu-smart", "30A");
    }

    private static Scenario endingOn20May() {
        return Scenario.on(SOFT, "30A", "2019-10-01", "2024-05-20");
    }

    private static Scenario billedJune() {
        return soft().billed("C1", "2024-05-10", "2024-06-10", 260, true);
    }

    private static Scenario afterMay(long kwh) {
        return soft().billed("C1", "2024-04-10", "2024-05-10", kwh, true)
                .billed("C1", "2024-03-10", "2024-04-10", 5000, true);
    }
}
