package kenshin.scenario;

import static kenshin.formats.table.Xlsx.formula;
import static kenshin.scenario.Coop.point;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.formats.table.Xlsx;

/** A night on workbooks as a billing team keeps them. 30A costs 900 yen, and each kWh 33. */
class SpreadsheetNightTest {
    private static final String ID = "\"C\"0";
    private static final String DATE = "yyyy\"年\"m\"月\"d\"日\"";
    private static final String YEN = "\"¥\"#,##0;[Red]\"¥\"\\-#,##0";
    /** 2024-05-10 and 2024-06-10, as a spreadsheet counts. */
    private static final int MAY = 45422;

    private static final int JUNE = 45453;

    @OnBothDatabases
    void aNightOnWorkbooksAndResultsEndsWithTheRightBillsAndBankFile(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 0)
                .remove("contracts/all.csv")
                .bytes("contracts/契約.xlsx", contracts())
                .bytes("readings/検針.xlsx", readings())
                .bytes("readings/出力.xlsx", exported(0).awaitingCalculation().bytes())
                .bytes("readings/異常.xlsx", endlessNames())
                .bytes("payments/入金.xlsx", payments())
                .bytes("charges/手数料.xlsx", charges());

        assertThat(coop.night("2024-06-11", 1).err())
                .containsPattern("異常.xlsx.*XML that no spreadsheet writes")
                .containsPattern("出力.xlsx.*formula whose result was not saved")
                .containsPattern("検針.xlsx.*Hidden rows were read");
        // 26 x 10, 30 x 10 and 260.3 kWh, which is billed as 260.
        assertThat(coop.export("invoices", "contract_id total")).containsExactly("C1 9480", "C2 10800", "C3 9480");

        // The remedies: the one workbook is removed, and a spreadsheet calculates and saves the other.
        coop.remove("readings/異常.xlsx").bytes("readings/出力.xlsx", exported(242).bytes());
        assertThat(kenshin.nightly("2024-07-29").err()).doesNotContain(".xlsx");

        // C1 and C2 each paid 2,000 and were refunded 500; C3 paid 1,500 and owes a fee of 330; C4 used 242 kWh.
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C1 7980", "C2 9300", "C3 8310", "C4 8886");
        assertThat(coop.balances()).containsExactly("C1 7980", "C2 9300", "C3 8310", "C4 8886");
        assertThat(kenshin.bankFiles().get("coop-20240805.txt")).containsPattern("20009.{15}001.{19}10000004");
        assertThat(coop.holds()).isEmpty();

        // An agency lists only what it did not collect, in EBCDIC, with its own codes and without customer numbers.
        kenshin.write("settings.yaml", "import: {settle_seconds: 0}", ResultForm.SETTINGS);
        coop.bank(
                        "結果",
                        new ResultForm(true, true, ResultForm.Numbers.BLANK, true, "", 'N')
                                .answer(coop.bankFile("20240805"), member -> true, member -> "SEEN".charAt(member - 1)))
                .bytes("readings/検針7月.xlsx", july())
                .bytes("payments/入金.xlsx", payments(3000));

        assertThat(coop.night("2024-08-09", 0).err()).contains("is not yet known");

        // C1 was collected. C2 and C3 failed, and C3 has since paid 3,000. Of C4 the agency does not know yet.
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C2 9300", "C3 5310");
        // July: 12 x 10, 20 x 10, 100.4 and 50 kWh.
        assertThat(coop.export("invoices --month 2024-07", "contract_id total"))
                .containsExactly("C1 4860", "C2 7500", "C3 4200", "C4 2550");
        assertThat(coop.balances()).containsExactly("C1 4860", "C2 16800", "C3 9510", "C4 11436");
        List.of("06", "07", "08").forEach(month -> coop.run("reconcile --month 2024-" + month, 0));
    }

    /** A merged multiplier, a noisy formula whose format rounds it, and a hidden row. */
    private static byte[] july() {
        Xlsx sheet = new Xlsx();
        return sheet.row("供給地点特定番号", "前回検針日", "検針日", "前回指示数", "今回指示数", "乗率", "使用量")
                .row(point(1), sheet.number(JUNE, DATE), sheet.number(JUNE + 30, DATE), 126, 138, 10)
                .row(point(2), "", "", 230, 250)
                .row(point(3), "", "", "", "", "", sheet.number("100.39999999999964", "#,##0"))
                .hiddenRow(point(4), "", "", "", "", "", 50)
                .merged("B2:B5", "C2:C5", "F2:F3")
                .bytes();
    }

    /** Ids through formats, and what the members have in common merged down. */
    private static byte[] contracts() {
        Xlsx sheet = new Xlsx().row((Object[]) Coop.CONTRACT_COLUMNS.split(","));
        for (int member = 1; member <= 4; member++) {
            boolean first = member == 1;
            sheet.row(
                    sheet.number(member, ID),
                    point(member),
                    first ? "flat" : "",
                    first ? sheet.number(30, "0\"A\"") : "",
                    "2020/1/1",
                    "",
                    sheet.text("見本 太郎", "@\" 様\""),
                    first ? "口座振替" : "",
                    first ? sheet.number(9, "0000") : "",
                    sheet.number(1, "000"),
                    "普通",
                    sheet.number(member, "000-0000"),
                    "ミホン タロウ");
        }
        return sheet.merged("C2:C5", "D2:D5", "H2:H5", "I2:I5").bytes();
    }

    /** Headings in two tiers, a merged multiplier, a noisy formula and a hidden row. */
    private static byte[] readings() {
        Xlsx sheet = new Xlsx();
        return sheet.row("供給地点特定番号", "前回検針日", "検針日", "計器", "", "", "使用量")
                .row("", "", "", "前回指示数", "今回指示数", "乗率", "(kWh)")
                .row(point(1), sheet.number(MAY, DATE), sheet.number(JUNE, DATE), 100, 126, 10)
                .hiddenRow(point(2), "", "", 200, 230)
                .row(point(3), "", "", 12085.3, 12345.6, "", formula("E5-D5", "260.30000000000109"))
                .merged("A1:A2", "B1:B2", "C1:C2", "D1:F1", "B3:B5", "C3:C5", "F3:F4")
                .bytes();
    }

    private static Xlsx exported(int storedResult) {
        return new Xlsx()
                .row("供給地点特定番号", "前回検針日", "検針日", "使用量")
                .row(point(4), MAY, JUNE, formula("342-100", storedResult), "<c r='XFD2' s='0'/>");
    }

    private static byte[] endlessNames() {
        String names = IntStream.range(0, 3_000).mapToObj("<n%d/>"::formatted).collect(Collectors.joining());
        return exported(1).bytes(Xlsx.SHEET, "<sheetData>", names + "<sheetData>");
    }

    /** One workbook that grows, with what C3 has paid on 7 August. */
    private static byte[] payments(int... inAugust) {
        Xlsx sheet = new Xlsx();
        sheet.row("区分", "整理番号", "契約番号", "日付", "金額")
                .row("返金", sheet.number(1, "\"R\"000"), sheet.number(1, ID), JUNE, sheet.number(500, YEN))
                .row("", sheet.number(2, "\"R\"000"), sheet.number(2, ID), JUNE, sheet.number(500, YEN))
                .row("入金", sheet.number(1, "\"P\"000"), sheet.number(3, ID), JUNE, sheet.number(1500, YEN))
                .row("", sheet.number(2, "\"P\"000"), sheet.number(1, ID), MAY, sheet.number(2000, YEN))
                .row("", sheet.number(3, "\"P\"000"), sheet.number(2, ID), MAY, sheet.number(2000, YEN))
                .merged("A2:A3", "A4:A6");
        for (int yen : inAugust) {
            sheet.row("入金", sheet.number(4, "\"P\"000"), sheet.number(3, ID), "2024/8/7", sheet.number(yen, YEN));
        }
        return sheet.bytes();
    }

    private static byte[] charges() {
        Xlsx sheet = new Xlsx();
        return sheet.row("reference", "contract_id", "date", "amount", "description")
                .row(sheet.number(7, "0000000"), "C3", JUNE, formula("300*1.1", "330.00000000000006"), "再発行手数料")
                .bytes();
    }
}
