package kenshin.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.csv.StoreResultRow.Kind;
import kenshin.formats.table.ColumnNames;
import kenshin.store.SafeFiles;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreResultFileTest {
    private static final Charset WINDOWS = Charset.forName("windows-31j");
    private static final String BARCODE = "91929023252070000010123499900399999911066327";
    private static final String HEADINGS =
            "種別,収納日,収納時刻,バーコード情報,ユーザー使用欄１,ユーザー使用欄２,印紙フラグ,金額,コンビニ本部コード,コンビニ名,コンビニ店舗コード,振込日,データ作成日\r\n";
    private static final String ROW =
            "02,20240620,0944,EAN" + BARCODE + ",000001,0123499900,1,106632,010,見本マート,0013233,20240705,20240628";

    @Test
    void readsARow() {
        assertThat(read(ROW))
                .containsExactly(new StoreResultRow(
                        2,
                        Kind.CONFIRMED,
                        BARCODE,
                        LocalDate.of(2024, 6, 20),
                        "0944",
                        "10",
                        "13233",
                        Yen.of(106_632),
                        LocalDate.of(2024, 7, 5),
                        ""));
    }

    /** The expected value is from sha256sum. Stored payments are known by it, so it must never change. */
    @Test
    void namesAPaymentByItsBarcodeDateTimeAndStore() {
        assertThat(read(ROW).get(0).reference()).isEqualTo("CVS-20240620-58A3B1DEDF7192CA");
    }

    @Test
    void aPaymentByPostNeedsNoTimeOrStore() {
        assertThat(read("12,20240620,,EAN" + BARCODE + ",,,1,106632,,,,0,20240628"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.kind().confirms()).isTrue();
                    assertThat(row.remittedOn()).isNull();
                });
    }

    @Test
    void takesOtherHeadingsFromTheSettings() {
        byte[] bytes = (HEADINGS.replace("バーコード情報", "読取データ") + ROW).getBytes(WINDOWS);
        assertThat(read(bytes, ColumnNames.with(Map.of("barcode", List.of("読取データ")))))
                .isEqualTo(read(ROW));
    }

    @ParameterizedTest
    @CsvSource({
        "'02,', '04,', konbini.bad_result",
        "0944, 2460, konbini.bad_time",
        "0944, 094400, konbini.bad_time",
        "0944, '', table.empty_cell",
        "66327, 66328, konbini.bad_barcode",
        "EAN" + BARCODE + ", 9.1929E+43, konbini.bad_barcode",
        "EAN" + BARCODE + ", 91929023252070100000000000000000000000000000, konbini.bad_barcode",
        "0013233, 1.20E+04, konbini.bad_code",
        "',106632,', ',-106632,', table.negative",
        "20240705, 20240732, table.bad_date"
    })
    void oneDamagedRowRefusesTheFile(String old, String damaged, String key) {
        assertThatThrownBy(() -> read(ROW + "\r\n" + ROW.replace(old, damaged)))
                .isInstanceOfSatisfying(
                        BadFileException.class,
                        refusal -> assertThat(refusal.faults()).singleElement().satisfies(fault -> {
                            assertThat(fault.line()).isEqualTo(3);
                            assertThat(fault.message().key()).isEqualTo(key);
                        }));
    }

    @Property(tries = 100, seed = "21")
    void lostZerosChangeNothing(
            @ForAll Kind kind, @ForAll @IntRange(max = 1439) int minute, @ForAll @IntRange(max = 9_999_999) int store) {
        String row = ROW.replaceFirst("02", kind.digits())
                .replace("0944", "%02d%02d".formatted(minute / 60, minute % 60))
                .replace(",0013233", ",%07d".formatted(store));
        List<StoreResultRow> resaved = read(row.replaceAll("(?<=^|,)0+(?=[0-9])", ""));
        assertThat(resaved).isEqualTo(read(row));
        assertThat(resaved.get(0).store()).isEqualTo(Integer.toString(store));
        assertThat(LocalTime.parse(resaved.get(0).time(), DateTimeFormatter.ofPattern("HHmm"))
                        .toSecondOfDay())
                .isEqualTo(minute * 60);
    }

    @Property(tries = 300, seed = "21")
    void anyDamagedByteIsRefusedOrLeavesTheBarcodeWhole(@ForAll @IntRange(max = 999) int place, @ForAll byte value) {
        byte[] bytes = (HEADINGS + ROW).getBytes(WINDOWS);
        bytes[place % bytes.length] = value;
        try {
            assertThat(read(bytes, ColumnNames.STANDARD))
                    .extracting(StoreResultRow::barcode)
                    .containsExactly(BARCODE);
        } catch (BadFileException refusal) {
            assertThat(refusal.faults()).isNotEmpty();
        }
    }

    private static List<StoreResultRow> read(String rows) {
        return read((HEADINGS + rows).getBytes(WINDOWS), ColumnNames.STANDARD);
    }

    private static List<StoreResultRow> read(byte[] bytes, ColumnNames names) {
        Path file = Uncheck.get(() -> Files.write(Files.createTempFile("stores", ".csv"), bytes));
        try (RecordReader<StoreResultRow> reader = StoreResultFile.open(file, names)) {
            return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
        } finally {
            SafeFiles.delete(file);
        }
    }
}
