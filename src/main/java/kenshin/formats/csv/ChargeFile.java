package kenshin.formats.csv;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.RecordReader;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;

/** A table of one-off charges. */
public final class ChargeFile {
    public static final List<String> COLUMNS =
            List.of("reference", "contract_id", "date", "amount", "description", "due_date", "taxable");

    static final Layout LAYOUT = Layout.of(COLUMNS, "due_date", "taxable");
    private static final int MAX_DESCRIPTION_CHARS = 200;
    private static final Choice<Boolean> TAXABLE = Choice.yesOrNo("課税", "不課税 非課税 対象外");

    private ChargeFile() {}

    public static RecordReader<ChargeRow> open(Path file, ColumnNames names) {
        return Table.open(file, names, LAYOUT).records(ChargeFile::read);
    }

    public static Map<String, String> cells(ChargeRow row) {
        return RecordCells.of(
                COLUMNS,
                row.reference(),
                row.contractId(),
                row.date(),
                row.amount(),
                row.description(),
                row.dueDate(),
                row.taxable());
    }

    private static ChargeRow read(Row row) {
        LocalDate date = row.date("date");
        LocalDate dueDate = row.has("due_date") ? row.date("due_date") : null;
        if (dueDate != null && dueDate.isBefore(date)) {
            throw row.reject(Message.of("record.due_before_date", dueDate, date));
        }
        return new ChargeRow(
                Ids.code(row, "reference"),
                Ids.contractId(row),
                date,
                PaymentFile.amount(row),
                row.requiredText("description", MAX_DESCRIPTION_CHARS),
                dueDate,
                TAXABLE.in(row, "taxable", true));
    }
}
