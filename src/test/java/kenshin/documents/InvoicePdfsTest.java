package kenshin.documents;

import static kenshin.documents.Members.billedForJune;
import static kenshin.documents.Members.contracts;
import static kenshin.documents.Members.point;
import static kenshin.documents.Members.reading;
import static kenshin.documents.Members.readings;
import static kenshin.documents.Members.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.nightly.Workspace;
import kenshin.store.SafeFiles;
import org.junit.jupiter.api.Test;

class InvoicePdfsTest {
    private static final Pattern LINE_AMOUNT = Pattern.compile("(▲?[0-9,]+\\.[0-9]{2})(?= [^0-9▲]|$)");

    @OnBothDatabases
    void everyAcceptanceBillIsReadBackAndItsLinesAddUp(Installation kenshin) {
        Path cases = Installation.ACCEPTANCE.resolve("monthly");
        kenshin.withTerms()
                .copy(cases.resolve("contracts"), "contracts")
                .copy(cases.resolve("readings"), "readings")
                .nightly("2026-12-01")
                .expect(0);
        List<Map<String, String>> expected = Result.rowsOf(Installation.read(cases.resolve("expected.csv")));

        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            for (Map<String, String> bill : expected) {
                String number = bill.get("billing_month").replace("-", "") + "-" + bill.get("contract_id") + "-1";
                Printed page = new Printed(kenshin.root().resolve(number + ".pdf"));
                SafeFiles.write(
                        page.file(), out -> workspace.get(InvoicePdfs.class).write(number, null, out));
                String text = page.text();

                assertThat(text)
                        .contains(
                                String.format(
                                        Locale.ROOT,
                                        "10%%対象 %,d円 うち消費税等 %,d円",
                                        Long.valueOf(bill.get("total")),
                                        Long.valueOf(bill.get("tax"))),
                                "ご使用量 " + bill.get("kwh") + " kWh");
                assertThat(sumOfLines(text)).as(number).isEqualByComparingTo(bill.get("total"));
                assertThat(page.pages()).isOne();
            }
        }
        assertThat(expected).hasSize(29);
    }

    @OnBothDatabases
    void anInvoiceHasAllThatAQualifiedInvoiceNeeds(Installation kenshin) throws IOException {
        billedForJune(kenshin, row(1)).run("documents --month 2024-06").expect(0);
        Printed page = Printed.invoice(kenshin, "202406-C1-1");

        assertThat(page.text())
                .contains(
                        "サンプル生協（九州） 登録番号 T8000000000001",
                        "発行日 2024年6月10日",
                        "10%対象 7,225円 うち消費税等 656円",
                        "ご使用期間 2024年5月10日～6月9日（31日間）",
                        "検針日 2024年6月10日",
                        "ご契約 きほんメニュー 30A",
                        "09-0000-0000-0000-0000-0001",
                        "基本料金（30A） 1か月 891.00 891.00",
                        "電力量料金 第2段階 121～300kWh 140 kWh 23.06 3,228.40",
                        "燃料費調整額 260 kWh 2.41 626.60",
                        "国の支援による値引き 260 kWh ▲1.80 ▲468.00",
                        "再生可能エネルギー発電促進賦課金 260 kWh 3.49 907.00",
                        "燃料調整 2.41 離島ユニバーサルサービス調整 0.00",
                        "振替日 2024年8月13日（火） 振替額 7,225円 振替口座 0009-001-****321")
                .doesNotContain("7654321");
        assertThat(page.within(23, 14, 82, 38)).as("the envelope's window").isEqualTo("〒000-1234サンプル市1-2-3サンプル花子様");
        assertThat(page.within(0, 0, 120, 62)).as("around the window").isEqualTo(page.within(23, 14, 82, 38));
        assertThat(page.misplaced()).isEmpty();
        assertThat(Files.getPosixFilePermissions(page.file())).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @OnBothDatabases
    void aPastInvoiceKeepsItsBytesWhateverHappensLater(Installation kenshin) {
        readings(contracts(kenshin, row(1)), "may", reading(1, "2024-05", 260))
                .nightly("2024-05-10")
                .expect(0);
        readings(kenshin, "june", reading(1, "2024-06", 260))
                .nightly("2024-06-10")
                .expect(0);
        kenshin.run("documents --month 2024-06").expect(0);
        Map<String, String> issued = Printed.filesIn(kenshin, "2024-06");

        kenshin.edit("tariffs/kyushu.yaml", "サンプル生協（九州）", "サンプル連合").edit("contracts/contracts.csv", "花子", "太郎");
        readings(kenshin, "later", reading(1, "2024-05", 300), reading(1, "2024-07", 260))
                .nightly("2024-07-08");
        kenshin.nightly("2024-07-10");
        kenshin.run("rebill --month 2024-05 --reason misread").expect(0);
        kenshin.answer("kyushu-20240716.txt", debit -> true).nightly("2024-07-18");
        kenshin.nightly("2024-08-05");
        kenshin.answer("kyushu-20240813.txt", debit -> false).nightly("2024-08-15");
        kenshin.run("documents --month 2024-06").expect(0);

        assertThat(Printed.filesIn(kenshin, "2024-06")).isEqualTo(issued);
        assertThat(Printed.invoice(kenshin, "202406-C1-1").text())
                .contains("2024年5月分 電気料金 7月16日 振替予定 6,806円", "前月 260 kWh");
        try (Workspace workspace = Workspace.toRead(kenshin.storage(), Clock.systemUTC())) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            assertThat(workspace.get(InvoicePdfs.class).write("202406-C2-1", null, out))
                    .isFalse();
            assertThat(workspace.get(InvoicePdfs.class).write("202406-C1-1", null, out))
                    .isTrue();
            assertThat(Printed.invoice(kenshin, "202406-C1-1").file()).hasBinaryContent(out.toByteArray());
        }
    }

    @OnBothDatabases
    void theChartHasThirteenMonthsOfThisContractAndNoneOfTheHouseholdBefore(Installation kenshin) {
        contracts(
                kenshin,
                row(1),
                row(2).replace("2019-10-01,", "2019-10-01,2024-05-10"),
                row(3).replace(point(3), point(2)).replace("2019-10-01", "2024-05-10"));
        Stream<String> history = IntStream.range(0, 14)
                .mapToObj(back ->
                        reading(1, YearMonth.of(2024, 6).minusMonths(back).toString(), 400 + back));
        readings(
                        kenshin,
                        "all",
                        Stream.concat(history, Stream.of(reading(2, "2024-05", 387), reading(2, "2024-06", 260)))
                                .toArray(String[]::new))
                .nightly("2024-06-10")
                .expect(0);

        kenshin.run("documents --month 2024-06").expect(0);

        String chart = Printed.invoice(kenshin, "202406-C1-1").text();
        assertThat(chart)
                .containsSubsequence("月ごとのご使用量", "412", "411", "406", "401", "400", "前月 401 kWh 前年同月 412 kWh")
                .doesNotContain("413");
        assertThat(Printed.invoice(kenshin, "202406-C3-1").text())
                .contains("前月 ―")
                .doesNotContain("387", "5月分");
    }

    @OnBothDatabases
    void prorationAndAnEstimateAreExplained(Installation kenshin) {
        contracts(
                kenshin,
                row(1),
                row(1).replace("30A,2019-10-01", "50A,2024-05-21"),
                row(2).replace("2019-10-01", "2024-05-21"),
                row(3));
        readings(
                        kenshin,
                        "all",
                        reading(1, "2024-06", 310),
                        point(2) + ",2024-05-21,2024-06-10,100",
                        reading(3, "2024-05", 300))
                .nightly("2024-06-10")
                .expect(0);
        kenshin.run(
                        "estimate C3 --basis previous-month --period-start 2024-05-10 --reading-date 2024-06-10 --reason broken")
                .expect(0);
        kenshin.run("bill").expect(0);

        kenshin.run("documents --month 2024-06").expect(0);

        // 891 × 11 ÷ 31, 1,485 × 20 ÷ 31 and 891 × 20 ÷ 31, each cut to the sen.
        assertThat(Printed.invoice(kenshin, "202406-C1-1").text())
                .contains(
                        "5月10日～5月20日 きほんメニュー 30A 110 kWh 基本料金（30A） 11/31日 891.00 316.16",
                        "5月21日～6月9日 きほんメニュー 50A 200 kWh 基本料金（50A） 20/31日 1,485.00 958.06");
        assertThat(Printed.invoice(kenshin, "202406-C2-1").unspaced())
                .contains("20/31日891.00574.83", "ご契約の開始により、ご使用期間が20日間", "31日を1か月として日割り");
        assertThat(Printed.invoice(kenshin, "202406-C3-1").unspaced())
                .contains("310kWh（協定値）", "前月の実績", "300kWh÷30日×31日");
    }

    @Test
    void longNamesAndManyLinesStayClearOfEachOther() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            String name = "特定非営利活動法人サンプル地域福祉推進協議会".repeat(3);
            String address = "サンプル県サンプル郡サンプル町大字見本字例示1234番地の56 サンプルレジデンス東棟1203号室".repeat(3);
            List<String> rows = new ArrayList<>(List.of(row(1, name, address), row(2), row(3)));
            IntStream.rangeClosed(1, 3).forEach(change -> rows.add(changed(2, change)));
            IntStream.rangeClosed(1, 9).forEach(change -> rows.add(changed(3, change)));
            billedForJune(kenshin, rows.toArray(String[]::new));

            for (String font : List.of("", " --font standard")) {
                kenshin.run("documents --month 2024-06" + font).expect(0);

                assertThat(Printed.invoice(kenshin, "202406-C1-1").within(23, 14, 82, 38))
                        .isEqualTo("〒000-1234" + address.replace(" ", "") + name + "様");
                assertThat(Printed.invoice(kenshin, "202406-C2-1").pages()).isOne();
                assertThat(Printed.invoice(kenshin, "202406-C3-1").pages()).isEqualTo(2);
                for (Map<String, String> invoice : kenshin.export("invoices")) {
                    Printed printed = Printed.invoice(kenshin, invoice.get("invoice_no"));
                    assertThat(printed.misplaced()).isEmpty();
                    assertThat(sumOfLines(printed.text())).isEqualByComparingTo(invoice.get("total"));
                }
            }
        }
    }

    private static String changed(int member, int change) {
        return row(member)
                .replace(
                        "30A,2019-10-01",
                        (change % 2 == 0 ? "30A," : "40A,")
                                + LocalDate.of(2024, 5, 10).plusDays(3L * change));
    }

    /** The last figure of each row under the table's heading, on each page that has one. */
    private static BigDecimal sumOfLines(String text) {
        return Pattern.compile("金額\\(円\\) (.*?) (ご請求金額|月ごとのご使用量)")
                .matcher(text)
                .results()
                .flatMap(table -> LINE_AMOUNT
                        .matcher(table.group(1).replace(" 5月", " /").replace(" 6月", " /"))
                        .results())
                .map(amount -> new BigDecimal(amount.group(1).replace(",", "").replace("▲", "-")))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
