package kenshin.formats.csv;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;

/** A table of transfers received and refunds paid. */
public final class PaymentFile {
    public static final List<String> COLUMNS = List.of("reference", "contract_id", "date", "amount", "kind");

    static final Layout LAYOUT = Layout.of(COLUMNS, "kind");
    private static final Choice<Boolean> REFUND = new Choice<>(Map.of(false, "payment 入金", true, "refund 返金"));

    private PaymentFile() {}

    public static RecordReader<PaymentRow> open(Path file, ColumnNames names) {
        return Table.open(file, names, LAYOUT).records(PaymentFile::read);
    }

    public static Map<String, String> cells(PaymentRow row) {
        return RecordCells.of(
                COLUMNS,
                row.reference(),
                row.contractId(),
                row.date(),
                row.amount(),
                row.refund() ? "refund" : "payment");
    }

    /** Whole yen of either sign, but not zero. */
    static Yen amount(Row row) {
        BigDecimal amount = row.signed("amount", Quantity.YEN);
        if (amount.signum() == 0 || amount.scale() > 0) {
            throw row.reject(Message.of("record.bad_amount", row.label("amount"), amount));
        }
        return Yen.of(amount);
    }

    private static PaymentRow read(Row row) {
        Yen amount = amount(row);
        boolean negative = !amount.isPositive();
        if (negative && row.has("kind")) {
            throw row.reject(Message.of("record.sign_and_kind", amount, row.label("kind")));
        }
        return new PaymentRow(
                Ids.code(row, "reference"),
                Ids.contractId(row),
                row.date("date"),
                negative ? amount.negate() : amount,
                REFUND.in(row, "kind", negative));
    }
}
