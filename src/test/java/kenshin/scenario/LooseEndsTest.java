package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.ResultForm.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** What is left when a file, a rate or an invoice is mended after the books have moved on. {@link Coop} has the dates. */
class LooseEndsTest {
    private static final String CHARGES = "reference,contract_id,date,amount,description";

    @OnBothDatabases
    void anOperatorCanTieEachOfThem(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("june", june(1, 200), june(2, 200), june(3, 200));
        kenshin.write("settings.yaml", "import: {settle_seconds: 0}", "bank: {result_codes: {N: not_yet_known}}");
        coop.night("2024-07-29", 0);

        cancelACorrectionAtTheBank(coop);
        settleWhatIsNotYetKnown(coop);
        correctTheRateOfTax(coop);

        // Nothing was posted in September, so only a look at July finds this.
        kenshin.on("2024-10-01").tamper("update invoice set kwh = kwh + 1 where invoice_no = '202406-C1-1'");
        assertThat(kenshin.run("close --month 2024-09 --reason monthly").err()).contains("2024-09 was not closed");
        kenshin.tamper("update invoice set kwh = kwh - 1 where invoice_no = '202406-C1-1'");
        coop.run("close --month 2024-09 --reason monthly", 0);
    }

    /** Had the credit paid the charge, the new file would ask for 1,080 yen of a bill that is cancelled. */
    private static void cancelACorrectionAtTheBank(Coop coop) {
        coop.readings("mended", june(3, 300))
                .table("charges/first", CHARGES, "K1,C3,2024-07-29,1080,工事費")
                .kenshin()
                .run("import --input INPUT");
        coop.run("rebill --month 2024-06 --contract C3 --reason misread", 0);
        coop.run("cancel 202406-C3-2 --reason mistaken", 0);

        assertThat(coop.run("debit --date 2024-08-05 --rebuild coop --reason cancelled", 0)
                        .out())
                .contains("15,000");
    }

    private static void settleWhatIsNotYetKnown(Coop coop) {
        String settle = "debit --date 2024-08-05 --reason telephoned --settle ";
        coop.bank("first", PLAIN.answer(coop.bankFile("20240805"), member -> true, member -> 'N'))
                .night("2024-08-06", 0);
        coop.run(settle + "C1 --as collected", 0);
        coop.run(settle + "C1 --as collected", 0);
        coop.run(settle + "C2 --as failed", 0);
        coop.run(settle + "C3 --as collected", 2);
        assertThat(coop.run(settle + "C1 --as failed", 2).err()).contains("replace-result");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 7500", "C3 1080");
        assertThat(coop.run("account C2", 0).out()).contains("2024-08-19");

        coop.bank("later", PLAIN.answer(coop.bankFile("20240805"), member -> true, member -> '0'));
        coop.run("replace-result " + coop.kenshin().input().resolve("bank/later.txt") + " --reason reissued", 0);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 1080");
    }

    /** 1,080 yen holds 98 of tax at 10%, and 80 at 8%. */
    private static void correctTheRateOfTax(Coop coop) {
        coop.table("rates/tax", "from_month,to_month,percent", "2024-07,2024-07,8");
        assertThat(coop.run("import --input INPUT", 0).err())
                .contains("it has 98 yen of tax, and the corrected rate gives 80");

        coop.run("reverse CHG-K1 --reason rate", 0);
        coop.table("charges/again", CHARGES, "K2,C3,2024-07-29,1080,工事費").run("import --input INPUT", 0);
        assertThat(coop.export("journal", "entry_id account credit")).contains("CHG-K2 tax 80");
    }
}
