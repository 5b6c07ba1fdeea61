package kenshin.tariff;

import static kenshin.rating.Fixtures.BOOK;
import static kenshin.rating.Fixtures.TARIFFS;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import kenshin.rating.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuelUnitTest {
    @ParameterizedTest
    @CsvSource({
        "2023-07, 5.41", "2023-08, 4.50", "2023-09, 3.65", "2023-10, 3.12", "2023-11, 2.85", "2023-12, 2.60",
        "2024-01, 2.58", "2024-02, 2.62", "2024-03, 2.67", "2024-04, 2.54", "2024-05, 2.50", "2024-06, 2.41"
    })
    void kyushusAnnouncedUnitsFollowFromThePricesAlone(YearMonth month, BigDecimal announced) {
        FuelUnit unit = (FuelUnit)
                Fixtures.withFuel(BOOK.rates().fuelPrices(), List.of()).fuelUnit("kyushu", month);

        assertThat(unit.yenPerKwh()).isEqualTo(announced);
        assertThat(unit.published()).isFalse();
    }

    @Test
    void theUnitIsTheSumOfItsRoundedParts() {
        // 71,300 × 0.0053 + 106,865 × 0.1861 + 43,744 × 1.0757 = 67,320.8873; the island's -0.024 rounds on its own.
        FuelUnit unit = (FuelUnit) BOOK.fuelUnit("kyushu", YearMonth.of(2023, 7));

        assertThat(unit.parts().get(0).component().weigh(unit.prices())).isEqualByComparingTo("67320.8873");
        assertThat(unit.parts())
                .map(part -> part.average() + " " + part.yenPerKwh())
                .containsExactly("67300 5.43", "71300 -0.02");
    }

    @ParameterizedTest(name = "{0} {1}: {4}")
    @CsvSource({
        "hokkaido, 2022-08, 77802, 61300, 3.66, true",
        "hokkaido, 2022-09, 77802, 61300, 4.75, false",
        "tohoku, 2023-09, 200000, 178300, 8.23, true",
        "tohoku, 2023-08, 200000, 147700, 3.47, true"
    })
    void aCapHoldsTheAverageDownUntilItIsRemoved(
            String scheme, YearMonth month, BigDecimal coal, BigDecimal average, BigDecimal unit, boolean capped) {
        FuelUnit.Part part =
                component(scheme, month).at(new FuelPrices(month, month, BigDecimal.ZERO, BigDecimal.ZERO, coal));

        assertThat(part.average()).isEqualTo(average);
        assertThat(part.yenPerKwh()).isEqualTo(unit);
        assertThat(part.isCapped()).isEqualTo(capped);
    }

    @ParameterizedTest
    @CsvSource({"50049.4, 50000, 0.00", "50049.5, 50100, 0.01", "49900, 49900, -0.01"})
    void eachStepRoundsHalfAwayFromZero(BigDecimal crude, BigDecimal average, BigDecimal unit) {
        BigDecimal zero = BigDecimal.ZERO;
        FuelComponent component = new FuelComponent(
                "x", BigDecimal.ONE, zero, zero, new BigDecimal("50000"), null, new BigDecimal("0.05"));
        YearMonth any = YearMonth.of(2024, 1);

        assertThat(component.at(new FuelPrices(any, any, crude, zero, zero)))
                .isEqualTo(new FuelUnit.Part(component, average, unit));
    }

    @ParameterizedTest
    @CsvSource({
        "2023-01, 2023-03, 2023-06", "2023-02, 2023-04, 2023-07", "2023-03, 2023-05, 2023-08",
        "2023-04, 2023-06, 2023-09", "2023-05, 2023-07, 2023-10", "2023-06, 2023-08, 2023-11",
        "2023-07, 2023-09, 2023-12", "2023-08, 2023-10, 2024-01", "2023-09, 2023-11, 2024-02",
        "2023-10, 2023-12, 2024-03", "2023-11, 2024-01, 2024-04", "2023-12, 2024-02, 2024-05"
    })
    void eachAveragingPeriodServesItsBillingMonth(YearMonth from, YearMonth to, YearMonth billed) {
        FuelPrices prices = ((FuelUnit) BOOK.fuelUnit("kansai", billed)).prices();

        assertThat(List.of(prices.from(), prices.to())).containsExactly(from, to);
    }

    @Test
    void aPublishedUnitServesWhenThereAreNoPrices() {
        YearMonth june = YearMonth.of(2024, 6);
        PriceBook book =
                Fixtures.withFuel(List.of(), List.of(new PublishedFuelUnit("kyushu", june, new BigDecimal("2.4100"))));

        assertThat(book.fuelUnit("kyushu", june))
                .isEqualTo(new FuelUnit("kyushu", june, new BigDecimal("2.41"), null, List.of(), true));
    }

    @Test
    void anotherMonthNeverStandsIn() {
        assertThat(BOOK.fuelUnit("kyushu", YearMonth.of(2025, 10)))
                .isInstanceOfSatisfying(
                        FuelOutcome.Unavailable.class,
                        none -> assertThat(none.message().toString()).contains("2025-05 to 2025-07"));
    }

    private static FuelComponent component(String scheme, YearMonth month) {
        return TARIFFS.fuelScheme(scheme)
                .flatMap(found -> found.versionFor(month))
                .orElseThrow()
                .components()
                .get(0);
    }
}
