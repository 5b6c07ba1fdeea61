package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** Acts that meet or undo each other. A bill of 200 kWh is 7,500 yen; {@link Coop} has the dates. */
class UndoneActsTest {
    private static final String CHARGES = "reference,contract_id,date,amount,description";

    @OnBothDatabases
    void anUndoneUndoingKeepsItsAimAndMakesNoMoney(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 4)
                .table(
                        "charges/works",
                        CHARGES,
                        "OLD,C1,2024-06-01,5000,工事",
                        "NEW,C1,2024-06-09,1100,工事",
                        "K,C2,2024-06-01,2000,工事")
                .payments("paid", "P,C3,2024-06-05,700");
        coop.night("2024-06-10", 0);

        act(coop, "waive NEW", "reverse CN-CHG-NEW");
        assertThat(coop.run("waive NEW --reason again", 0).text()).doesNotContain("already settled");
        assertThat(coop.export("overdue --today 2024-07-15", "contract_id overdue since"))
                .contains("C1 5000 2024-07-01");
        assertThat(coop.export("overdue --today 2024-07-05", "contract_id overdue"))
                .contains("C1 5000");

        // The part of a recovery and the recovery of a part must not have one id.
        act(coop, "write-off C2", "reverse K", "reverse REV-CHG-K", "reverse WO-CHG-K", "write-off C2", "waive K");

        act(coop, "reverse P --to C4");
        assertThat(coop.run("reverse REV-PAY-P --reason slip", 2).err()).contains("kenshin reverse PAY-P --to C3");
        act(coop, "reverse PAY-P --to C3");
        assertThat(coop.balances()).containsExactly("C1 5000", "C2 0", "C3 -700", "C4 0");
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void nobodyIsRefundedWhatWasNeverPaid(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("june", june(1, 200), june(2, 200), june(3, 200));
        coop.night("2024-06-10", 0);
        act(coop, "write-off C1");
        coop.readings("corrected", june(1, 100))
                .payments("wrong", "P2,C2,2024-07-20,7500")
                .night("2024-07-29", 3);
        coop.run("rebill --month 2024-06 --reason misread", 0);

        // Each is left with a credit note, and with the bill that it takes back still in direct debit.
        act(
                coop,
                "reverse WO-202406-C1-1",
                "cancel 202406-C2-1",
                "reverse P2",
                "cancel 202406-C3-1",
                "debit --date 2024-08-05 --not-sent coop");
        coop.table(
                        "payments/refunds",
                        "reference,contract_id,date,amount,kind",
                        "R1,C1,2024-07-29,1,refund",
                        "R2,C2,2024-07-29,1,refund",
                        "R3,C3,2024-07-29,1,refund")
                .night("2024-07-30", 3);

        assertThat(coop.export("holds", "reason"))
                .containsExactly("refund_above_credit", "refund_above_credit", "refund_above_credit");
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 0", "C3 0");
    }

    @OnBothDatabases
    void aReversedTransferIsDueAsItWasAndALossIsNoRefund(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 0)
                .contracts("all", Coop.member(1), Coop.member(2, 2, "2020-01-01", "2024-06-10"))
                .readings("june", june(1, 200), june(2, 200))
                .payments("wrong", "P1,C1,2024-07-20,7500");
        kenshin.edit("contracts/all.csv", ",debit,", ",transfer,");
        coop.night("2024-07-20", 0);

        act(coop, "reverse P1", "write-off C2");
        assertThat(coop.export("overdue", "contract_id")).isEmpty();
        kenshin.edit("rates/levy.csv", ",3", ",1").on("2024-08-29").run("import --input INPUT");
        coop.run("rebill --month 2024-06 --contract C2 --reason levy", 0);

        assertThat(coop.export("overdue", "contract_id overdue since liable_since"))
                .containsExactly("C1 7500 2024-08-05");
        assertThat(coop.export("refunds", "contract_id")).isEmpty();
        assertThat(coop.export("journal", "account debit credit"))
                .filteredOn(row -> row.startsWith("bad_debt"))
                .containsExactly("bad_debt 7500 0", "bad_debt 0 400");
    }

    private static void act(Coop coop, String... commands) {
        Stream.of(commands).forEach(command -> coop.run(command + " --reason agreed", 0));
    }
}
