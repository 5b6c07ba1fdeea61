package kenshin.formats.zengin;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.BankAccount;

/** One small file as values and as records typed out by position, with nothing taken from the code under test. */
final class ZenginSamples {
    static final Charset SJIS = Charset.forName("Shift_JIS");

    static final Header HEADER = new Header(
            "1234567890", "ｻﾝﾌﾟﾙ", MonthDay.of(8, 13), new BankAccount("0177", "001", 2, "7654321", "ｻﾝﾌﾟﾙ"));
    static final Debit PAID = new Debit(
            new BankAccount("0009", "002", 1, "1357924", "ｱ ｲ"), 7225, NewCode.FIRST, 42, ResultCode.COLLECTED);
    static final Debit UNPAID = new Debit(
            new BankAccount("9900", "118", 3, "0000002", "ｶ)ｳ"),
            100,
            NewCode.ACCOUNT_CHANGED,
            43,
            ResultCode.NO_MANDATE);

    static final String HEADER_LINE = line(
            1,
            "1",
            2,
            "91",
            4,
            "0",
            5,
            "1234567890",
            15,
            "ｻﾝﾌﾟﾙ",
            55,
            "0813",
            59,
            "0177",
            78,
            "001",
            96,
            "2",
            97,
            "7654321");
    static final String PAID_LINE = line(
            1,
            "2",
            2,
            "0009",
            21,
            "002",
            43,
            "1",
            44,
            "1357924",
            51,
            "ｱ ｲ",
            81,
            "0000007225",
            91,
            "1",
            92,
            "00000000000000000042",
            112,
            "0");
    static final String UNPAID_LINE = line(
            1,
            "2",
            2,
            "9900",
            21,
            "118",
            43,
            "3",
            44,
            "0000002",
            51,
            "ｶ)ｳ",
            81,
            "0000000100",
            91,
            "2",
            92,
            "00000000000000000043",
            112,
            "4");
    static final String TRAILER_LINE = line(
            1, "8", 2, "000002", 8, "000000007325", 20, "000001", 26, "000000007225", 38, "000001", 44, "000000000100");
    static final String END_LINE = line(1, "9");

    static final List<String> RESULT_LINES = List.of(HEADER_LINE, PAID_LINE, UNPAID_LINE, TRAILER_LINE, END_LINE);
    static final List<ZenginRecord> RESULT = List.of(HEADER, PAID, UNPAID, new Trailer(2, 7325, 1, 7225, 1, 100));

    private ZenginSamples() {}

    /** Pairs of a position, counted from 1, and what stands there; the rest is spaces. */
    static String line(Object... fields) {
        String line = " ".repeat(120);
        for (int index = 0; index < fields.length; index += 2) {
            line = overwrite(line, (int) fields[index], (String) fields[index + 1]);
        }
        return line;
    }

    static String overwrite(String line, int position, String text) {
        return line.substring(0, position - 1) + text + line.substring(position - 1 + text.length());
    }

    static byte[] bytes(List<String> lines, String lineEnd) {
        return (String.join(lineEnd, lines) + lineEnd).getBytes(SJIS);
    }

    static List<ZenginRecord> read(byte[] bytes) {
        List<ZenginRecord> records = new ArrayList<>();
        try (ZenginReader reader = new ZenginReader(new ByteArrayInputStream(bytes))) {
            for (ZenginRecord record = reader.next(); record != null; record = reader.next()) {
                records.add(record);
            }
        }
        return records;
    }
}
