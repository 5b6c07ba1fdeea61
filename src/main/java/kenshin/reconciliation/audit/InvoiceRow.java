package kenshin.reconciliation.audit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import kenshin.formats.bill.BillCodec;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/**
 * An invoice's columns as they are stored, whatever state they are in.
 *
 * @param columnsSen in the order of {@link #COLUMNS}
 * @param lines the packed bill; null unless it is to be checked
 */
@SuppressWarnings("ArrayRecordComponent")
record InvoiceRow(
        RecordRef subject,
        long readingId,
        String supplyPoint,
        LocalDate periodStart,
        LocalDate readingDate,
        String billingMonth,
        LocalDate issuedOn,
        LocalDate dueDate,
        int tariffId,
        String plan,
        boolean regular,
        long kwh,
        long unusedBlockKwh,
        long[] columnsSen,
        long totalSen,
        long taxSen,
        @Nullable String lines) {
    static final List<Column> COLUMNS = List.of(Column.values());

    private static final List<String> NAMES =
            COLUMNS.stream().map(column -> column.code() + "_sen").toList();

    static String select(boolean withLines) {
        return "select invoice_no, retailer, contract_id, reading_id, supply_point, period_start, reading_date, billing_month, "
                + "issued_on, due_date, tariff_id, plan, regular, kwh, unused_block_kwh, "
                + String.join(", ", NAMES) + ", total_sen, tax_sen" + (withLines ? ", bill" : "") + " from invoice";
    }

    static InvoiceRow of(Row row, boolean withLines) {
        long[] columnsSen = new long[NAMES.size()];
        Arrays.setAll(columnsSen, index -> row.number(NAMES.get(index)));
        return new InvoiceRow(
                RecordRef.of(row.text("invoice_no"), row),
                row.number("reading_id"),
                row.text("supply_point"),
                row.date("period_start"),
                row.date("reading_date"),
                row.text("billing_month"),
                row.date("issued_on"),
                row.date("due_date"),
                row.integer("tariff_id"),
                row.text("plan"),
                row.flag("regular"),
                row.number("kwh"),
                row.number("unused_block_kwh"),
                columnsSen,
                row.number("total_sen"),
                row.number("tax_sen"),
                withLines ? row.text("bill") : null);
    }

    String number() {
        return subject.name();
    }

    /** Null if the lines were not fetched, or are damaged. */
    @Nullable
    Bill bill() {
        try {
            return lines == null ? null : BillCodec.decode(lines);
        } catch (IllegalArgumentException damaged) {
            return null;
        }
    }

    long sen(Column column) {
        return columnsSen[COLUMNS.indexOf(column)];
    }

    long sumOfColumns() {
        return Arrays.stream(columnsSen).sum();
    }
}
