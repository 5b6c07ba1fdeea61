package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.sample.SampleAccount;

/** Both debits of June's 7,500 yen fail, so each member has a late fee of 220 yen from 19 August. */
class UndoneExcusesTest {
    @OnBothDatabases
    void aFeeFollowsThePaymentThatExcusedIt(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .table(
                        "opening/items",
                        "reference,contract_id,billing_month,amount,due_date",
                        "O1,C3,2024-04,1000,2024-06-05")
                .readings("june", Coop.june(1, 200), Coop.june(2, 200));
        kenshin.edit("tariffs/coop.yaml", "late_fee", "late_interest: {percent: 10, grace_days: 10}, late_fee");
        assertThat(coop.night("2024-07-29", 0).text()).contains("bills bear no late interest");
        coop.answer("20240805", 1, 2).night("2024-08-09", 0);
        coop.answer("20240819", 1, 2).night("2024-08-21", 0);
        LocalDate paid = LocalDate.of(2024, 8, 13);
        coop.bytes(
                        "bank/august.txt",
                        new SampleAccount(new OwnAccount("0001", "001", 1, "0000001"), Yen.ZERO)
                                .transfer(paid, 7_500, "C1")
                                .download(BankReport.Form.NOTICE, paid, paid))
                .payments("typed", "P2,C2,2024-08-12,7500")
                .run("import --input INPUT", 0);

        assertThat(coop.run("reverse P2 --dry-run", 0).text()).contains("late interest is then charged or taken back");
        assertThat(act(coop, "unmatch B20240813-001")).contains("late fee of 220 yen", "is due again");
        assertThat(act(coop, "reverse P2")).contains("late fee of 220 yen", "is due again");
        assertThat(coop.export("balances", "contract_id balance")).containsExactly("C1 7720", "C2 7720", "C3 1000");

        assertThat(act(coop, "match B20240813-001 C1")).contains("late fee of 220 yen is taken back");
        assertThat(act(coop, "reverse REV-PAY-P2")).contains("late fee of 220 yen is taken back");
        assertThat(coop.export("overdue --as-of 2024-08-21", "contract_id overdue"))
                .containsExactly("C3 1000");
        coop.run("reconcile --month 2024-08", 0);
    }

    private static String act(Coop coop, String words) {
        return coop.run(words + " --reason checked", 0).text();
    }
}
