package kenshin.formats.csv;

import static kenshin.formats.table.ColumnNames.STANDARD;
import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.TableFixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.SharedFiles;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PublishedFuelUnit;
import org.junit.jupiter.api.Test;

class RateFilesTest {
    @Test
    void anIdenticalRepeatIsLeftOut() {
        assertThat(RateFiles.subsidy(file("開始月,終了月,単価(円/kWh)\n2023年10月分,May-24,3.5\n2023-10,2024-05,3.50\n"), STANDARD))
                .containsExactly(new Numbered<>(
                        2, new MonthlyRate(YearMonth.of(2023, 10), YearMonth.of(2024, 5), new BigDecimal("3.50"))));
    }

    @Test
    void everyFaultOfARateFileIsReportedAtOnce() {
        Path file = file(
                "from_month,to_month,yen_per_kwh\n2024-05,2025-04,3.49\n2025-04,2026-04,3.49\n2027-04,2026-05,4\n2028-01,2028-01,▲1\n2029-01,2029-01\n");
        assertThat(refusal(() -> RateFiles.levy(file, STANDARD)))
                .containsExactly("3 record.clash", "4 record.months_reversed", "5 table.negative", "6 table.ragged");
    }

    @Test
    void fuelPricesCoverThreeMonthsOnce() {
        Path file = file(
                "from_month,to_month,crude,lng,coal\n2024-01,2024-03,1,2,3\n2024-02,2024-04,1,2,3\n2024-01,2024-03,1,2,4\n2024-03,2024-06,1,2,3\n2024-04,2024-06,44.240,2,3\n");
        assertThat(refusal(() -> RateFiles.fuelPrices(file, STANDARD)))
                .containsExactly("4 record.clash", "5 record.not_three_months", "6 table.ambiguous_number");
    }

    @Test
    void aSchemeHasOneUnitAMonthWhichMayBeNegative() {
        String units = "scheme,billing_month,yen_per_kwh\na,2020-12,▲1.77\nb,2020-12,1\n";
        assertThat(RateFiles.fuelUnits(file(units), STANDARD))
                .hasSize(2)
                .startsWith(
                        new Numbered<>(2, new PublishedFuelUnit("a", YearMonth.of(2020, 12), new BigDecimal("-1.77"))));
        assertThat(refusal(() -> RateFiles.fuelUnits(file(units + "a,2020-12,1.77\n"), STANDARD)))
                .containsExactly("4 record.clash");
    }

    @Test
    void theAcceptanceRatesRead() {
        Path rates = Path.of("src/test/resources/acceptance/rates");
        assertThat(RateFiles.fuelPrices(rates.resolve("fuel-prices.csv"), STANDARD)
                        .get(0)
                        .value())
                .isEqualTo(new FuelPrices(
                        YearMonth.of(2019, 8),
                        YearMonth.of(2019, 10),
                        new BigDecimal(44242),
                        new BigDecimal(53804),
                        new BigDecimal(10980)));
        assertThat(RateFiles.levy(rates.resolve("levy.csv"), STANDARD)).hasSize(8);
        assertThat(RateFiles.subsidy(rates.resolve("subsidy.csv"), STANDARD)).hasSize(12);
    }

    @Test
    void theCabinetOfficesListReadsAsPublished() {
        assertThat(RateFiles.holidays(SharedFiles.publicData("syukujitsu.csv"), STANDARD))
                .hasSize(1067)
                .startsWith(LocalDate.of(1955, 1, 1))
                .endsWith(LocalDate.of(2027, 11, 23));
    }

    @Test
    void aHolidayListThatStopsInMidYearIsRefused() {
        Path file = file("国民の祝日・休日月日,国民の祝日・休日名称\n2024/1/1,元日\n2024/5/3,憲法記念日\n");
        assertThat(refusal(() -> RateFiles.holidays(file, STANDARD))).containsExactly("0 record.partial_year");
    }
}
