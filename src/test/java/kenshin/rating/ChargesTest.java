package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.TimeZone;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.formats.yaml.TariffFile;
import kenshin.tariff.ContractSize;
import kenshin.tariff.Plan;
import kenshin.tariff.PriceBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChargesTest {
    @Test
    void aPlainBillHasTheLinesOfAnInvoice() {
        assertThat(Scenario.on("kyushu-kihon", "30A").bill().lines())
                .map(line -> line.label().in(Language.JA) + " " + line.quantity() + " " + line.unitPrice() + " "
                        + line.amount())
                .containsExactly(
                        "基本料金（30A） 1 891.00 891",
                        "電力量料金 第1段階 120 17.46 2095.20",
                        "電力量料金 第2段階 140 23.06 3228.40",
                        "燃料費調整額 260 2.41 626.60",
                        "国の支援による値引き 260 -1.80 -468",
                        "口座振替割引 1 null -55",
                        "端数処理 1 null -0.20",
                        "再生可能エネルギー発電促進賦課金 260 3.49 907");
    }

    @ParameterizedTest
    @CsvSource({"cut, 9778", "half_up, 9778", "up, 9779"})
    void tohokusModelHouseholdCostsWhatItsNoticeSaysOnlyIfRoundedUp(String rounding, long charge) {
        // 1,108.80 + 120 × 29.71 + 140 × 36.46 = 9,778.40, in a month without subsidy and with no fuel adjustment.
        String text = Fixtures.editedText("tohoku", "    fuel_scheme: tohoku\n", "") + "total_rounding: " + rounding;
        Bill bill = Scenario.on("tohoku-soft", "30A")
                .read("2024-06-10", "2024-07-10", "260")
                .pricedBy(new PriceBook(
                        Fixtures.TARIFFS.with(TariffFile.parse(text).retailer()), Fixtures.BOOK.rates()))
                .bill();

        assertThat(bill.total().minus(bill.amount(Column.LEVY))).isEqualTo(Yen.of(charge));
    }

    @Test
    void halfUpRoundsEightySenUp() {
        // 1,108.80 + 8,669.60 - 260 × 6.76 - 468 = 7,552.80; the levy is 907.
        PriceBook book = Fixtures.withEdit("tohoku", "plans:", "total_rounding: half_up\nplans:");

        assertThat(Scenario.on("tohoku-soft", "30A").pricedBy(book).bill().total())
                .isEqualTo(Yen.of(7553 + 907));
    }

    @Test
    void taxIsCutOnceOnTheTotalAndNotPerLine() {
        // 7,225 ÷ 11 = 656.8. Line by line it would be 81 + 190 + 293 + 56 - 42 - 5 + 82 = 655.
        assertThat(Scenario.on("kyushu-kihon", "30A").bill().tax()).isEqualTo(Yen.of(656));
    }

    @Test
    void theDebitDiscountNeverTakesTheChargeBelowZero() {
        // One unused day: the monthly minimum of 314.79 × 1 ÷ 31 is 10.15, which is all that the 55 yen can take.
        Bill bill = Scenario.on("kyushu-kihon", "10A", "2019-10-01", "2024-05-11")
                .read("2024-05-10", "2024-05-11", "0")
                .bill();

        assertThat(amounts(bill, Line.Kind.DEBIT_DISCOUNT)).containsExactly("-10.15");
        assertThat(bill.total()).isEqualTo(Yen.ZERO);
    }

    @Test
    void anAmpereTablePricesOnlyItsOwnSizes() {
        PriceBook book = Fixtures.withEdit("tohoku", "per_10a: 369.60", "by_ampere: {30: 1000.50, 40A: 1300}");

        assertThat(Scenario.on("tohoku-soft", "30A").pricedBy(book).bill().amount(Column.BASIC))
                .isEqualTo(Yen.parse("1000.50"));
        assertThat(Scenario.on("tohoku-soft", "20A")
                        .pricedBy(book)
                        .hold()
                        .message()
                        .toString())
                .contains("30A, 40A, 1-49kVA");
    }

    @Test
    void aLineIsCutToTheSenAndNotRounded() {
        PriceBook book = Fixtures.withEdit("kyushu", "price: 0.33", "price: 0.3333");

        assertThat(Scenario.on("kyushu-saiene100", "30A").pricedBy(book).bill().amount(Column.SURCHARGE))
                .isEqualTo(Yen.parse("86.65"));
    }

    @Test
    void aPriceAddedForALaterMonthLeavesEarlierBillsAlone() {
        PriceBook revised = Fixtures.withEdit(
                "hokkaido",
                "    versions:\n",
                "    versions:\n      - {from: 2024-07, basic: {per_10a: 400}, tiers: [{price: 40}]}\n");
        Scenario june = Scenario.on("hokkaido-basic", "30A");
        Bill before = june.bill();

        assertThat(june.pricedBy(revised).bill()).isEqualTo(before);
        assertThat(june.read("2024-06-10", "2024-07-10", "260").bill().amount(Column.ENERGY))
                .isEqualTo(Yen.of(10_400));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "2024-05-01T12:00, リビングタイム, the plan's own holiday has holiday prices",
        "2024-05-06T12:00, リビングタイム, so has a substitute holiday",
        "2024-05-11T12:00, リビングタイム, and a Saturday",
        "2024-05-07T10:00, デイタイム, a band has the half hour at its start",
        "2024-05-07T16:30, デイタイム, and the one before its end",
        "2024-05-07T17:00, リビングタイム, but not the one at its end",
        "2024-05-07T23:00, ナイトタイム, the last band takes the rest"
    })
    void aHalfHourGoesToTheFirstBandThatMatches(LocalDateTime start, String band, String rule) {
        assertThat(bandOf(start, Fixtures.BOOK)).isEqualTo(band);
    }

    @ParameterizedTest
    @CsvSource({"2024-05-07T22:30, リビングタイム", "2024-05-07T01:00, リビングタイム", "2024-05-07T01:30, ナイトタイム"})
    void hoursMayCrossMidnight(LocalDateTime start, String band) {
        assertThat(bandOf(start, Fixtures.withEdit("kansai", "07:00-23:00", "22:30-01:30")))
                .isEqualTo(band);
    }

    @ParameterizedTest
    @CsvSource({"2024-05-07T08:30, リビングタイム", "2024-05-07T09:00, ナイトタイム", "2024-05-07T23:30, リビングタイム"})
    void aBandMayHaveSeveralSpans(LocalDateTime start, String band) {
        assertThat(bandOf(start, Fixtures.withEdit("kansai", "\"07:00-23:00\"", "[7:00-9:00, 18:00-24:00]")))
                .isEqualTo(band);
    }

    @Test
    void aSchemeWithoutAFormulaTakesOnlyPublishedUnits() {
        PriceBook book = Fixtures.withEdit(
                "kyushu",
                "    - from: 2023-05\n",
                "    - {from: 2024-01, published_only: true}\n    - from: 2023-05\n");
        Scenario scenario = Scenario.on("kyushu-kihon", "30A").pricedBy(book);

        assertThat(scenario.bill().amount(Column.FUEL)).isEqualTo(Yen.parse("626.60"));
        assertThat(scenario.read("2024-06-10", "2024-07-10", "260")
                        .hold()
                        .message()
                        .key())
                .isEqualTo("tariff.fuel_no_formula");
    }

    @Test
    void theMarketChargeIsRoundedNowhereBeforeItsCut() {
        // 1,488 half hours × 0.123 kWh × 10 yen = 1,830.24; × 1.1 ÷ 0.914 = 2,202.6958…
        Bill bill = Scenario.on("kyushu-smart", "30A").kwh("183").halfHours(123).bill();

        assertThat(bill.amount(Column.MARKET)).isEqualTo(Yen.parse("2202.69"));
    }

    @Test
    void theMachinesTimeZoneChangesNothing() {
        Scenario scenario = Scenario.on("kansai-all-electric", "6kW")
                .read("2024-03-01", "2024-04-01", "372")
                .halfHours(250);
        Bill expected = scenario.bill();
        TimeZone original = TimeZone.getDefault();
        try {
            for (String zone : List.of("UTC", "Asia/Tokyo", "America/Los_Angeles")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                assertThat(scenario.bill()).as(zone).isEqualTo(expected);
            }
        } finally {
            TimeZone.setDefault(original);
        }
    }

    /** 31 × 48 × 0.175 kWh × 10 yen × 1.1 ÷ 0.914 = 3,133.91. */
    @Test
    void halfHoursOutsideThePeriodCountForNothing() {
        Bill bill = Scenario.on("kyushu-smart", "30A")
                .read("2024-05-01", "2024-06-20", "420")
                .halfHours(175)
                .read("2024-05-10", "2024-06-10", "260")
                .bill();

        assertThat(bill.amount(Column.MARKET)).isEqualTo(Yen.parse("3133.91"));
    }

    @Test
    void onlyTheLinesThatArePricedByUsageArePerKwh() {
        assertThat(Scenario.on("kyushu-kihon", "30A").bill().lines())
                .filteredOn(line -> !line.kind().isPerKwh())
                .extracting(Line::kind)
                .containsExactly(Line.Kind.BASIC, Line.Kind.DEBIT_DISCOUNT, Line.Kind.ROUNDING);
    }

    /** The notice's model bill is 7,225 yen, after a debit discount of 55. */
    @ParameterizedTest
    @CsvSource({"true, 7225", "false, 7280"})
    void aModelHouseholdPaysForOneRegularMonth(boolean byDebit, long total) {
        Plan plan = Fixtures.TARIFFS.plan("kyushu-kihon").orElseThrow();
        ModelHousehold household = ModelHousehold.ofMonth(
                ContractSize.parse("30A").orElseThrow(), YearMonth.of(2024, 6), BigDecimal.valueOf(260), byDebit);

        Bill bill = (Bill) new Rater(Fixtures.BOOK).rate(household.on(plan));

        assertThat(bill.total()).isEqualTo(Yen.of(total));
        assertThat(bill.planId()).isEqualTo("kyushu-kihon");
        assertThat(bill.bounds()).isEqualTo(Bill.Bounds.REGULAR);
    }

    private static String bandOf(LocalDateTime start, PriceBook book) {
        int index = (int) Duration.between(LocalDateTime.parse("2024-04-15T00:00"), start)
                        .toMinutes()
                / 30;
        return Scenario.on("kansai-all-electric", "6kW")
                .read("2024-04-15", "2024-05-15", "2")
                .halfHours(0, values -> values[index] = 2000)
                .pricedBy(book)
                .bill()
                .lines()
                .get(1)
                .detail();
    }

    private static List<String> amounts(Bill bill, Line.Kind kind) {
        return bill.lines().stream()
                .filter(line -> line.kind() == kind)
                .map(line -> line.amount().toString())
                .toList();
    }
}
