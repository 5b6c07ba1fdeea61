package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.core.HalfHours;
import kenshin.core.Yen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsTest {
    private static final String SOFT = "tohoku-soft";

    @Test
    void aContractThatEndsTheDayAfterAReadingIsBilledOneDay() {
        Bill bill = Scenario.on(SOFT, "30A", "2019-10-01", "2024-05-11")
                .read("2024-05-10", "2024-05-11", "5")
                .bill();

        assertThat(bill.lastPiece().share()).isEqualTo(new Share(1, 31));
        assertThat(bill.amount(Column.BASIC)).isEqualTo(Yen.parse("35.76"));
    }

    @Test
    void moveOutAndMoveInOnOneDayGiveTwoBills() {
        Scenario flat = Scenario.on(SOFT, "30A", "2019-10-01", "2024-05-20").row("C2", SOFT, "40A", "2024-05-20", null);
        Bill out = flat.read("2024-05-10", "2024-05-20", "80").bill();
        Bill in = flat.billed("C1", "2024-05-10", "2024-05-20", 80, false)
                .read("2024-05-20", "2024-06-10", "170")
                .bill();

        assertThat(out.contractId() + " " + out.month() + " " + out.bounds()).isEqualTo("C1 2024-06 FINAL");
        assertThat(in.contractId() + " " + in.month() + " " + in.bounds()).isEqualTo("C2 2024-06 FIRST");
        assertThat(out.period().days() + in.period().days()).isEqualTo(31);
    }

    @Test
    void aFirstOrFinalBillMayShareAMonthWithARegularOne() {
        assertThat(Scenario.on(SOFT, "30A", "2019-10-01", "2024-06-20")
                        .billed("C1", "2024-05-10", "2024-06-10", 260, true)
                        .read("2024-06-10", "2024-06-20", "80")
                        .month("2024-06")
                        .bill()
                        .regular())
                .isFalse();
        assertThat(Scenario.on(SOFT, "30A", "2024-05-25", null)
                        .billed("C1", "2024-05-25", "2024-06-01", 50, false)
                        .read("2024-06-01", "2024-06-30", "260")
                        .month("2024-06")
                        .bill()
                        .regular())
                .isTrue();
    }

    @Test
    void aChangeOfHolderSplitsNothingAndTheLastRowSaysHowItIsPaid() {
        Bill bill = Scenario.on("kyushu-kihon", "30A")
                .row("C1", "kyushu-kihon", "30A", "2024-05-21", null, "サンプル 0002", null)
                .bill();

        assertThat(bill.pieces()).hasSize(1);
        assertThat(bill.total()).isEqualTo(Yen.of(7280));
    }

    @ParameterizedTest
    @CsvSource({"2024-05-10", "2024-05-21", "2024-06-10"})
    void anEndDateOnTheNextRowsStartIsContinuousSupply(String change) {
        assertThat(Scenario.on(SOFT, "30A", "2019-10-01", change)
                        .row("C1", SOFT, "30A", change, null)
                        .bill())
                .isEqualTo(Scenario.on(SOFT, "30A").bill());
    }

    @Test
    void suspendedSupplyOwesTheWholeMinimumCharge() {
        Bill bill = Scenario.on("kansai-standard", null).kwh("0").bill();

        assertThat(bill.amount(Column.BASIC)).isEqualTo(Yen.parse("522.58"));
        assertThat(bill.total()).isEqualTo(Yen.of(522));
    }

    @Test
    void aGapSinceTheLastBillStopsNothing() {
        assertThat(Scenario.on(SOFT, "30A")
                        .billed("C1", "2024-03-10", "2024-04-10", 250, true)
                        .rate())
                .isInstanceOf(Bill.class);
    }

    @ParameterizedTest(name = "from {0}, read on {1}, {2}: over {3}")
    @CsvSource({
        "2019-10-01, 2024-06-05, calendar, 26",
        "2019-10-01, 2024-06-04, calendar, 31",
        "2019-10-01, 2024-06-04, fixed_30, 30",
        "2019-10-01, 2024-06-15, fixed_30, 36",
        "2024-05-10, 2024-06-08, calendar, 31",
        "2024-05-10, 2024-06-08, fixed_30, 30",
        "2024-05-10, 2024-06-15, calendar, 36",
        "2024-05-10, 2024-06-16, calendar, 31"
    })
    void theDenominatorIsThePeriodItselfOnlyNearAMonth(String start, String read, String proration, int denominator) {
        Bill bill = Scenario.on(SOFT, "30A", start, null)
                .read("2024-05-10", read, "260")
                .pricedBy(Fixtures.withEdit("tohoku", "plans:", "proration: " + proration + "\nplans:"))
                .bill();

        assertThat(bill.lastPiece().denominator()).isEqualTo(denominator);
    }

    @Test
    void usageIsSharedByRoundingItsRunningTotal() {
        // 100 kWh × 10 ÷ 31 = 32.3 and × 20 ÷ 31 = 64.5, so 32, 65 - 32 and 100 - 65.
        assertThat(twoChanges().kwh("100").bill().pieces()).map(Piece::kwh).containsExactly(32L, 33L, 35L);
    }

    @Test
    void halfHoursShareTheUsageOnlyWhenAllAreKnown() {
        Scenario scenario = twoChanges().kwh("100");

        assertThat(scenario.halfHours(0, values -> values[0] = 100_000).bill().pieces())
                .map(Piece::kwh)
                .containsExactly(100L, 0L, 0L);
        assertThat(scenario.halfHours(0, values -> values[1400] = HalfHours.MISSING)
                        .bill()
                        .pieces())
                .map(Piece::kwh)
                .containsExactly(32L, 33L, 35L);
    }

    @Test
    void halfHoursNeverGiveAPieceMoreThanWasRead() {
        assertThat(twoChanges().kwh("100").halfHours(150).bill().pieces())
                .map(Piece::kwh)
                .containsExactly(72L, 28L, 0L);
    }

    @Test
    void anUnusedPieceOfAUsedPeriodIsNotHalved() {
        Bill bill = twoChanges().kwh("1").bill();

        assertThat(bill.pieces()).map(Piece::kwh).containsExactly(0L, 1L, 0L);
        assertThat(bill.lines()).noneMatch(line -> line.kind() == Line.Kind.BASIC_HALVED);
    }

    @Test
    void halfHoursAreWantedOnlyWhereTheyCouldMatter() {
        Rater rater = new Rater(Fixtures.BOOK);
        Scenario newHolder = Scenario.on(SOFT, "30A").row("C1", SOFT, "30A", "2024-05-21", null);

        assertThat(rater.wantsHalfHours(newHolder.input().terms())).isFalse();
        assertThat(rater.wantsHalfHours(twoChanges().input().terms())).isTrue();
        assertThat(rater.wantsHalfHours(
                        Scenario.on("kyushu-smart", "30A").input().terms()))
                .isTrue();
    }

    private static Scenario twoChanges() {
        return Scenario.on(SOFT, "30A")
                .row("C1", SOFT, "40A", "2024-05-20", null)
                .row("C1", SOFT, "50A", "2024-05-30", null);
    }
}
