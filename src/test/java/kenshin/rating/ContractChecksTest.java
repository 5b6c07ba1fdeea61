package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContractChecksTest {
    private static final String SOFT = "tohoku-soft";

    @Test
    void changesAndASameDayMoveAreSound() {
        assertThat(faults(Scenario.on(SOFT, "30A")
                        .row("C2", SOFT, "8kVA", "2024-05-20", null)
                        .row("C1", SOFT, "40A", "2022-01-01", "2024-05-20")))
                .isEmpty();
    }

    @Test
    void findsEveryFaultAndBlamesTheLaterRow() {
        assertThat(faults(Scenario.on(SOFT, "35A", "2019-10-01", "2021-06-01")
                        .row("C1", SOFT, "30A", "2021-01-01", null)
                        .row("C1", "kyushu-kihon", "30A", "2022-01-01", null)
                        .row("C2", "gone", "30A", "2023-01-01", null)
                        .row("C3", SOFT, "30A", "2024-01-01", "2024-01-01")))
                .containsExactlyInAnyOrder(
                        "2019-10-01 rating.size_not_offered",
                        "2021-01-01 rating.rows_overlap",
                        "2022-01-01 rating.outside_area",
                        "2022-01-01 rating.retailer_changed",
                        "2023-01-01 rating.unknown_plan",
                        "2023-01-01 rating.contracts_overlap",
                        "2024-01-01 rating.ends_before_start");
    }

    private static List<String> faults(Scenario scenario) {
        return ContractChecks.faults(scenario.input().terms(), Fixtures.TARIFFS).stream()
                .map(fault -> fault.term().startDate() + " " + fault.message().key())
                .toList();
    }
}
