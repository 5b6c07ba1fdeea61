package kenshin.tariff;

import static kenshin.rating.Fixtures.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import kenshin.rating.Fixtures;
import org.junit.jupiter.api.Test;

class PriceChecksTest {
    private static final YearMonth JUNE = YearMonth.of(2024, 6);

    @Test
    void realRatesGiveNoWarning() {
        assertThat(PriceChecks.warnings(BOOK, JUNE)).isEmpty();
    }

    @Test
    void namesWhatTheComingMonthLacks() {
        assertThat(found(BOOK, YearMonth.of(2027, 5)))
                .containsExactly(
                        "LEVY  tariff.levy_missing",
                        "FUEL_PRICES  tariff.fuel_missing",
                        "FUEL_PRICES  tariff.fuel_missing",
                        "FUEL_PRICES  tariff.fuel_missing",
                        "FUEL_PRICES  tariff.fuel_missing");
        assertThat(found(BOOK, YearMonth.of(2019, 9))).contains("TARIFF kansai tariff.no_plan_in_force");
    }

    @Test
    void aFuelPriceWithADigitTooManyIsFlaggedOnItsOwnRow() {
        assertThat(found(withCoalTimesTen("2022-06"), JUNE)).containsExactly("FUEL_PRICES 2022-06 tariff.implausible");
    }

    @Test
    void aSlipThatLandsInTheUsualRangeIsFlaggedAsAJumpAndTheReturnIsNot() {
        assertThat(found(withCoalTimesTen("2020-09"), JUNE)).containsExactly("FUEL_PRICES 2020-09 tariff.jump");
    }

    @Test
    void aPublishedUnitIsHeldAgainstThePricesAndTheSchemes() {
        PriceBook book = Fixtures.withFuel(
                BOOK.rates().fuelPrices(), List.of(unit("kyushu", JUNE, "2.14"), unit("kyusyu", JUNE, "2.41")));

        assertThat(found(book, JUNE))
                .containsExactly(
                        "FUEL_UNITS kyushu/2024-06 tariff.fuel_disagrees",
                        "FUEL_UNITS kyusyu/2024-06 tariff.unknown_scheme");
    }

    @Test
    void aUnitThatNoPricesConfirmIsComparedWithTheMonthBefore() {
        PriceBook book = Fixtures.withFuel(
                BOOK.rates().fuelPrices(),
                List.of(unit("kyushu", YearMonth.of(2025, 10), "10.6"), unit("kansai", YearMonth.of(2025, 10), "2.7")));

        assertThat(found(book, JUNE)).containsExactly("FUEL_UNITS kyushu/2025-10 tariff.jump");
    }

    @Test
    void levyAndSubsidyRowsAreCheckedForSlipsAndOverlaps() {
        PriceBook book = Fixtures.withMonthly(
                List.of(Fixtures.rate("2024-05", "2025-04", "34.9")),
                List.of(Fixtures.rate("2024-01", "2024-06", "3.5"), Fixtures.rate("2024-06", "2024-06", "1.8")));

        assertThat(found(book, JUNE))
                .containsExactly("LEVY 2024-05 tariff.implausible", "SUBSIDY 2024-06 tariff.rows_overlap");
    }

    private static PublishedFuelUnit unit(String scheme, YearMonth month, String yen) {
        return new PublishedFuelUnit(scheme, month, new BigDecimal(yen));
    }

    private static PriceBook withCoalTimesTen(String month) {
        return Fixtures.withFuel(
                BOOK.rates().fuelPrices().stream()
                        .map(row -> row.from().toString().equals(month)
                                ? new FuelPrices(
                                        row.from(),
                                        row.to(),
                                        row.crude(),
                                        row.lng(),
                                        row.coal().movePointRight(1))
                                : row)
                        .toList(),
                List.of());
    }

    private static List<String> found(PriceBook book, YearMonth month) {
        return PriceChecks.warnings(book, month).stream()
                .map(warning -> warning.source() + " " + warning.key() + " "
                        + warning.message().key())
                .toList();
    }
}
