package kenshin.formats.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.formats.table.TableFixtures.drain;
import static kenshin.formats.table.TableFixtures.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.BadRowException;
import kenshin.core.BankAccount;
import kenshin.core.RecordReader;
import kenshin.core.SupplyPoint;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.ReportWriter;
import kenshin.formats.table.TableFixtures;
import kenshin.rating.ContractTerm;
import kenshin.rating.Member;
import kenshin.tariff.ContractSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractFileTest {
    private static final List<String> CLEAN = List.of(
            "C-1",
            "0100000000000000000001",
            "basic",
            "30A",
            "2024-04-01",
            "",
            "髙﨑　①㈱〜𠮷",
            "0600001",
            "札幌市１－２",
            "debit",
            "0009",
            "001",
            "1",
            "0012345",
            "見本 太郎",
            "");
    private static final ContractRow EXPECTED = new ContractRow(
            new ContractTerm(
                    "C-1",
                    new SupplyPoint("0100000000000000000001"),
                    "basic",
                    new ContractSize(BigDecimal.valueOf(30), ContractSize.Unit.AMPERE),
                    LocalDate.of(2024, 4, 1),
                    null,
                    new Member("髙﨑　①㈱〜𠮷", "0600001", "札幌市１－２"),
                    new BankAccount("0009", "001", 1, "0012345", "見本 太郎")),
            false);

    private static TableFixtures.Outcome<ContractRow> read(Path file) {
        return drain(ContractFile.open(file, ColumnNames.STANDARD));
    }

    private static TableFixtures.Outcome<ContractRow> with(String column, String cell) {
        List<String> cells = new ArrayList<>(CLEAN);
        cells.set(ContractFile.COLUMNS.indexOf(column), cell);
        return read(file(String.join(",", ContractFile.COLUMNS) + "\n" + String.join(",", cells) + "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "contract_id,Ｃ－１",
                "contract_id,Cー1",
                "contract_id,=\"C-1\"",
                "supply_point,01-0000-0000-0000-0000-0001",
                "supply_point,01 0000 0000 0000 0000 0001",
                "supply_point,'0100000000000000000001",
                "size,30Ａ",
                "size,30アンペア",
                "size,30 a",
                "end_date,9999-12-31",
                "end_date,99999999",
                "end_date,2958465",
                "end_date,-",
                "postal_code,〒060-0001",
                "postal_code,600001",
                "payment_method,口座振替",
                "payment_method,DEBIT",
                "bank_code,9",
                "branch_code,1",
                "account_number,12345",
                "account_number,001-2345",
                "account_type,普通",
                "cancelled,FALSE"
            })
    void everySpellingGivesTheCleanRow(String column, String cell) {
        assertThat(with(column, cell).only()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "supply_point,9.00001E+20,record.rounded_id",
        "supply_point,900001234567890000000,record.rounded_id",
        "supply_point,01234,record.bad_supply_point",
        "contract_id,1.23E+11,record.rounded_id",
        "contract_id,C 1,record.bad_contract_id",
        "size,30,record.bad_size",
        "end_date,2024-04-01,record.ends_before_start",
        "end_date,2204-04-01,table.date_range",
        "name,??田,record.lost_character",
        "name,'',table.empty_cell",
        "postal_code,060-001,record.bad_postal_code",
        "payment_method,振替,record.bad_choice",
        "account_type,貯蓄,record.bad_choice",
        "account_holder,'',record.account_incomplete",
        "account_number,0,record.account_zero"
    })
    void aDoubtfulCellRejectsTheRow(String column, String cell, String key) {
        var outcome = with(column, cell);
        assertThat(outcome.faults()).containsExactly("2 " + key);
        assertThat(outcome.rejected().get(0).cells()).containsEntry(column, cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"payment_method", "bank_code", "branch_code", "account_type", "account_number"})
    void noMessageQuotesAnAccountNumber(String column) {
        assertThat(with(column, "76543210").rejected().get(0).fault().toString())
                .contains(column)
                .doesNotContain("7654321");
    }

    @ParameterizedTest
    @CsvSource({
        "Paper ｈｅａｔｅｒ：4, 90%, 07, paper heater:4/90/7",
        "なし, , 第2, //第2",
        "paper paper, , , record.bad_options",
        "heater:0, , , record.bad_options",
        ", 1, , record.bad_percent",
        ", 0.9, , table.number_range"
    })
    void particularsAreReadAndHandedBackOrRejectTheRow(
            String options, String powerFactor, String district, String expected, @TempDir Path other)
            throws IOException {
        Path path = Files.writeString(
                other.resolve("c.csv"),
                "contract_id,supply_point,plan,size,start_date,name,payment_method,options,力率,基準検針日\n"
                        + "C1,0100000000000000000001,p,,2024-04-01,サンプル,transfer,"
                        + Stream.of(options, powerFactor, district)
                                .map(cell -> Objects.toString(cell, ""))
                                .collect(Collectors.joining(","))
                        + "\n");
        try (RecordReader<ContractRow> rows = ContractFile.open(path, ColumnNames.STANDARD)) {
            Map<String, String> cells = ContractFile.cells(rows.next());
            assertThat(cells.get("options") + "/" + cells.get("power_factor") + "/" + cells.get("reading_district"))
                    .isEqualTo(expected);
        } catch (BadRowException bad) {
            assertThat(bad.fault().message().key()).isEqualTo(expected);
        }
    }

    @Test
    void wordsAreUnderstoodInJapanese() {
        assertThat(with("account_type", "当座").only().term().debitAccount().type())
                .isEqualTo(2);
        assertThat(with("payment_method", "振込").only().term().debitAccount()).isNull();
        assertThat(with("cancelled", "取消").only().cancelled()).isTrue();
    }

    @Test
    void transfersNeedNoBankColumns() {
        var outcome = read(
                file(
                        "契約番号,供給地点特定番号,料金プラン,契約容量(kVA),供給開始日,氏名,支払方法\nC1,0100000000000000000001,basic,8,2024/4/1,見本,振込\nC2,0100000000000000000002,basic,,2024/4/1,見本,口座振替\n"));
        assertThat(outcome.records())
                .singleElement()
                .satisfies(row -> assertThat(row.term().size()).hasToString("8kVA"));
        assertThat(outcome.faults()).containsExactly("3 record.account_incomplete");
    }

    @Test
    void aRejectedRowCanBeCorrectedAndDroppedInAgain() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ReportWriter writer = ReportWriter.forExcel(out)) {
            writer.row(ContractFile.COLUMNS);
            writer.row(ReportWriter.cellsOf(
                    ContractFile.COLUMNS,
                    with("size", "thirty").rejected().get(0).cells()));
            writer.row(ReportWriter.cellsOf(ContractFile.COLUMNS, ContractFile.cells(EXPECTED)));
        }
        assertThat(read(file(out.toString(UTF_8).replace("thirty", "30A"))).records())
                .containsExactly(EXPECTED, EXPECTED);
    }
}
