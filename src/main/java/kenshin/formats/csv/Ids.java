package kenshin.formats.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.formats.table.Row;

/** The identifiers in a row. One that a spreadsheet has rounded is refused, never matched to a neighbour. */
final class Ids {
    private static final int MAX_CODE_CHARS = 64;
    private static final Pattern CONTRACT_ID = Pattern.compile("[A-Za-z0-9_-]{1,32}");
    private static final Pattern E_NOTATION = Pattern.compile("\\d(?:[.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern NUMBER_OF_21_DIGITS =
            Pattern.compile("[1-9]\\d{20}(?:\\.0+)?|[1-9]\\d{0,2}(?:,\\d{3}){6,7}");
    private static final Pattern SEPARATORS = Pattern.compile("[- ]");
    private static final Pattern DIGITS = Pattern.compile("(\\d+)(?:\\.0)?");

    private Ids() {}

    static SupplyPoint supplyPoint(Row row) {
        String value = row.required("supply_point");
        if (SupplyPoint.isWellFormed(value)) {
            return new SupplyPoint(value);
        }
        if (E_NOTATION.matcher(value).matches()
                || NUMBER_OF_21_DIGITS.matcher(value).matches()) {
            throw row.reject(Message.of("record.rounded_id", row.label("supply_point"), value));
        }
        String digits = SEPARATORS.matcher(value).replaceAll("");
        if (!SupplyPoint.isWellFormed(digits)) {
            throw row.reject(Message.of("record.bad_supply_point", row.label("supply_point"), value));
        }
        return new SupplyPoint(digits);
    }

    static String contractId(Row row) {
        String value = code(row, "contract_id");
        if (!CONTRACT_ID.matcher(value).matches()) {
            throw row.reject(Message.of("record.bad_contract_id", row.label("contract_id"), value));
        }
        return value;
    }

    /** A reference, or the id of a plan or scheme. */
    static String code(Row row, String column) {
        String value = row.required(column);
        if (value.length() > MAX_CODE_CHARS) {
            throw row.reject(Message.of("table.too_long", row.label(column), MAX_CODE_CHARS));
        }
        if (Character.isDigit(value.charAt(0)) && E_NOTATION.matcher(value).matches()) {
            throw row.reject(Message.of("record.rounded_id", row.label(column), value));
        }
        return value;
    }

    /** A bank's number, with the zeros that a spreadsheet dropped. The message never quotes it. */
    static String bankNumber(Row row, String column, int length) {
        Matcher digits = DIGITS.matcher(SEPARATORS.matcher(row.value(column)).replaceAll(""));
        if (!digits.matches() || digits.group(1).length() > length) {
            throw row.reject(Message.of("record.bad_bank_number", row.label(column), length));
        }
        return padded(digits.group(1), length);
    }

    /** Seven digits, or empty. Codes of the north start with one or two zeros, which a spreadsheet drops. */
    static String postalCode(Row row) {
        String value = row.value("postal_code").replace("〒", "").strip();
        String digits = SEPARATORS.matcher(value).replaceAll("");
        if (value.isEmpty()) {
            return "";
        }
        int shortest = digits.equals(value) && !value.startsWith("0") ? 5 : 7;
        if (!digits.chars().allMatch(c -> c >= '0' && c <= '9') || digits.length() < shortest || digits.length() > 7) {
            throw row.reject(Message.of("record.bad_postal_code", row.label("postal_code")));
        }
        return padded(digits, 7);
    }

    private static String padded(String digits, int length) {
        return "0".repeat(length - digits.length()) + digits;
    }
}
