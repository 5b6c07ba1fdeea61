package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.UsagePeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatorTest {
    private static final UsagePeriod PERIOD = Scenario.period("2024-05-10", "2024-06-10");
    private static final YearMonth JUNE = YearMonth.of(2024, 6);
    private static final LocalDate AGREED = LocalDate.of(2024, 6, 20);
    private static final Estimate ESTIMATE = new Estimate(Estimate.Basis.PREVIOUS_MONTH, 252, 30, AGREED);
    private static final List<BilledPeriod> HISTORY = Scenario.inArea("02")
            .billed("C1", "2023-05-11", "2023-06-09", 200, true)
            .billed("C1", "2024-02-09", "2024-03-11", 400, true)
            .billed("C1", "2024-03-11", "2024-04-10", 330, true)
            .billed("C1", "2024-04-10", "2024-05-10", 255, true)
            .input()
            .billed();

    /** 255 ÷ 30 × 31 = 263.5; 200 ÷ 29 × 31 = 213.8; 985 ÷ 91 × 31 = 335.5. */
    @ParameterizedTest
    @CsvSource({
        "PREVIOUS_MONTH, 255, 30, 264",
        "SAME_MONTH_LAST_YEAR, 200, 29, 214",
        "PREVIOUS_THREE_MONTHS, 985, 91, 336"
    })
    void scalesTheBasisToThePeriodsDays(Estimate.Basis basis, long basisKwh, int basisDays, long kwh) {
        assertThat(Estimator.estimate(basis, PERIOD, JUNE, HISTORY, AGREED))
                .isEqualTo(new Estimator.Estimated(kwh, new Estimate(basis, basisKwh, basisDays, AGREED)));
    }

    @Test
    void namesEveryMonthThatIsMissing() {
        assertThat(Estimator.estimate(
                        Estimate.Basis.PREVIOUS_THREE_MONTHS, PERIOD, JUNE, HISTORY.subList(2, 3), AGREED))
                .isInstanceOfSatisfying(
                        Estimator.Missing.class,
                        missing -> assertThat(missing.message().arguments()).containsExactly("2024-03, 2024-05"));
    }

    @Test
    void theBillSaysThatItIsEstimated() {
        Bill bill = Scenario.on("tohoku-soft", "30A").estimated(ESTIMATE).bill();

        assertThat(bill.estimate()).isEqualTo(ESTIMATE);
        assertThat(Working.of(bill).sections().get(0).steps())
                .map(Object::toString)
                .contains("Estimate: 252 kWh ÷ 30 days × 31 days, rounded: 260 kWh (agreed on 2024-06-20)");
    }

    @Test
    void anEstimateIsNeverSpreadOverHalfHoursButWaitsForThem() {
        Scenario smart = Scenario.on("kyushu-smart", "30A").estimated(ESTIMATE);

        assertThat(smart.hold().message().key()).isEqualTo("rating.estimate_half_hours");
        assertThat(smart.halfHours(0).hold().reason()).isEqualTo(HoldReason.HALF_HOURS_DISAGREE);
        assertThat(smart.halfHours(175).bill().kwh()).isEqualTo(260);
    }

    @Test
    void aFailedMetersHalfHoursDoNotSplitAnEstimate() {
        Bill bill = Scenario.on("tohoku-soft", "30A")
                .row("C1", "tohoku-soft", "40A", "2024-05-20", null)
                .estimated(ESTIMATE)
                .halfHours(0)
                .bill();

        assertThat(bill.pieces()).map(Piece::kwh).containsExactly(84L, 176L);
    }
}
