package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.store.SafeFiles;

/** Members whom the bank already knows. On {@link Coop}'s plan, 100 kWh cost 4,200 yen. */
class BankNumbersTest {
    private static final String COLUMNS = Coop.CONTRACT_COLUMNS + ",bank_customer_no,mandate";
    private static final String LARGE = "98765432109876543219";

    @OnBothDatabases
    void filesAndResultsGoByTheNumberThatWasSent(Installation kenshin) {
        Coop coop = Coop.of(kenshin.withChunksOf(2), 0)
                .table(
                        "contracts/all",
                        COLUMNS,
                        member(1) + ",0012345678,existing",
                        member(2) + ",,",
                        member(3) + "," + LARGE + ",既存",
                        member(4) + ",2,",
                        member(5) + ",,pending")
                .readings("june", june(1, 100), june(2, 100), june(3, 100), june(4, 100), june(5, 100));
        coop.night("2024-07-29", 0);
        // C4 has stated C2's running number, which the bank had never seen.
        assertThat(sent(coop, "20240805")).containsExactly("1 0 12345678", "2 1 9000000002", "3 0 " + LARGE, "4 1 2");

        String withdrawn = coop.bankFile("20240805").result(Set.of(1, 2, 3)::contains);
        coop.table("contracts/typo", COLUMNS, member(4) + ",44,");
        assertThat(coop.run("import --input INPUT", 0).text()).contains("C4 gets another customer number");
        coop.run("debit --date 2024-08-05 --rebuild coop --reason typo", 0);
        assertThat(sent(coop, "20240805")).endsWith("4 1 44");

        coop.bank("wrong", coop.bankFile("20240805").result(member -> false).replace(LARGE, "%020d".formatted(3)));
        assertThat(coop.night("2024-08-06", 1).text()).contains("bank/wrong.txt");
        coop.remove("bank/wrong.txt").answer("20240805", 3).night("2024-08-09", 0);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 4200", "C4 0", "C5 4200");
        assertThat(sent(coop, "20240819")).containsExactly("3 0 " + LARGE);

        Path late = kenshin.root().resolve("late.txt");
        SafeFiles.write(late, out -> out.write(withdrawn.getBytes(StandardCharsets.ISO_8859_1)));
        kenshin.run("replace-result --withdrawn coop-20240805.withdrawn-1.txt --reason sent", late.toString());
        assertThat(coop.balances()).contains("C4 -4200");
        coop.run("reconcile --month 2024-06", 0);
        sendTheMasterAgain(coop);
    }

    private static void sendTheMasterAgain(Coop coop) {
        coop.contracts("bare", member(1), member(2), member(3), member(5))
                .table(
                        "contracts/wrong",
                        COLUMNS,
                        member(6) + ",12345678,",
                        member(7) + ",9000000002,",
                        member(8) + ",12345678901234500000,",
                        member(9) + ",1.23E+19,")
                .readings("july", july(1, 100), july(2, 100), july(3, 100), july(5, 100), july(8, 100))
                .answer("20240819");
        assertThat(coop.night("2024-08-20", 3).text())
                .contains(
                        "The mandate of C5 stays pending",
                        "C6 would go to the bank under the same customer number as C1",
                        "C7 would go to the bank under the same customer number as C2");
        assertThat(coop.export("holds", "reason line"))
                .containsExactly(
                        "contract_rejected 6",
                        "customer_no_unusable 2",
                        "customer_no_unusable 3",
                        "customer_no_unusable 4",
                        "unreadable_row 5");
        assertThat(coop.export("invoices --month 2024-07", "contract_id payment_method"))
                .contains("C5 transfer");

        coop.table(
                        "contracts/wrong",
                        COLUMNS,
                        member(6) + ",6,",
                        member(7) + ",7,",
                        member(8) + ",123456789012345-00000,existing",
                        member(9) + ",,",
                        member(5) + ",,new")
                .readings("late", june(6, 100))
                .night("2024-08-29", 0);
        assertThat(sent(coop, "20240905"))
                .containsExactly("1 0 12345678", "2 0 9000000002", "3 0 " + LARGE, "6 1 6", "8 0 12345678901234500000");
        coop.run("reconcile --month 2024-07", 0);

        coop.kenshin().tamper("update debit_record set sent_no = '1' where contract_id = 'C1'");
        assertThat(coop.kenshin().run("reconcile --month 2024-07").exitCode()).isNotZero();
    }

    /** Each record's member, 新規コード and 顧客番号, by byte position. */
    private static List<String> sent(Coop coop, String date) {
        return coop.bankFile(date).records('2').stream()
                .map(line -> Integer.parseInt(line.substring(43, 50)) + " " + line.charAt(90) + " "
                        + line.substring(91, 111).replaceFirst("^0+", ""))
                .toList();
    }
}
