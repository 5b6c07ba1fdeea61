package kenshin.formats.zengin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.Arrays;
import kenshin.core.BadFileException;
import org.jspecify.annotations.Nullable;

/**
 * The 120 bytes of one record. A field that cannot be read is the file's fault; a value that cannot be written is the
 * caller's. Neither error quotes a value that could be an account number.
 */
@SuppressWarnings("ArrayRecordComponent")
record RecordBytes(byte[] bytes, long recordNumber) {
    static final int LENGTH = 120;

    private static final Charset WINDOWS_JAPANESE = Charset.forName("windows-31j");
    /** From a half-width kana in Unicode to its byte in JIS X 0201. */
    private static final int KANA_SHIFT = 'ｱ' - 0xB1;

    static RecordBytes blank(char kind) {
        byte[] bytes = new byte[LENGTH];
        Arrays.fill(bytes, (byte) ' ');
        bytes[0] = (byte) kind;
        return new RecordBytes(bytes, 0);
    }

    int kind() {
        return bytes[0];
    }

    /** For a count or an amount, which has at most 12 digits. */
    long number(Field field) {
        long value = 0;
        for (int index = field.offset(); index < field.end(); index++) {
            value = value * 10 + digitAt(index, field);
        }
        return value;
    }

    String digits(Field field) {
        for (int index = field.offset(); index < field.end(); index++) {
            digitAt(index, field);
        }
        return new String(bytes, field.offset(), field.width(), US_ASCII);
    }

    boolean isBlank(Field field) {
        return text(field).isEmpty();
    }

    @Nullable
    String digitsUnlessBlank(Field field) {
        return isBlank(field) ? null : digits(field);
    }

    /** A one-digit field that must be one of the given digits. */
    int code(Field field, String allowed) {
        int digit = digitAt(field.offset(), field);
        if (allowed.indexOf('0' + digit) < 0) {
            throw fault("zengin.unknown_code", field, digit, allowed.replaceAll("\\B", ", "));
        }
        return digit;
    }

    /** Whatever the bank put there: nothing is matched on text. */
    String text(Field field) {
        int end = field.end();
        while (end > field.offset() && bytes[end - 1] == ' ') {
            end--;
        }
        return new String(bytes, field.offset(), end - field.offset(), WINDOWS_JAPANESE);
    }

    void putNumber(Field field, long value) {
        long rest = value;
        for (int index = field.end() - 1; index >= field.offset(); index--) {
            bytes[index] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        if (value < 0 || rest != 0) {
            throw new IllegalArgumentException(value + " does not fit " + field);
        }
    }

    void putDigits(Field field, String digits) {
        int padding = field.width() - digits.length();
        if (padding < 0 || digits.isEmpty()) {
            throw new IllegalArgumentException(digits.length() + " digits do not fit " + field);
        }
        for (int index = 0; index < field.width(); index++) {
            char digit = index < padding ? '0' : digits.charAt(index - padding);
            if (digit < '0' || digit > '9') {
                throw new IllegalArgumentException("Only digits can go into " + field);
            }
            bytes[field.offset() + index] = (byte) digit;
        }
    }

    void putCode(Field field, int digit, String allowed) {
        if (allowed.indexOf('0' + digit) < 0) {
            throw new IllegalArgumentException(digit + " is not a code of " + field);
        }
        putNumber(field, digit);
    }

    void putText(Field field, String text) {
        String converted = ZenginText.convert(text)
                .orElseThrow(() -> new IllegalArgumentException(field + " is empty or has no half-width form"));
        String cut = ZenginText.cut(converted, field.width());
        for (int index = 0; index < cut.length(); index++) {
            char letter = cut.charAt(index);
            bytes[field.offset() + index] = (byte) (letter < 0x80 ? letter : letter - KANA_SHIFT);
        }
    }

    BadFileException fault(String key, Object... arguments) {

        Object[] all = new Object[arguments.length + 1];
        all[0] = recordNumber;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        return BadFileException.at(recordNumber, key, all);
    }

    private int digitAt(int index, Field field) {
        int digit = bytes[index] - '0';
        if (digit < 0 || digit > 9) {
            throw fault("zengin.not_digits", field);
        }
        return digit;
    }
}
