package kenshin.formats.csv;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kenshin.core.Message;
import kenshin.formats.table.Row;
import kenshin.rating.Enrolment;
import kenshin.rating.Enrolment.Mandate;

/** A contract row's mandate, its number at the bank, and the details by which a member is found. */
final class EnrolmentCells {
    static final List<String> COLUMNS = List.of("bank_customer_no", "mandate", "name_kana", "phone", "supply_address");

    private static final int MAX_CHARS = 400;
    private static final Pattern CUSTOMER_NO = Pattern.compile("0*[1-9][0-9]{0,19}");
    private static final Pattern PHONE_WITHOUT_ITS_ZERO = Pattern.compile("[1-9][0-9]{8,9}");
    private static final Choice<Mandate> MANDATES = new Choice<>(Map.of(
            Mandate.NEW,
            "new 新規",
            Mandate.EXISTING,
            "existing 既存 継続 登録済 登録済み",
            Mandate.PENDING,
            "pending 手続中 手続き中 申込中"));

    /** Under any other heading, a 0 may as well mean "not registered". */
    private static final Pattern NEW_CODE_HEADING = Pattern.compile("(?i).*(新規(コード|ｺｰﾄﾞ)|new.?code).*");

    private static final Map<String, Mandate> BY_NEW_CODE = Map.of("0", Mandate.EXISTING, "1", Mandate.NEW);

    private EnrolmentCells() {}

    static Enrolment read(Row row) {
        String phone = row.value("phone");
        return new Enrolment(
                mandate(row),
                row.text("name_kana", MAX_CHARS),
                PHONE_WITHOUT_ITS_ZERO.matcher(phone).matches() ? "0" + phone : phone,
                row.text("supply_address", MAX_CHARS));
    }

    private static Mandate mandate(Row row) {
        Mandate coded = BY_NEW_CODE.get(row.value("mandate"));
        return coded != null && NEW_CODE_HEADING.matcher(row.label("mandate")).matches()
                ? coded
                : MANDATES.in(row, "mandate", Mandate.NEW);
    }

    /** With any hyphens, which show that no spreadsheet has taken it for a number. It may be an account's, so no message has it. */
    static String bankCustomerNo(Row row) {
        String written = row.has("bank_customer_no")
                ? row.value("bank_customer_no").replace(" ", "").replaceFirst("\\.0$", "")
                : "";
        if (!written.isEmpty() && !CUSTOMER_NO.matcher(written.replace("-", "")).matches()) {
            throw row.reject(Message.of("opening.bad_customer_no", row.label("bank_customer_no")));
        }
        return written;
    }

    /** Only those that the row has, since a column that is absent changes nothing. */
    static Map<String, String> of(ContractRow row) {
        Enrolment given = row.term().enrolment();
        Map<String, String> cells = RecordCells.of(
                COLUMNS,
                row.bankCustomerNo(),
                row.statesMandate() ? given.mandate().code() : "",
                given.nameKana(),
                given.phone(),
                given.supplyAddress());
        cells.values().removeIf(String::isEmpty);
        return cells;
    }
}
