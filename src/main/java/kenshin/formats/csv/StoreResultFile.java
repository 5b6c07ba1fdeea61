package kenshin.formats.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.formats.csv.StoreResultRow.Kind;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import org.apiguardian.api.API;

/**
 * An agency's results of payments at convenience stores (収納データ), under the headings of 電算システム. A program wrote it, so
 * a row that cannot be read means that it was damaged, and the whole file is refused.
 */
@API(status = API.Status.INTERNAL)
public final class StoreResultFile {
    public static final List<String> COLUMNS = List.of(
            "result", "paid_on", "paid_at", "barcode", "amount", "chain", "store", "remitted_on", "contract_id");

    /** Stands before a barcode's digits, and so keeps a spreadsheet from rounding them. */
    public static final String BARCODE_MARK = "EAN";

    /** An agency's own 顧客番号 must not pass for a clerk's word on who paid. */
    private static final String PAYER_HEADINGS = "contract_id 契約番号";

    private static final List<String> NOT_READ = List.of("ユーザー使用欄１", "ユーザー使用欄２", "印紙フラグ", "コンビニ名", "データ作成日");
    static final Layout LAYOUT = Layout.of(COLUMNS, "contract_id");
    private static final Pattern TIME = Pattern.compile("([01][0-9]|2[0-3])[0-5][0-9]");
    private static final Pattern CODE = Pattern.compile("[0-9A-Z]{1,16}");

    /** What a spreadsheet leaves of 44 digits. One in ten of those has the right check digit. */
    private static final Pattern ROUNDED = Pattern.compile("[0-9]{17}0{27}");

    private StoreResultFile() {}

    public static RecordReader<StoreResultRow> open(Path file, ColumnNames names) {
        RecordReader<StoreResultRow> rows = Table.open(
                        file, names.withUsual(PAYER_HEADINGS).ignoring(NOT_READ), LAYOUT)
                .records(StoreResultFile::read);
        return new AllOrNothing<>(rows);
    }

    /** With its reference too, by which a rejected row's correction is known. */
    public static Map<String, String> cells(StoreResultRow row) {
        Map<String, String> cells = RecordCells.of(
                COLUMNS,
                row.kind().digits(),
                row.paidOn(),
                row.time(),
                BARCODE_MARK + row.barcode(),
                row.amount(),
                row.chain(),
                row.store(),
                row.remittedOn(),
                row.contractId());
        cells.put("reference", row.reference());
        return cells;
    }

    private static StoreResultRow read(Row row) {
        Kind kind = kind(row);
        Yen amount = PaymentFile.amount(row);
        if (!amount.isPositive()) {
            throw row.reject(Message.of("table.negative", row.label("amount"), amount));
        }
        return new StoreResultRow(
                row.line(),
                kind,
                barcode(row),
                row.date("paid_on"),
                time(row, kind),
                code(row, "chain", kind),
                code(row, "store", kind),
                amount,
                row.value("remitted_on").matches("0*") ? null : row.date("remitted_on"),
                row.has("contract_id") ? Ids.contractId(row) : "");
    }

    private static Kind kind(Row row) {
        String value = row.required("result");
        return Stream.of(Kind.values())
                .filter(kind -> kind.digits().equals(value) || kind.digits().equals("0" + value))
                .findFirst()
                .orElseThrow(() -> row.reject(Message.of("konbini.bad_result", row.label("result"), value)));
    }

    private static String barcode(Row row) {
        String value = row.required("barcode");
        String digits = value.substring(value.startsWith(BARCODE_MARK) ? BARCODE_MARK.length() : 0);
        if (!StoreBarcode.isWellFormed(digits) || ROUNDED.matcher(digits).matches()) {
            throw row.reject(Message.of("konbini.bad_barcode", row.label("barcode"), value));
        }
        return digits;
    }

    private static String time(Row row, Kind kind) {
        String value = partOfTheKey(row, "paid_at", kind);
        String digits = value.replaceFirst("^([0-9]{1,2}):([0-9]{2})$", "$1$2");
        String time = "0".repeat(Math.max(0, 4 - digits.length())) + digits;
        if (!TIME.matcher(time).matches()) {
            throw row.reject(Message.of("konbini.bad_time", row.label("paid_at"), value));
        }
        return time;
    }

    private static String code(Row row, String column, Kind kind) {
        String value = partOfTheKey(row, column, kind).toUpperCase(Locale.ROOT);
        if (!CODE.matcher(value).matches()) {
            throw row.reject(Message.of("konbini.bad_code", row.label(column), value));
        }
        return value.replaceFirst("^0+(?=.)", "");
    }

    /** A payment by post may have no till and no time. */
    private static String partOfTheKey(Row row, String column, Kind kind) {
        return kind.byPost() && !row.has(column) ? "0" : row.required(column);
    }
}
