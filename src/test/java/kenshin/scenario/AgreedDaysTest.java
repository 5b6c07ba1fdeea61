package kenshin.scenario;

import static kenshin.scenario.BankFileLifeTest.act;
import static kenshin.scenario.BankFileLifeTest.billedForJune;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.store.SafeFiles;

/** Nobody is debited before the day that was agreed. A bill of 200 kWh is 7,500 yen; {@link Coop} has the dates. */
class AgreedDaysTest {
    private static final String PER_FILE = "kenshin.records-per-file";

    @OnBothDatabases
    void neitherARebuildNorALaterAnswerDebitsAnyoneWhoWasGivenMoreTime(Installation kenshin) {
        System.setProperty(PER_FILE, "2");
        try {
            Coop coop = billedForJune(kenshin, 8);
            coop.contracts(
                            "slip",
                            IntStream.of(1, 2, 6)
                                    .mapToObj(n -> Coop.member(n).replace(",0009,", ",10009,"))
                                    .toArray(String[]::new))
                    .night("2024-07-29", 3);
            assertThat(coop.bankFile("20240805-3").amounts()).containsExactly("C8 7500");
            coop.contracts("slip", Coop.member(1), Coop.member(2), Coop.member(6))
                    .run("import --input INPUT", 0);

            assertThat(act(coop, "defer --to 2024-08-20 C1 C1")).containsOnlyOnce("is debited on 2024-09-05");
            assertThat(act(coop, "defer --to 2024-08-20 C1")).contains("done already");
            act(coop, "instalments C2 --count 1 --from 2024-09-05");
            assertThat(act(coop, "defer --to 2024-10-01 C7 C8"))
                    .contains("--rebuild coop")
                    .doesNotContain("is debited on");
            act(coop, "debit --date 2024-08-05 --rebuild coop");

            assertThat(kenshin.bankFiles()).containsOnlyKeys("coop-20240805.txt", "coop-20240805-2.txt");
            assertThat(coop.bankFile("20240805").amounts()).containsExactly("C3 7500", "C4 7500");
            assertThat(coop.bankFile("20240805-2").amounts()).containsExactly("C5 7500", "C6 7500");
            assertThat(SafeFiles.entriesOf(kenshin.home().resolve("out/debit/withdrawn")))
                    .hasSize(3);

            act(coop, "defer --to 2024-10-01 C3 C4");
            coop.answer("20240805").answer("20240805-2").night("2024-08-07", 0);
            act(coop, "reverse DD-20240805-coop-C4");
            for (String part : List.of("20240805", "20240805-2")) {
                coop.bank("again-" + part, coop.bankFile(part).result(member -> member == 3 || member == 5));
                act(coop, "replace-result " + kenshin.input().resolve("bank/again-" + part + ".txt"));
            }
            coop.night("2024-08-09", 0);
            assertThat(coop.bankFile("20240819").amounts()).containsExactly("C5 7500");
            assertThat(coop.export("overdue", "contract_id")).containsExactly("C5");
            coop.answer("20240819").night("2024-08-29", 0);
            assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 7500", "C2 7500");
            coop.run("debit --date 2024-10-07", 0);
            assertThat(coop.bankFile("20241007").amounts()).containsExactly("C3 7500", "C4 7500");
            coop.run("reconcile --month 2024-06", 0);
        } finally {
            System.clearProperty(PER_FILE);
        }
    }

    @OnBothDatabases
    void aBillThatIsCancelledInAFileIsNotAskedForAgainThoughOtherDebtsAreOpen(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 3);
        coop.table(
                        "charges/work",
                        "reference,contract_id,date,amount,description",
                        "K1,C1,2024-07-29,1100,work",
                        "K2,C2,2024-07-29,1100,work",
                        "K3,C3,2024-07-29,1100,work")
                .night("2024-07-29", 0);
        act(coop, "cancel 202406-C1-1");
        act(coop, "debit --date 2024-08-05 --rebuild coop");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 7500", "C3 7500");

        act(coop, "cancel 202406-C2-1");
        act(coop, "cancel 202406-C3-1");
        coop.answer("20240805", 2).night("2024-08-09", 0);
        assertThat(kenshin.bankFiles()).containsOnlyKeys("coop-20240805.txt");
        assertThat(coop.balances()).containsExactly("C1 1100", "C2 1100", "C3 -6400");
        assertThat(coop.run("account C3", 0).out()).doesNotContain("due 2024");
    }

    @OnBothDatabases
    void aSlipInADateIsRefusedOrHasAWayOut(Installation kenshin) {
        Coop coop = billedForJune(kenshin, 3);
        coop.night("2024-07-29", 0);
        coop.answer("20240805", 1, 2).night("2024-08-09", 0);
        coop.answer("20240819", 1, 2).night("2024-08-21", 0);

        assertThat(coop.run("defer --to 2024-10-01 C3 C3 --reason flood", 2).err())
                .contains("C3 owes nothing");
        assertThat(act(coop, "defer --to 2024-10-01 C1 C3"))
                .contains("C1: 7,720 yen is due on 2024-10-01", "C3 owes nothing");
        assertThat(coop.run("account C1", 0).out()).containsPattern("FEE-\\S+ +220 +due 2024-10-01");

        coop.run("instalments C2 --count 2 --from 2023-10-01 --reason slip", 2);
        coop.run("instalments C2 --count 2 --from 2042-10-01 --reason slip", 2);
        act(coop, "defer --to 2025-10-01 C2");
        assertThat(act(coop, "defer --to 2024-10-01 C2"))
                .contains("kenshin instalments C2 --count 1 --from 2024-10-01");
        assertThat(act(coop, "instalments C2 --count 1 --from 2024-10-01"))
                .contains("2024-10-07: 7,720 yen", "7,720 yen falls due earlier");

        act(coop, "write-off C1 --item 202406-C1-1");
        act(coop, "reverse WO-202406-C1-1");
        assertThat(coop.run("account C1", 0).out()).containsSubsequence(" WO-202406-C1-1", " REV-WO-202406-C1-1");

        assertThat(act(coop, "close --month 2014-06")).contains("Nothing was posted in 2014-06");
        assertThat(act(coop, "close --month 2024-06")).doesNotContain("Nothing was posted");
    }
}
