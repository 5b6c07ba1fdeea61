package kenshin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static kenshin.formats.table.Xlsx.formula;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kenshin.core.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value is what the sheet shows, or its row is stopped with the cause. */
class SheetValuesTest {
    private static final Layout LAYOUT = Layout.of(List.of("reference", "kwh", "multiplier"), "multiplier");

    private final Xlsx sheet = new Xlsx();
    private final List<Fault> warnings = new ArrayList<>();

    private Xlsx table() {
        return sheet.row("reference", "kwh", "multiplier");
    }

    private TableFixtures.Outcome<String> read(byte[] bytes) {
        return drain(Table.open(file(bytes), ColumnNames.STANDARD, LAYOUT)
                .warnTo(warnings::add)
                .records(row -> row.required("reference") + " " + row.signed("kwh", Quantity.KWH)
                        + (row.has("multiplier") ? " x" + row.number("multiplier", Quantity.MULTIPLIER) : "")));
    }

    private List<String> warned() {
        warnings.forEach(TableFixtures::assertReadable);
        return warnings.stream()
                .map(fault -> fault.line() + " " + fault.message().key() + " "
                        + fault.message().arguments())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0000000                                 | 123     | 0000123
            0000000_);[Red](0000000)                | 123     | 0000123
            000-0000                                | 600001  | 060-0001
            [<=999]000;[<=9999]000\\-00;000\\-0000  | 600001  | 060-0001
            [<=999]000;[<=9999]000\\-00;000\\-0000  | 60      | 060
            "A"000                                  | 7       | A007
            "A"000                                  | 12345   | A12345
            \\A000"-1"                              | 7       | A007-1
            "2024"0000                              | 15      | 20240015
            [$-411]"No."00#                         | 5       | No.005
            "R-"General                             | 42      | R-42
            00-00-00                                | 1234567 | 123-45-67
            '#,##0'                                 | 1234    | 1234
            [=1]"普通";[=2]"当座";General            | 2       | 当座
            """)
    void anIdIsReadThroughItsFormat(String format, long stored, String shown) {
        assertThat(read(table().row(sheet.number(stored, format), 1).bytes()).only())
                .isEqualTo(shown + " 1");
    }

    @Test
    void aFormatAddsToATextButNotATitle() {
        table().row(sheet.text("007", "\"A\"@"), 1).row(sheet.text("見本", "@\" 様\""), 1);
        assertThat(read(sheet.bytes()).records()).containsExactly("A007 1", "見本 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#,##0.0" kWh"'                   | 1260.5
            '#,##0;[Red]#,##0'                | -500
            '#,##0;"▲ "#,##0'                 | -500
            '_ * #,##0_ ;_ * -#,##0_ ;_ * "-"_ ;_ @_ ' | 0
            00000.0                           | 26.5
            '#.##'                            | 0.25
            0.00E+00                          | 1260
            """)
    void aFormatThatOnlyDressesAQuantityLeavesItAlone(String format, String stored) {
        assertThat(read(table().row("a", sheet.number(stored, format)).bytes()).only())
                .isEqualTo("a " + stored);
        assertThat(warned()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'#,##0,'", "0%", "0\"千\"", "0\"Wh\"", "0\"000\"", "0\\.0", "\"▲\"0"})
    void aFormatThatShowsAnotherQuantityStopsTheRow(String format) {
        assertThat(read(table().row("a", sheet.number(2600, format)).bytes()).faults())
                .containsExactly("2 workbook.scaled");
    }

    @Test
    void binaryArithmeticGivesTheDecimalResultInASheetAndInText() {
        Random random = new Random(16);
        List<String> expected = new ArrayList<>();
        StringBuilder text = new StringBuilder("reference,kwh\n");
        table();
        for (int count = 0; count < 500; count++) {
            BigDecimal before = BigDecimal.valueOf(random.nextInt(999_000_000), 1 + count % 3);
            BigDecimal used = BigDecimal.valueOf(random.nextInt(9_000), 1 + count % 3);
            double noisy = before.add(used).doubleValue() - before.doubleValue();
            sheet.row("a", count % 2 == 0 ? formula("B1-A1", noisy) : noisy);
            text.append("a,").append(BigDecimal.valueOf(noisy).toPlainString()).append('\n');
            expected.add("a " + used.stripTrailingZeros().toPlainString());
        }
        assertThat(read(sheet.bytes()).records()).isEqualTo(expected);
        assertThat(read(text.toString().getBytes(UTF_8)).records()).isEqualTo(expected);
    }

    @Test
    void aResidueIsZeroButARealFractionIsNotRounded() {
        var outcome = read(table().row("a", formula("0.1+0.2-0.3", "5.5511151231257827E-17"))
                .row("b", formula("781/3", "260.33333333333331"))
                .row("c", 260.3001)
                .bytes());
        assertThat(outcome.records()).containsExactly("a 0");
        assertThat(outcome.faults()).containsExactly("3 table.number_range", "4 table.number_range");
    }

    @Test
    void noResultIsTrustedWhereTheWriterAsksForCalculation() {
        table().row("a", formula("342-100", 0)).row("b", formula("342-100", 17)).row("c", 0);
        byte[] bySheet = sheet.bytes(Xlsx.SHEET, "</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad='true'/>");
        assertThat(read(sheet.bytes()).records()).containsExactly("a 0", "b 17", "c 0");
        for (byte[] bytes : List.of(bySheet, sheet.awaitingCalculation().bytes())) {
            assertThat(read(bytes).faults()).containsExactly("2 table.uncalculated", "3 table.uncalculated");
            assertThat(read(bytes).records()).containsExactly("c 0");
        }
    }

    @Test
    void anUncalculatedArrayStopsEveryRowThatItFills() {
        table().row("a", 1, "<c><f t='array' ref='C2:C4'>E2:E4</f><v>0</v></c>")
                .row("b", 1, 0)
                .row("c", 1)
                .row("d", 1, 10);
        var outcome = read(sheet.awaitingCalculation().bytes());
        assertThat(outcome.faults())
                .containsExactly("2 table.uncalculated", "3 table.uncalculated", "4 table.uncalculated");
        assertThat(outcome.records()).containsExactly("d 1 x10");
    }

    @Test
    void aValueMergedDownHoldsForEachRowWhateverLiesUnderIt() {
        table().row("a", 1, 10).row("b", 2).row("c", 3, 99).row("d", 4).merged("C2:C4");
        assertThat(read(sheet.bytes()).records()).containsExactly("a 1 x10", "b 2 x10", "c 3 x10", "d 4");
    }

    @Test
    void anAmountMergedOverTwoRecordsStopsBothButATallRecordIsOne() {
        table().row("a", 500).row("b").row("c", 7, 10, "note").row("", "", "", "more");
        var outcome = read(sheet.merged("B2:B3", "A4:A5", "B4:B5", "C4:C5").bytes());
        assertThat(outcome.faults()).containsExactly("2 workbook.merged_amount", "3 workbook.merged_amount");
        assertThat(outcome.rejected().get(1).cells()).containsEntry("kwh", "#SHARED! 500");
        assertThat(outcome.records()).containsExactly("c 7 x10");
    }

    @Test
    void aValueMergedAcrossTwoColumnsStopsItsRow() {
        assertThat(read(table().row("a", 26).merged("B2:C2").bytes()).faults())
                .containsExactly("2 workbook.merged_across");
    }

    @Test
    void aWideHeadingTakesOneValueAndNeverTheFirstOfTwo() {
        sheet.row("reference", "", "kwh", "", "multiplier")
                .row("a", "", 26, "", 10)
                .row("b", "", 200, 60)
                .row("c", "", "", 60)
                .merged("A1:B1", "C1:D1", "A2:B2", "C2:D2");
        var outcome = read(sheet.bytes());
        assertThat(outcome.records()).containsExactly("a 26 x10");
        assertThat(outcome.faults())
                .containsExactly("3 workbook.split_under_heading", "4 workbook.split_under_heading");
    }

    @Test
    void headingsInTwoTiersAreOneHeader() {
        sheet.row("6月分")
                .row()
                .row("整理番号", "計器", "", "使用量")
                .row("", "番号", "乗率", "(kWh)")
                .row("a", "M1", 10, 26);
        var outcome = read(sheet.merged("A1:D2", "A3:A4", "B3:C3").bytes());
        assertThat(outcome.only()).isEqualTo("a 26 x10");
        assertThat(outcome.lines()).containsExactly(5L);
    }

    @Test
    void anEndlessCellStopsItsRowAndOnlyItsStartIsKept() {
        var outcome = read(("reference,kwh\n" + "x".repeat(60_000) + ",1\n").getBytes(UTF_8));
        assertThat(outcome.faults()).containsExactly("2 table.endless_cell");
        assertThat(outcome.rejected().get(0).cells()).containsEntry("reference", "#TOOLONG! " + "x".repeat(100));
    }

    @Test
    void theSearchForAHeaderEnds() {
        byte[] wide = ("1,".repeat(30_000) + "1\n").repeat(20).getBytes(UTF_8);
        assertThat(TableFixtures.refusal(() -> read(wide))).containsExactly("17 table.search_too_long");
    }

    @Test
    void whatIsHiddenIsReadAndToldOf() {
        table().hiddenRow("a", 1).row("b", 2).hiddenRow("c", 3).hiddenRow();
        String columns = "<cols><col min='3' max='16384' hidden='1'/></cols><sheetData>";
        assertThat(read(sheet.bytes(Xlsx.SHEET, "<sheetData>", columns)).records())
                .containsExactly("a 1", "b 2", "c 3");
        assertThat(warned())
                .containsExactly("1 workbook.hidden_columns [multiplier]", "2 workbook.hidden_rows [2, 2, 4]");
        read(sheet.bytes(Xlsx.BOOK, "<sheet ", "<sheet state='veryHidden' "));
        assertThat(warned()).contains("0 workbook.hidden_sheet [一覧]");
    }
}
