package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class CollectionTest {
    private static final String AGEING =
            "contract_id overdue days_1_30 days_31_60 days_61_90 days_over_90 liable_since";

    @OnBothDatabases
    void aFailedDebitIsTriedOnceMoreThenOwedByTransferWithOneLateFee(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 4).readings("june", june(1, 100), june(2, 200), june(3, 300), june(4, 100));
        coop.night("2024-07-29", 0);

        coop.answer("20240805", 1, 2, 3, 4).payments("a", "P3,C3,2024-08-08,800", "P4,C4,2024-08-08,4200");
        coop.night("2024-08-09", 0);
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C1 4200", "C2 7500", "C3 10000");

        coop.answer("20240819", 2, 3).readings("july", july(2, 100)).night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C2 4200");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 11920", "C3 10220", "C4 0");
        assertThat(coop.run("account C2", 0).out())
                .containsPattern("202406-C2-1 +7,500\\S* +due 2024-08-05 +payable by transfer")
                .containsPattern("Late fee +FEE-20240819-coop-C2 +220")
                .contains("in the bank file of 2024-09-05", "Balance: 11,920")
                .doesNotContain("0000002 ");

        assertThat(coop.export("overdue --today 2024-09-03", AGEING))
                .containsExactly("C2 7500 7500 0 0 0", "C3 10000 10000 0 0 0");
        assertThat(coop.export("overdue --today 2024-09-04", AGEING))
                .containsExactly("C2 7500 7500 0 0 0 2024-09-04", "C3 10000 10000 0 0 0 2024-09-04");

        // The fee is due on 28 September. C3's debt outlives its contract, and a payment goes to the oldest debt.
        coop.answer("20240905")
                .contracts("ended", member(3, 3, "2020-01-01", "2024-09-01"))
                .payments("b", "P5,C2,2024-09-06,7000")
                .night("2024-09-06", 0);
        assertThat(coop.export("overdue --today 2024-10-05", AGEING))
                .containsExactly("C2 720 220 0 500 0 2024-09-04", "C3 10220 220 0 10000 0");
        assertThat(coop.export("overdue --today 2024-11-04", AGEING)).contains("C3 10220 0 220 0 10000");
    }

    @OnBothDatabases
    void aResultAfterTheRetrysCutOffIsRetriedWithTheNextMonthsBill(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("all", june(1, 100), july(1, 200));
        coop.night("2024-07-29", 0);

        coop.answer("20240805", 1).night("2024-08-10", 0);
        coop.night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 11700");
        coop.answer("20240905", 1).night("2024-09-11", 0);

        assertThat(kenshin.bankFiles()).hasSize(3);
        assertThat(coop.bankFile("20240919").amounts())
                .as("June has had its two tries")
                .containsExactly("C1 7500");
        assertThat(coop.balances()).containsExactly("C1 11920");
    }

    @OnBothDatabases
    void withoutARetryDayTheFirstFailureEndsDirectDebit(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1).readings("june", june(1, 100));
        kenshin.edit("tariffs/coop.yaml", "retry_day: 19, ", "");
        coop.night("2024-07-29", 0);

        coop.answer("20240805", 1).night("2024-08-09", 0);

        assertThat(coop.run("account C1", 0).out()).contains("Balance: 4,420").doesNotContain("tried again");
        assertThat(kenshin.bankFiles()).hasSize(1);
    }

    @OnBothDatabases
    void creditsReduceTheNextDebitAndAnEndedContractsAreRefunded(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3)
                .contracts("ended", member(3, 3, "2020-01-01", "2024-06-10"))
                .readings("all", june(1, 100), july(1, 100), june(2, 100), july(2, 100), june(3, 100))
                .payments("a", "P1,C1,2024-07-20,1000", "P2,C2,2024-07-20,5000", "P3,C3,2024-07-20,5000");
        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 3200");
        assertThat(coop.export("refunds", "contract_id refund")).containsExactly("C3 800");

        coop.answer("20240805")
                .payments(
                        "b",
                        "P1,C1,2024-07-20,1000",
                        "P2,C2,2024-07-20,5001",
                        "R1,C3,2024-08-20,-800",
                        "P8,C9,2024-08-20,1",
                        "P9,C1,2024-08-30,1")
                .night("2024-08-29", 3);

        assertThat(coop.holds())
                .containsExactly(
                        "future_date payments/b.csv 6",
                        "reference_reused payments/b.csv 3",
                        "unknown_contract payments/b.csv 5");
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 3400", "C3 0");
        // Both were named by a rejected row, and so have waited for the next date.
        coop.export("holds", "id").forEach(id -> coop.run("holds discard " + id + " --reason mistake", 0));
        coop.night("2024-09-30", 0);
        assertThat(coop.bankFile("20241007").amounts()).containsExactly("C1 4200", "C2 3400");
        assertThat(kenshin.export("refunds")).isEmpty();
    }

    @OnBothDatabases
    void lateInvoicesAndMissedDatesMoveToTheNextOpenDate(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("a", june(1, 100));
        coop.night("2024-07-28", 0);
        assertThat(kenshin.bankFiles()).isEmpty();

        assertThat(coop.readings("b", june(2, 200)).night("2024-08-06", 0).err())
                .contains("the debit date 2024-08-05 passed with no file", "move to 2024-09-05");
        coop.run("debit --date 2024-09-05", 0);
        coop.readings("c", june(3, 300)).night("2024-08-07", 0);

        assertThat(coop.export("invoices", "contract_id due_date"))
                .containsExactly("C1 2024-08-05", "C2 2024-09-05", "C3 2024-10-07");
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 4200", "C2 7500");
        assertThat(coop.night("2024-10-01", 0).err())
                .contains("after its cut-off, 2024-09-30", "The result of coop-20240905.txt");
        assertThat(coop.bankFile("20241007").amounts())
                .as("no result, so no second file")
                .containsExactly("C3 10800");
    }

    @OnBothDatabases
    void theFileFollowsTheAccountInForceOnTheDebitDate(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 4)
                .contracts("kanji", member(4).replace("ミホン", "見本"))
                .readings("june", june(1, 100), june(2, 100), june(3, 100), june(4, 100))
                .readings("july", july(1, 100), july(2, 100), july(3, 100));
        assertThat(coop.night("2024-07-29", 3).err()).contains("Contract C4: the account holder cannot be written");
        assertThat(coop.bankFile("20240805").newCodes()).isEqualTo("111");

        coop.answer("20240805")
                .contracts(
                        "later",
                        member(2, 2, "2024-09-01", "").replace(",0000002,", ",0000022,"),
                        member(3, 3, "2024-09-01", "").replace("debit", "transfer"),
                        member(4));
        assertThat(coop.night("2024-08-29", 0).err()).contains("C3 now pays by transfer");

        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 4200", "C22 4200", "C4 4200");
        assertThat(coop.bankFile("20240905").newCodes()).isEqualTo("021");
    }

    @OnBothDatabases
    void theJournalKeepsLevySubsidyAndTaxApartAndChargesOutOfTheDebit(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1)
                .table("rates/subsidy", "from_month,to_month,yen_per_kwh", "2024-06,2024-06,2")
                .readings("june", june(1, 100))
                .table(
                        "charges/a",
                        "reference,contract_id,date,amount,description,taxable",
                        "K1,C1,2024-07-01,5500,=工事費,true",
                        "K2,C1,2024-07-02,1000,損害金,false");
        coop.night("2024-07-29", 0);
        coop.answer("20240805").payments("a", "P1,C1,2024-08-01,6000").night("2024-08-06", 0);

        assertThat(coop.export("journal", "entry_id account debit credit"))
                .containsExactly(
                        "202406-C1-1 receivable 4000 0",
                        "202406-C1-1 sales 0 3537",
                        "202406-C1-1 levy 0 300",
                        "202406-C1-1 subsidy 200 0",
                        "202406-C1-1 tax 0 363",
                        "CHG-K1 receivable 5500 0",
                        "CHG-K1 tax 0 500",
                        "CHG-K1 other_income 0 5000",
                        "CHG-K2 receivable 1000 0",
                        "CHG-K2 other_income 0 1000",
                        "DD-20240805-coop-C1 receivable 0 4000",
                        "DD-20240805-coop-C1 bank 4000 0",
                        "PAY-P1 receivable 0 6000",
                        "PAY-P1 bank 6000 0");
        assertThat(coop.export("journal --month 2024-07", "memo"))
                .contains("'=工事費")
                .hasSize(10);
        assertThat(coop.export("balances --month 2024-07", "balance")).containsExactly("10500");
        assertThat(coop.export("overdue", "overdue since")).containsExactly("500 2024-08-01");
    }
}
