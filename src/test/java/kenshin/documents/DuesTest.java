package kenshin.documents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static kenshin.documents.Members.JUNE;
import static kenshin.documents.Members.billedForJune;
import static kenshin.documents.Members.contracts;
import static kenshin.documents.Members.correctJune;
import static kenshin.documents.Members.reading;
import static kenshin.documents.Members.readings;
import static kenshin.documents.Members.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/**
 * What an invoice says will be debited is held against the bank file that follows. By the sum in {@link Members}, June
 * costs 8,612 yen at 310 kWh and 5,596 at 200. At 260 kWh, May costs 6,806 and July 7,667.
 */
class DuesTest {
    @OnBothDatabases
    void aCorrectionBeforeTheBankFileTakesTheOldInvoicesPlace(Installation kenshin) {
        correctJune(billedForJune(kenshin, row(1)), "2024-06-20", 310);

        assertThat(printed(kenshin, "202406-C1-2").text())
                .contains(
                        "訂正版",
                        "2024年6月10日発行の請求書 202406-C1-1 を取り消します",
                        "訂正前 260 kWh 7,225円 656円 訂正後 310 kWh 8,612円 782円 差額 +50 kWh +1,387円 +126円",
                        "振替額 8,612円");
        assertThat(Printed.invoice(kenshin, "202406-C1-1").unspaced()).contains("取消済み", "振替額―", "訂正後の請求書202406-C1-2");
        assertThat(debited(kenshin, "2024-08-05", "20240813")).containsExactly(8_612L);
    }

    @OnBothDatabases
    void aCorrectionAfterTheBankFileAsksOnlyForTheDifference(Installation kenshin) {
        readings(billedForJune(kenshin, row(1)), "july", reading(1, "2024-07", 260))
                .nightly("2024-07-10")
                .expect(0);
        assertThat(debited(kenshin, "2024-08-05", "20240813")).containsExactly(7_225L);
        correctJune(kenshin, "2024-08-08", 310);

        assertThat(printed(kenshin, "202406-C1-2").text())
                .contains(
                        "振替日 2024年9月13日（金） 振替額 9,054円",
                        "今回のご請求金額 8,612円 訂正前のご請求分から充当 ▲7,225円 2024年7月分 電気料金 あわせて振替 7,667円 9月13日の振替額 9,054円",
                        "2024年6月分 電気料金（訂正前） 8月13日 振替予定 7,225円");
        assertThat(debited(kenshin, "2024-09-06", "20240913")).containsExactly(9_054L);
    }

    @OnBothDatabases
    void whatWasCollectedInExcessIsShownAndComesOffTheNextDebit(Installation kenshin) {
        debited(billedForJune(kenshin, row(1)), "2024-08-05", "20240813");
        kenshin.answer("kyushu-20240813.txt", debit -> false)
                .nightly("2024-08-15")
                .expect(0);
        correctJune(kenshin, "2024-08-16", 200);
        readings(kenshin, "july", reading(1, "2024-07", 260))
                .nightly("2024-08-17")
                .expect(0);

        assertThat(printed(kenshin, "202406-C1-2").text())
                .contains("今回のお支払いはありません 振替額 0円", "差額 ▲60 kWh ▲1,629円", "充当します） 1,629円");
        assertThat(printed(kenshin, "202407-C1-1").text())
                .contains("今回のご請求金額 7,667円 お預り金から充当 ▲1,629円 9月13日の振替額 6,038円", "前月 200 kWh");
        assertThat(debited(kenshin, "2024-09-06", "20240913")).containsExactly(6_038L);
    }

    @OnBothDatabases
    void aCreditGoesToTheEarlierDebitFirst(Installation kenshin) {
        readings(contracts(kenshin, row(1)), "may", reading(1, "2024-05", 260))
                .nightly("2024-05-10")
                .expect(0);
        kenshin.write("payments/early.csv", "reference,contract_id,date,amount", "P1,C1,2024-06-01,1000");
        readings(kenshin, "june", reading(1, "2024-06", 260))
                .nightly("2024-06-10")
                .expect(0);

        assertThat(printed(kenshin, "202406-C1-1").text())
                .contains("8月13日の振替額 " + JUNE, "2024年5月分 電気料金の残額 7月16日 振替予定 5,806円");
        assertThat(debited(kenshin, "2024-07-08", "20240716")).containsExactly(5_806L);
        assertThat(debited(kenshin, "2024-08-05", "20240813")).containsExactly(7_225L);
    }

    @OnBothDatabases
    void aFailedDebitIsCarriedIntoTheNextOrAskedForByTransfer(Installation kenshin) {
        readings(contracts(kenshin, row(1)), "may", reading(1, "2024-05", 260))
                .edit("tariffs/kyushu.yaml", "  phone:", "  transfer_to: サンプル銀行 本店\n  phone:");
        Installation retrying = kenshin.twin().edit("tariffs/kyushu.yaml", "day: 13,", "day: 13, retry_day: 19,");
        for (Installation each : List.of(kenshin, retrying)) {
            each.nightly("2024-05-10").expect(0);
            debited(each, "2024-07-08", "20240716");
            readings(each, "june", reading(1, "2024-06", 260))
                    .answer("kyushu-20240716.txt", debit -> true)
                    .nightly("2024-07-18");
        }

        assertThat(printed(kenshin, "202406-C1-1").text())
                .contains("振替額 " + JUNE, "2024年5月分 電気料金 お振り込みください 6,806円", "お振込先：サンプル銀行 本店");
        assertThat(debited(kenshin, "2024-08-05", "20240813")).containsExactly(7_225L);
        assertThat(printed(retrying, "202406-C1-1").text()).contains("2024年5月分 電気料金 あわせて振替 6,806円 8月13日の振替額 14,031円");
        assertThat(debited(retrying, "2024-08-05", "20240813")).containsExactly(14_031L);
    }

    @OnBothDatabases
    void aDebitWhoseResultIsNotYetKnownIsShownAsAwaitedEvenOnceItHasFailed(Installation kenshin) throws IOException {
        readings(contracts(kenshin, row(1)), "may", reading(1, "2024-05", 260))
                .write("settings.yaml", "import: {settle_seconds: 0}", "bank: {result_codes: {N: not_yet_known}}");
        debited(kenshin, "2024-07-08", "20240716");
        Path result =
                kenshin.answer("kyushu-20240716.txt", debit -> true).input().resolve("bank/kyushu-20240716.txt");
        Files.writeString(
                result, Files.readString(result, ISO_8859_1).replaceFirst("(?md)^(2.{110}).", "$1N"), ISO_8859_1);
        readings(kenshin, "june", reading(1, "2024-06", 260))
                .nightly("2024-07-18")
                .expect(0);
        kenshin.answer("kyushu-20240716.txt", debit -> true)
                .nightly("2024-07-19")
                .expect(0);

        assertThat(printed(kenshin, "202406-C1-1").text()).contains("2024年5月分 電気料金 7月16日 振替結果を確認中 6,806円");
    }

    @OnBothDatabases
    void aTransferNamesNoAccountThatTheTariffDoesNot(Installation kenshin) {
        billedForJune(kenshin, row(1).replaceFirst("debit,.*", "transfer,,,,,"));

        assertThat(printed(kenshin, "202406-C1-1").unspaced())
                .contains("お支払期限2024年8月13日（火）お振込額7,280円", "お振込先サンプル生協（九州）までお問い合わせください")
                .doesNotContain("振替");
    }

    private static Printed printed(Installation kenshin, String number) {
        kenshin.run("documents --contract C1 --month %s-%s".formatted(number.substring(0, 4), number.substring(4, 6)))
                .expect(0);
        Printed printed = Printed.invoice(kenshin, number);
        assertThat(printed.misplaced()).isEmpty();
        return printed;
    }

    /** The amounts of the file that the night writes: columns 81 to 90 of each data record. */
    private static List<Long> debited(Installation kenshin, String night, String debitDate) {
        kenshin.nightly(night).expect(0);
        String records = requireNonNull(kenshin.bankFiles().get("kyushu-" + debitDate + ".txt"))
                .replace("\r\n", "");
        return IntStream.range(0, records.length() / 120)
                .filter(index -> records.charAt(120 * index) == '2')
                .mapToObj(index -> Long.valueOf(records.substring(120 * index + 80, 120 * index + 90)))
                .toList();
    }
}
