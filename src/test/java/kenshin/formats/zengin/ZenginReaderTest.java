package kenshin.formats.zengin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.formats.zengin.ZenginSamples.PAID_LINE;
import static kenshin.formats.zengin.ZenginSamples.RESULT;
import static kenshin.formats.zengin.ZenginSamples.RESULT_LINES;
import static kenshin.formats.zengin.ZenginSamples.SJIS;
import static kenshin.formats.zengin.ZenginSamples.bytes;
import static kenshin.formats.zengin.ZenginSamples.overwrite;
import static kenshin.formats.zengin.ZenginSamples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Language;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZenginReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\n", ""})
    void readsAnyLineEndWithOrWithoutAFinalMark(String lineEnd) {
        for (String ending : List.of("", lineEnd, lineEnd + "\u001a", "\u001a", "\r\n")) {
            assertThat(read((String.join(lineEnd, RESULT_LINES) + ending).getBytes(SJIS)))
                    .isEqualTo(RESULT);
        }
    }

    @ParameterizedTest
    @CsvSource({"0123 01234, 8", "01234 01234, 9"})
    void readsSeveralGroupsAndCountsRecords(String order, long lastTrailer, @TempDir Path folder) throws IOException {
        List<ZenginRecord> records = new ArrayList<>();
        long line = 0;
        try (ZenginReader reader = ZenginReader.open(Files.write(folder.resolve("result.txt"), inOrder(order)))) {
            for (ZenginRecord record = reader.next(); record != null; record = reader.next()) {
                records.add(record);
                line = reader.line();
            }
            assertThat(reader.next()).isNull();
        }

        assertThat(records)
                .isEqualTo(Stream.concat(RESULT.stream(), RESULT.stream()).toList());
        assertThat(line).isEqualTo(lastTrailer);
    }

    @ParameterizedTest
    @CsvSource({
        "1234, 1, out_of_order",
        "0124, 4, out_of_order",
        "00, 2, out_of_order",
        "01231, 5, out_of_order",
        "012344, 6, out_of_order",
        "012, 3, cut_after_record",
        "0123, 4, cut_after_record",
        "0134, 3, trailer_differs",
        "011234, 5, trailer_differs",
        "'', 0, empty"
    })
    void refusesRecordsThatAreMissingOrOutOfOrder(String order, long record, String key) {
        assertFault(inOrder(order), record, key);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 21, 1, not_direct_debit, 種別コード",
        "1, 4, 1, 1, unknown_code, コード区分",
        "1, 55, 0230, 1, not_a_day, 引落日",
        "1, 96, 3, 1, unknown_code, 預金種目",
        "2, 50, ' ', 2, not_digits, 口座番号",
        "2, 81, -, 2, not_digits, 引落金額",
        "2, 91, 3, 2, unknown_code, 新規コード",
        "2, 92, X, 2, not_digits, 顧客番号",
        "2, 112, 5, 2, unknown_code, 振替結果コード",
        "2, 112, ' ', 2, not_digits, 振替結果コード",
        "2, 90, 6, 4, trailer_differs, 合計金額",
        "2, 112, 1, 4, trailer_differs, 振替済件数",
        "4, 7, 3, 4, trailer_differs, 合計件数",
        "4, 37, 6, 4, trailer_differs, 振替済金額",
        "4, 43, 0, 4, trailer_differs, 振替不能件数",
        "4, 55, 1, 4, trailer_differs, 振替不能金額",
        "4, 20, 000000000000000000000000000000000000, 4, request_with_failures, 振替不能件数"
    })
    void namesTheRecordAndFieldButNeverTheAccount(
            int changed, int position, String text, long record, String key, String field) {
        Fault fault =
                assertFault(changed(changed, overwrite(RESULT_LINES.get(changed - 1), position, text)), record, key);

        for (Language language : Language.values()) {
            assertThat(fault.message().in(language)).contains(field).doesNotContain("135792", "765432");
        }
    }

    @Test
    void aRecordOfAnotherLengthIsNamedWithItsLength() {
        assertThat(assertFault(changed(2, PAID_LINE.strip()), 2, "wrong_length").toString())
                .contains("112 bytes");
        assertThat(assertFault(changed(2, PAID_LINE + "  "), 2, "wrong_length").toString())
                .contains("122 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void aFileSavedAgainAsUnicodeIsRefusedAsSuch(String charset) {
        assertFault(String.join("\r\n", RESULT_LINES).getBytes(Charset.forName(charset)), 1, "saved_as_unicode");
    }

    /** A byte-order mark, and the mark that an editor leaves for a kana that it could not read. */
    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF", "\uFFFD"})
    void oneMarkOfUnicodeInPlainTextIsEnoughToTell(String mark) {
        assertFault((mark + "1".repeat(120)).getBytes(UTF_8), 1, "saved_as_unicode");
    }

    @ParameterizedTest
    @CsvSource({"81, [81-90]", "112, [112]"})
    void aFaultGivesTheFieldsBytes(int position, String bytes) {
        assertThat(assertFault(changed(2, overwrite(PAID_LINE, position, "X")), 2, "not_digits")
                        .toString())
                .contains(bytes);
    }

    @Test
    void aRecordMayEndInTheFirstByteOfSuchAMark() {
        byte[] file = bytes(RESULT_LINES, "");
        file[119] = (byte) 0xEF;

        assertThat(read(file)).isEqualTo(RESULT);
    }

    @Test
    void aWholeRecordOfLineEndsIsNoFileEnding() {
        assertFault((String.join("\r\n", RESULT_LINES) + "\r\n".repeat(61)).getBytes(SJIS), 6, "wrong_length");
    }

    @Test
    void closingTheReaderClosesItsFile() {
        InputStream file = InputStream.nullInputStream();

        new ZenginReader(file).close();

        assertThatThrownBy(file::read).isInstanceOf(IOException.class);
    }

    @Test
    void aFileCutAtAnyByteIsRefused() {
        byte[] whole = bytes(RESULT_LINES, "");
        for (int length = 1; length < whole.length; length++) {
            String key = length % 120 == 0 ? "cut_after_record" : "cut_in_record";
            assertFault(Arrays.copyOf(whole, length), (length + 119) / 120, key);
        }
    }

    @Test
    void aBankMayPutAnythingIntoTextFields() {
        String line = overwrite(overwrite(overwrite(PAID_LINE, 6, "ｷﾞﾝｺｳ*"), 39, "0000"), 51, "ｧ/b");

        Debit debit = (Debit) read(changed(2, line)).get(1);

        assertThat(debit.account().holder()).isEqualTo("ｧ/b");
        assertThat(debit.yen()).isEqualTo(7225);
    }

    @ParameterizedTest
    @CsvSource({
        "0, collected",
        "1, insufficient_funds",
        "2, no_such_account",
        "3, stopped_by_depositor",
        "4, no_mandate",
        "8, stopped_by_originator",
        "9, other"
    })
    void resultDigitsHaveTheirMeanings(int digit, String code) {
        assertThat(ResultCode.ofDigit(digit).code()).isEqualTo(code);
        assertThat(ResultCode.ofDigit(digit).description().key()).isEqualTo("zengin.result." + code);
    }

    @Property(seed = "91", tries = 3000)
    void damagedBytesGiveTheSameMoneyOrAClearError(
            @ForAll @IntRange(max = 605) int offset, @ForAll @Size(max = 4) byte[] damage) {
        byte[] bytes = bytes(RESULT_LINES, "\r\n");
        System.arraycopy(damage, 0, bytes, offset, damage.length);
        try {
            assertThat(read(bytes)).hasSize(4).last().isEqualTo(RESULT.get(3));
        } catch (BadFileException e) {
            assertThat(e.faults().get(0).message().in(Language.JA))
                    .contains("レコード")
                    .doesNotContain("{");
        }
    }

    @Property(seed = "91")
    void arbitraryBytesGiveAClearError(@ForAll @Size(max = 400) byte[] bytes) {
        assertThat(catchThrowableOfType(BadFileException.class, () -> read(bytes)))
                .isNotNull();
    }

    /** The sample's lines, picked by their indexes. */
    private static byte[] inOrder(String order) {
        return bytes(
                order.replace(" ", "")
                        .chars()
                        .mapToObj(index -> RESULT_LINES.get(index - '0'))
                        .toList(),
                "\r\n");
    }

    private static byte[] changed(int record, String line) {
        List<String> lines = new ArrayList<>(RESULT_LINES);
        lines.set(record - 1, line);
        return bytes(lines, "\r\n");
    }

    private static Fault assertFault(byte[] bytes, long record, String key) {
        Fault fault = catchThrowableOfType(BadFileException.class, () -> read(bytes))
                .faults()
                .get(0);
        assertThat(fault.message().key()).isEqualTo("zengin." + key);
        assertThat(fault.line()).isEqualTo(record);
        return fault;
    }
}
