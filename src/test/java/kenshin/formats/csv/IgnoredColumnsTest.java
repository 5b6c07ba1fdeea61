package kenshin.formats.csv;

import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import kenshin.formats.table.ColumnNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoredColumnsTest {
    private static final String POINT = "0300000000000000000011";

    private static final String DEBITED = "契約番号,供給地点,プラン,契約容量,開始日,氏名,支払方法,銀行コード,支店コード,預金種目,口座番号,口座名義,%s\nA1," + POINT
            + ",p,30A,2024/1/10,見本,口座振替,0009,001,1,0000001,ミホン,%s\n";

    @ParameterizedTest
    @CsvSource({
        "readings, 計器倍率, 10, multiplier",
        "readings, 合成変成比, 40, multiplier",
        "readings, Meter factor, 20, multiplier",
        "readings, 計器, ×10, multiplier",
        "readings, 確定使用量, 260, kwh",
        "readings, 調定年月, 2024/07, billing_month",
        "payments, 取引区分, 2, kind",
        "payments, 入金区分, 返金振込, kind",
        "payments, ＤＣ, 返金, kind",
        "payments, 返金フラグ, 1, kind",
        "charges, 消費税区分, 対象外, taxable",
        "charges, 消費税額, 0, taxable",
        "charges, 扱い, 非課税, taxable",
        "charges, 納付期限, 2024/8/31, due_date",
        "contracts, 退去日, 2024/6/20, end_date",
        "contracts, 状態, 解約済, end_date",
        "contracts, 契約オプション, paper, options",
        "contracts, 割引区分, 2, options",
        "contracts, 契約力率, 90, power_factor",
        "debited, 新規コード, 0, mandate",
        "debited, 口座振替手続状況, 手続中, mandate",
        "debited, customer_number, 12345678, bank_customer_no",
        "debited, 全銀顧客コード, 0012-345, bank_customer_no",
        "contracts, 削除フラグ, 1, cancelled"
    })
    void oneThatMayMoveMoneyStopsTheFileUntilItIsDeclared(String kind, String heading, String cell, String column) {
        assertThatExceptionOfType(BadFileException.class)
                .isThrownBy(() -> warnings(kind, heading, cell, ColumnNames.STANDARD))
                .satisfies(refused -> assertThat(refused.faults())
                        .containsExactly(Fault.at(2, "columns.may_move_money", heading, column)));

        assertThat(warnings(kind, heading, cell, ColumnNames.STANDARD.ignoring(List.of(heading))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "readings, 備考, 10",
        "readings, 計器倍率, 1",
        "readings, 力率, 85",
        "readings, 前年同月使用量, 300",
        "readings, 差引使用量, 26",
        "readings, 検針年月, 2024/06",
        "payments, 備考, 返金の相談あり",
        "payments, 顧客区分, 個人",
        "payments, 取引区分, 振込",
        "payments, 入金区分, 口座振替",
        "payments, 入金種別, コンビニ",
        "payments, 入金種別, 現金",
        "charges, 消費税額, 100",
        "contracts, FAX番号, 03-0000-0000",
        "contracts, 生年月日, 1980/1/2",
        "contracts, 退去日, ''",
        "contracts, 契約満了日, 9999/12/31",
        "contracts, 割引区分, なし",
        "contracts, 契約力率, 85%",
        "contracts, 新規コード, 0",
        "debited, 口座振替手続状況, 新規",
        "debited, 口座登録日, 2020/1/6",
        "debited, 全銀顧客コード, 0",
        "contracts, 削除フラグ, 0"
    })
    void anyOtherIsNamedOnce(String kind, String heading, String cell) {
        assertThat(warnings(kind, heading, cell, ColumnNames.STANDARD))
                .containsExactly(Fault.at(1, "columns.ignored", heading));
    }

    @ParameterizedTest
    @CsvSource({"新規コード, 0, existing", "新規コード, 1, new", "新規コード, 2, ''", "口振登録, 0, ''"})
    void aMandateIsReadFromADigitOnlyWhereItIsTheBanksCode(String heading, String cell, String mandate) {
        ColumnNames names = ColumnNames.with(Map.of("mandate", List.of(heading)));

        assertThat(drain(ContractFile.open(file(DEBITED.formatted(heading, cell)), names)).records().stream()
                        .map(row -> row.term().enrolment().mandate().code())
                        .collect(Collectors.joining()))
                .isEqualTo(mandate);
    }

    @Test
    void ourOwnColumnsInACopyOfRejectedRowsAreNot() {
        assertThat(warnings("payments", "rejected_file,rejected_line,rejected_because", "a,2,返金", ColumnNames.STANDARD))
                .isEmpty();
    }

    @Test
    void aHeadingThatIsDeclaredForOneKindOfFileIsStillReadInAnother() {
        ColumnNames names = ColumnNames.STANDARD.ignoring(List.of("区分"));

        assertThat(drain(PaymentFile.open(file("整理番号,契約番号,日付,金額,区分\nR1,A1,2024/6/1,500,返金\n"), names))
                        .records())
                .extracting(PaymentRow::refund)
                .containsExactly(true);
    }

    private static List<Fault> warnings(String kind, String heading, String cell, ColumnNames names) {
        String text = switch (kind) {
            case "readings" -> "供給地点,前回検針日,検針日,前回指示数,今回指示数,%s\n" + POINT + ",2024/5/10,2024/6/10,100,126,%s\n";
            case "contracts" -> "契約番号,供給地点,プラン,契約容量,開始日,氏名,支払方法,%s\nA1," + POINT + ",p,30A,2024/1/10,見本,振込,%s\n";
            case "debited" -> DEBITED;
            case "payments" -> "整理番号,契約番号,日付,金額,%s\nR1,A1,2024/6/1,500,%s\n";
            default -> "整理番号,契約番号,日付,金額,摘要,%s\nR1,A1,2024/6/1,1100,工事費,%s\n";
        };
        String table = text.formatted(heading, cell);
        RecordReader<?> reader = switch (kind) {
            case "readings" -> UsageFile.open(file(table), names);
            case "contracts", "debited" -> ContractFile.open(file(table), names);
            case "payments" -> PaymentFile.open(file(table), names);
            default -> ChargeFile.open(file(table), names);
        };
        List<Fault> warnings = new ArrayList<>();
        reader.warnTo(warnings::add);
        assertThat(drain(reader).records()).hasSize(1);
        return warnings;
    }
}
