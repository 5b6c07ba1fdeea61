package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import kenshin.core.HalfHours;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.tariff.Adjustment;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PublishedFuelUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edges that the 25 acceptance bills do not reach. The arithmetic of each expected figure stands beside it. */
class ClausesTest {
    private static final YearMonth JUNE = YearMonth.of(2024, 6);

    @Test
    void aProratedBlockExplainsEachOfItsThreeAmounts() {
        Bill bill = RealPlans.on("block", null, "2024-05-26", null)
                .read("2024-05-26", "2024-06-10", "20")
                .bill();

        assertThat(RealPlans.working(bill, Language.EN))
                .contains(
                        "燃料費調整, fixed block: (42,300 - 80,300) × 3.185 ÷ 1,000, rounded to 0.01 yen: -121.03 yen",
                        "Fuel adjustment, fixed for the first 7 kWh: -121.05 × 15 ÷ 31 = -58.57 yen",
                        "Fuel adjustment: 13 kWh × -8.06 = -104.78 yen",
                        "Government subsidy on the fixed block: 15 kWh × -1.80 × 15 ÷ 31 = -13.06 yen",
                        "Government subsidy: -13.06 + 13 kWh × -1.80 = -36.46 yen",
                        "Renewable energy levy, cut to 1 yen: 25.33 + 13 kWh × 3.49 = 70.70 → 70 yen");
    }

    @Test
    void aPublishedBlockAmountIsUsedAloneAndMustAgreeWithPrices() {
        List<FuelPrices> prices = RealPlans.BOOK.rates().fuelPrices();
        Scenario unused = RealPlans.on("block", null).kwh("0");

        assertThat(unused.pricedBy(RealPlans.withFuel(List.of(), published("-120")))
                        .bill()
                        .amount(Column.FUEL))
                .isEqualTo(Yen.of(-120));
        assertThat(unused.pricedBy(RealPlans.withFuel(prices, published("-121.05")))
                        .bill()
                        .amount(Column.FUEL))
                .isEqualTo(Yen.parse("-121.05"));
        assertThat(unused.pricedBy(RealPlans.withFuel(prices, published("-120")))
                        .hold()
                        .reason())
                .isEqualTo(HoldReason.FUEL_UNIT_DISAGREES);
        assertThat(unused.pricedBy(RealPlans.withFuel(List.of(), published(null)))
                        .hold()
                        .message()
                        .key())
                .isEqualTo("tariff.block_missing");
    }

    @Test
    void aRevisionSharesUsageByHalfHoursWhereThereAreAny() {
        // 22 days at 4.8 kWh, then 9 at 24.
        Bill bill = RealPlans.on("dated", "30A")
                .kwh("321.6")
                .halfHours(100, values -> Arrays.fill(values, 22 * 48, values.length, 500))
                .bill();

        assertThat(bill.pieces()).extracting(Piece::kwh).containsExactly(106L, 216L);
        assertThat(RealPlans.working(bill, Language.JA)).contains("期間中の料金改定のため、使用量を 30 分値で区分：106 + 216 kWh");
    }

    @Test
    void aChangeOfSizeAndARevisionMakeThreePieces() {
        Bill bill = RealPlans.on("dated", "30A")
                .row("C1", "dated", "40A", "2024-05-20", null)
                .bill();

        // 935.22 × 10/31, 1,246.96 × 12/31 and 1,568.24 × 9/31.
        assertThat(amounts(bill, Column.BASIC)).containsExactly("301.68", "482.69", "455.29");
    }

    @Test
    void daysBeforeAPlansFirstDateAreHeld() {
        PriceBook book = RealPlans.withEdit("daily", "from: 2019-10", "from: 2024-06-01");

        assertThat(RealPlans.on("daily", "30A").pricedBy(book).hold().message().toString())
                .contains("2024-05-10", "2024-06-01");
    }

    /** April has 30 days and May, the month before the billing month, 31. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                    | 2019-10-01 | 26 | 26
            {}                                    | 2019-10-01 | 25 | 31
            {}                                    | 2024-04-30 | 30 | 31
            {short_first_or_last: tolerated}      | 2024-04-30 | 26 | 26
            {tolerance_days: 0}                   | 2019-10-01 | 32 | 31
            {divide_by: start_month}              | 2019-10-01 | 36 | 30
            {divide_by: start_month}              | 2019-10-01 | 25 | 25
            {divide_by: 30}                       | 2019-10-01 | 37 | 30
            fixed_30                              | 2019-10-01 | 37 | 30
            {divide_by: reading_period}           | 2019-10-01 | 37 | 31
            {divide_by: reading_period}           | 2024-04-30 | 31 | 29
            """)
    void aPlansProrationReplacesItsRetailers(String terms, String suppliedFrom, int days, int denominator) {
        Bill bill = RealPlans.on("start-month", "30A", suppliedFrom, null)
                .particulars("", null, "7")
                .read("2024-04-30", LocalDate.of(2024, 4, 30).plusDays(days).toString(), "200")
                .month("2024-06")
                .pricedBy(RealPlans.withEdit("start-month", "area: tokyo", "area: tokyo\n    proration: " + terms))
                .bill();

        assertThat(bill.lastPiece().denominator()).isEqualTo(denominator);
    }

    @Test
    void halfAKilowattIsASizeOfItsOwn() {
        Bill bill = RealPlans.on("power", "0.4kW")
                .row("C1", "power", "0.6kW", "2024-05-20", null)
                .particulars("", 80, "")
                .bill();

        // 577.92 × 10/31, and 1,155.84 × 1.05 × 21/31.
        assertThat(amounts(bill, Column.BASIC)).containsExactly("186.42", "822.13");
        assertThat(bill.pieces()).extracting(piece -> piece.size().toString()).containsExactly("0.5kW", "1kW");
    }

    @ParameterizedTest
    @CsvSource({"100, 0.5kW, 1650", "5249, 10kW, 1650", "5250, 11kW, 4400", "7750, 16kW, 4950"})
    void thePeakIsRoundedAndFindsItsStep(int wattHours, String size, long basic) {
        Bill bill = peakOf(wattHours).bill();

        assertThat(bill.lastPiece().size()).hasToString(size);
        assertThat(bill.amount(Column.BASIC)).isEqualTo(Yen.of(basic));
    }

    @Test
    void onlyTheContractsOwnElevenMonthsCount() {
        assertThat(peakOf(1000)
                        .peak("2023-06", "30", true)
                        .peak("2023-07", "12", false)
                        .peak("2024-07", "40", true)
                        .bill()
                        .lastPiece()
                        .size())
                .hasToString("12kW");
        Scenario newcomer =
                RealPlans.on("peak", null, "2024-03-10", null).row("C0", "peak", null, "2019-10-01", "2024-03-10");
        assertThat(newcomer.kwh("149")
                        .halfHours(100)
                        .peak("2024-03", "30", false)
                        .peak("2024-04", "3", false)
                        .bill()
                        .lastPiece()
                        .size())
                .hasToString("3kW");
    }

    @Test
    void aPeakThatIsDoubtedOrTooHighIsHeld() {
        assertThat(peakOf(1000).peak("2024-05", "12", true).hold().message().key())
                .isEqualTo("rating.peak_doubted");
        assertThat(peakOf(24_750).hold().message().toString()).contains("50kW", "1-49kW");
        assertThat(peakOf(24_750)
                        .pricedBy(RealPlans.withEdit("peak", "unit: kW", "unit: kW\n        max_size: 60"))
                        .bill()
                        .amount(Column.BASIC))
                .isEqualTo(Yen.of(4400 + 35 * 550));
    }

    @Test
    void aBandsTiersAndTheCapOnADiscountAreProrated() {
        // 15 of 31 days, with 30 half hours of 0.8 kWh in the day band: 360 kWh over widths of 44 and 63.
        Bill bill = RealPlans.on("peak", null, "2024-05-26", null)
                .read("2024-05-26", "2024-06-10", "576.9")
                .halfHours(800)
                .bill();

        assertThat(bill.lines())
                .filteredOn(line -> line.kind() == Line.Kind.BAND)
                .extracting(Line::quantity)
                .containsExactly(44L, 63L, 253L, 217L);
        assertThat(amounts(bill, Column.OTHER)).containsExactly("-483.87");
    }

    @Test
    void aSeasonNeverTakesMoreThanWasRead() {
        Bill bill = RealPlans.on("power", "3kW")
                .read("2024-09-15", "2024-10-15", "50")
                .halfHours(100)
                .bill();

        assertThat(amounts(bill, Column.ENERGY)).containsExactly("1357");
    }

    @Test
    void optionsAreThoseOfTheLastRowInTheOrderWritten() {
        Bill bill = RealPlans.on("options", "30A")
                .particulars("green", null, "")
                .row("C1", "options", "40A", "2024-06-01", null)
                .particulars("gas-set paper", null, "")
                .kwh("600")
                .bill();

        // 0.5% of some 18,000 yen is over the limit of 60.
        assertThat(amounts(bill, Column.OTHER)).containsExactly("-60", "110", "-55");
        assertThat(RealPlans.on("options", "30A")
                        .particulars("green:2", null, "")
                        .hold()
                        .reason())
                .isEqualTo(HoldReason.UNKNOWN_OPTION);
    }

    /** 1.22 is the published unit for a mean of 12.63. */
    @ParameterizedTest
    @CsvSource({"1263, 1.22", "1160, 0.00", "1100, 0.00", "1000, -1.18"})
    void anAdjustmentFollowsTheMeanOutsideItsBounds(int sen, BigDecimal unit) {
        Bill bill = RealPlans.on("adjusted", "15A")
                .pricedBy(RealPlans.atSpotPrice(sen))
                .kwh("100")
                .bill();

        // The capacity charge is 136.07 × 1.5 kW.
        assertThat(amounts(bill, Column.SURCHARGE))
                .containsExactly("204.10", Yen.of(unit.movePointRight(2)).toString());
    }

    @Test
    void theMeanIsOfAMonthThatEndsBeforeItsDay() {
        PlanVersion.Market none = new PlanVersion.Market(BigDecimal.ZERO, BigDecimal.ONE);

        assertThat(new Adjustment.JepxMean(21, 1, BigDecimal.ONE, BigDecimal.TEN, none).daysFor(JUNE))
                .hasToString("2024-04-21/2024-05-20");
        assertThat(new Adjustment.JepxMean(1, 2, BigDecimal.ONE, BigDecimal.TEN, none).daysFor(JUNE))
                .hasToString("2024-04-01/2024-04-30");
        assertThat(RealPlans.on("adjusted", "30A")
                        .pricedBy(RealPlans.atSpotPrice(HalfHours.MISSING))
                        .hold()
                        .reason())
                .isEqualTo(HoldReason.SPOT_PRICE_MISSING);
    }

    private static Scenario peakOf(int wattHours) {
        return RealPlans.on("peak", null)
                .kwh(BigDecimal.valueOf(1487 * 100 + wattHours, 3).toString())
                .halfHours(100, values -> values[700] = wattHours);
    }

    private static PublishedFuelUnit published(String blockYen) {
        return new PublishedFuelUnit(
                "block", JUNE, new BigDecimal("-8.06"), blockYen == null ? null : new BigDecimal(blockYen));
    }

    private static List<String> amounts(Bill bill, Column column) {
        return bill.lines().stream()
                .filter(line -> line.kind().column() == column)
                .map(line -> line.amount().toString())
                .toList();
    }
}
