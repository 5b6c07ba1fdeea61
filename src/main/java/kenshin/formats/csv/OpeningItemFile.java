package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import org.apiguardian.api.API;

/** A table of another system's unpaid bills and credits. */
@API(status = INTERNAL)
public final class OpeningItemFile {
    public static final List<String> COLUMNS =
            List.of("reference", "contract_id", "billing_month", "amount", "due_date", "debit_date", "retry", "kind");

    static final Layout LAYOUT = Layout.of(COLUMNS, "debit_date", "retry", "kind");

    /** Here the amount is what is left, so neither what was billed nor what was received may be taken for it. */
    static final String HEADINGS = """
        reference 参照番号 整理番号 伝票番号 管理番号 請求番号 請求書番号 invoice_no
        amount 金額 未収金額 未収額 未収残高 未払額 残高 残額 balance
        """;

    private static final Choice<Boolean> RETRY = Choice.yesOrNo("再振替", "初回");
    private static final Choice<Boolean> CREDIT =
            new Choice<>(Map.of(false, "bill 未収 未収金 請求", true, "credit 過入金 前受金 預り金"));

    private OpeningItemFile() {}

    public static RecordReader<OpeningItemRow> open(Path file, ColumnNames names) {
        return Table.open(file, names.withUsual(HEADINGS), LAYOUT).records(OpeningItemFile::read);
    }

    public static Map<String, String> cells(OpeningItemRow row) {
        return RecordCells.of(
                COLUMNS,
                row.reference(),
                row.contractId(),
                row.month(),
                row.amount(),
                row.dueDate(),
                row.debitDate(),
                row.retry());
    }

    private static OpeningItemRow read(Row row) {
        String reference = Ids.code(row, "reference");
        String contractId = Ids.contractId(row);
        YearMonth month = row.month("billing_month");
        Yen amount = amount(row);
        if (!amount.isPositive()) {
            // A credit falls due on no day, so its dates say nothing.
            return new OpeningItemRow(reference, contractId, month, amount, month.atDay(1), null, null);
        }
        LocalDate dueDate = row.date("due_date");
        LocalDate debitDate = row.has("debit_date") ? row.date("debit_date") : null;
        Boolean retry = row.has("retry") ? RETRY.in(row, "retry") : null;
        if (debitDate == null && Boolean.TRUE.equals(retry)) {
            throw row.reject(Message.of("opening.retry_without_date"));
        }
        if (debitDate != null && debitDate.isBefore(dueDate)) {
            throw row.reject(Message.of("opening.debit_before_due", debitDate, dueDate));
        }
        return new OpeningItemRow(reference, contractId, month, amount, dueDate, debitDate, retry);
    }

    private static Yen amount(Row row) {
        Yen amount = PaymentFile.amount(row);
        boolean credit = CREDIT.in(row, "kind", !amount.isPositive());
        if (!credit && !amount.isPositive()) {
            throw row.reject(Message.of("opening.negative_bill", amount, row.label("kind")));
        }
        return credit && amount.isPositive() ? amount.negate() : amount;
    }
}
