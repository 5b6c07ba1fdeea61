package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static kenshin.scenario.Coop.point;
import static kenshin.scenario.Coop.reading;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** What an operator decides: release, discard, estimate and penalty. */
class DeskTest {
    private static final String ESTIMATE =
            " --period-start 2024-05-10 --reading-date 2024-06-10 --reason broken --basis ";

    @OnBothDatabases
    void onlyALimitCanBeReleasedAndEachLimitOnItsOwn(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 2)
                .readings("a", june(1, 100), july(1, 10_000), june(2, 100), july(2, 1_000), june(9, 100), "x,y,z,1");
        coop.night("2024-07-10", 3);
        List<String> ids = coop.export("holds", "id");
        assertThat(coop.holds())
                .containsExactly(
                        "no_contract readings/a.csv 6",
                        "unreadable_row readings/a.csv 7",
                        "usage_above_limit readings/a.csv 3",
                        "usage_above_limit readings/a.csv 5");

        coop.run("holds release " + point(9) + " --reason sure", 2);
        coop.run("holds release C1 --reason checked", 0);
        coop.run("holds discard " + ids.get(0) + " --reason foreign", 0);
        coop.run("holds discard " + ids.get(1) + " --reason junk", 0);
        coop.run("holds discard C2 --reason misread", 0);
        coop.run("holds discard C2 --reason again", 2);
        coop.run("bill", 3);
        assertThat(coop.run("holds", 0).out()).contains("total_above_limit (1)").doesNotContain("usage_above_limit");
        coop.run("holds release C1 --reason factory", 0);
        coop.night("2024-07-11", 0);

        assertThat(coop.totals()).containsExactly("202406-C1-1 4200", "202406-C2-1 4200", "202407-C1-1 330900");
        assertThat(coop.export("audit", "action reason"))
                .containsExactly(
                        "release factory", "discard misread", "discard junk", "discard foreign", "release checked");
    }

    @OnBothDatabases
    void usageIsEstimatedOnEachOfThreeBases(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .table(
                        "readings/meter",
                        "supply_point,period_start,reading_date,previous_index,current_index",
                        point(1) + ",2024-05-10,2024-06-10,5000,4000")
                .readings(
                        "past",
                        reading(1, "2024-05", 240),
                        reading(2, "2023-06", 155),
                        reading(3, "2024-03", 100),
                        reading(3, "2024-04", 150),
                        reading(3, "2024-05", 200));
        coop.night("2024-06-12", 3);

        assertThat(coop.run("estimate C1 --basis previous-month --dry-run", 0).out())
                .contains("240 kWh ÷ 30 days × 31 days = 248 kWh");
        assertThat(coop.run("estimate C1 --basis previous-three-months --reason broken", 2)
                        .err())
                .contains("2024-03, 2024-04");
        coop.run("estimate C1 --basis previous-month --reason broken", 0);
        coop.run("estimate C2" + ESTIMATE + "same-month-last-year", 0);
        coop.run("estimate C3" + ESTIMATE + "previous-three-months", 0);
        coop.night("2024-06-13", 0);

        // C3: 450 kWh in 29 + 31 + 30 days
        assertThat(coop.export("invoices --month 2024-06", "contract_id kwh total"))
                .containsExactly("C1 248 9084", "C2 155 6015", "C3 155 6015");
        assertThat(coop.export("journal", "entry_id date")).contains("202406-C1-1 2024-06-12");
        assertThat(coop.export("audit", "action reason")).hasSize(3).containsOnly("estimate broken");
    }

    @OnBothDatabases
    void anEarlierHouseholdsUsageIsNoBasis(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1)
                .contracts("move", member(1, 1, "2023-01-01", "2024-01-10"), member(2, 1, "2024-01-10", ""))
                .readings("past", reading(1, "2023-06", 900));
        coop.night("2024-06-12", 0);

        assertThat(coop.run("estimate C2" + ESTIMATE + "same-month-last-year", 2)
                        .err())
                .contains("2023-06");
    }

    @OnBothDatabases
    void thePenaltyIsThreeTimesWhatWasAvoidedAndIsChargedOnce(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("a", reading(1, "2024-01", 100), june(1, 100), july(1, 100));
        coop.night("2024-07-10", 0);

        assertThat(coop.run("penalty C1 --usage 2024-01=200,2024-07=200 --reason tap", 2)
                        .err())
                .contains("--span-known");
        assertThat(coop.run("penalty C1 --usage 2024-01=200,2024-07=200 --span-known --dry-run", 0)
                        .out())
                .contains("Penalty: 19,800");
        coop.run("penalty C1 --usage 2024-06=100 --reason tap", 2);
        coop.run("penalty C1 --usage 2024-06=300,2024-07=150 --reason tap", 0);
        assertThat(coop.run("penalty C1 --usage 2024-07=150 --reason tap", 2).err())
                .contains("already charged");
        coop.night("2024-07-29", 0);

        // 3 × 33 × (200 + 50) = 24,750, beside three bills
        assertThat(coop.balances()).containsExactly("C1 37350");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 8400");
        assertThat(coop.export("audit", "action reason")).containsExactly("penalty tap");
    }
}
