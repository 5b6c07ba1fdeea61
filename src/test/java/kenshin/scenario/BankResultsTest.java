package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class BankResultsTest {
    /** June's file asks for 4,200, 7,500 and 10,800 yen on 5 August. */
    private static Coop withJuneAtTheBank(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 3).readings("june", june(1, 100), june(2, 200), june(3, 300));
        coop.night("2024-07-29", 0);
        return coop;
    }

    @OnBothDatabases
    void aResultThatIsNotExactlyTheRequestsIsRefusedAndPostsNothing(Installation kenshin) {
        Coop coop = withJuneAtTheBank(kenshin.withChunksOf(2));
        BankFile request = coop.bankFile("20240805");
        String good = request.result(member -> member == 2);
        List<String> data = request.records('2');
        coop.bank("amount", resultOf(request, "0000010800", "0000010801"))
                .bank("consignor", resultOf(request, "19100000000001", "19100000000002"))
                .bank("customer", resultOf(request, "0".repeat(19) + "3", "0".repeat(19) + "4"))
                .bank("cut", good.substring(0, 3 * 122))
                .bank("day", resultOf(request, "0805", "0806"))
                .bank("missing", resultOf(request, data.get(2) + "\r\n", ""))
                .bank("request", request.text())
                .bank("second-group", withoutEnd(good) + resultOf(request, "0805", "0905"))
                .bank("trailer", good.replace("000001000000007500", "000001000000007501"))
                .bank("twice", resultOf(request, data.get(2), data.get(1)));

        assertThat(coop.night("2024-08-06", 1).err())
                .contains(
                        "amount.txt:4: Customer number 3 with 10,801 yen is not in the request",
                        "consignor.txt:5: No request was written for consignor 0000000002",
                        "customer.txt:4: Customer number 4",
                        "day.txt:5: No request was written for consignor 0000000001 on 8/6",
                        "missing.txt:4: The result has 2 records",
                        "request.txt:5: This is a request file",
                        "second-group.txt:10: No request",
                        "twice.txt:4: Customer number 2 appears twice");
        assertThat(coop.export("holds", "file")).hasSize(10).contains("bank/cut.txt", "bank/trailer.txt");
        assertThat(coop.balances()).containsExactly("C1 4200", "C2 7500", "C3 10800");
    }

    @OnBothDatabases
    void aResultIsPostedOnceWhateverItsLineEndsAndNeverBeforeItsDay(Installation kenshin) {
        Coop coop = withJuneAtTheBank(kenshin);
        String result = coop.bankFile("20240805").result(member -> member == 2);

        assertThat(coop.bank("crlf", result).night("2024-08-02", 1).err()).contains("after today");
        coop.bank("lf", result.replace("\r", "")).bank("none", result.replace("\r\n", "") + "\u001a");
        assertThat(coop.night("2024-08-06", 0).out()).contains("none.txt: this result is already posted");
        assertThat(coop.answer("20240805").night("2024-08-07", 1).err()).contains("already has a different result");

        assertThat(coop.balances()).containsExactly("C1 0", "C2 7500", "C3 0");
    }

    @OnBothDatabases
    void aDateWithTooManyRecordsIsSplitAndItsPartsMayComeBackInOneFile(Installation kenshin) {
        System.setProperty("kenshin.records-per-file", "1");
        Coop coop;
        try {
            coop = withJuneAtTheBank(kenshin);
        } finally {
            System.clearProperty("kenshin.records-per-file");
        }
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 4200");
        assertThat(coop.bankFile("20240805-2").amounts()).containsExactly("C2 7500");
        assertThat(coop.bankFile("20240805-3").amounts()).containsExactly("C3 10800");

        String third = coop.bankFile("20240805-3").result(member -> true);
        coop.bank("groups", withoutEnd(third) + coop.bankFile("20240805").result(member -> false));
        coop.night("2024-08-09", 0);

        assertThat(coop.balances()).containsExactly("C1 0", "C2 7500", "C3 10800");
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C3 10800");
    }

    @OnBothDatabases
    void aFileThatWasNeverSentIsAskedForOnTheNextDateAsAFirstDebit(Installation kenshin) {
        Coop coop = withJuneAtTheBank(kenshin);

        String result = coop.bankFile("20240805").result(member -> false);
        coop.run("debit --date 2024-08-05 --not-sent coop", 2);
        coop.run("debit --date 2024-08-05 --not-sent coop --reason missed", 0);
        coop.run("debit --date 2024-08-05 --not-sent coop --reason again", 2);
        assertThat(coop.run("debit --date 2024-08-05", 0).text()).contains("never sent");
        coop.readings("july", july(1, 100)).night("2024-08-29", 0);

        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C1 8400", "C2 7500", "C3 10800");
        assertThat(coop.bankFile("20240905").newCodes()).isEqualTo("111");
        assertThat(coop.bank("late", result).night("2024-08-30", 1).err()).contains("declared not sent");
        assertThat(coop.export("audit", "operator action subject reason"))
                .containsExactly("tester not-sent coop-20240805.txt missed");
    }

    private static String resultOf(BankFile request, String old, String replacement) {
        assertThat(request.text()).contains(old);
        return new BankFile(request.text().replace(old, replacement)).result(member -> false);
    }

    private static String withoutEnd(String file) {
        return file.substring(0, file.length() - 122);
    }
}
