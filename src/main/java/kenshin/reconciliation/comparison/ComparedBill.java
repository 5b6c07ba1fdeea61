package kenshin.reconciliation.comparison;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.formats.csv.OtherBill;
import kenshin.store.Row;
import kenshin.store.Sorter;
import org.apiguardian.api.API;

/**
 * A bill of either system. What the other system's file leaves out is empty.
 *
 * @param invoiceNo empty for theirs
 * @param line in their file; 0 for ours
 * @param lines as {@link OtherBill#lines}; ours are fetched only for the bills that differ
 */
@API(status = INTERNAL)
public record ComparedBill(
        String invoiceNo,
        long line,
        String contractId,
        String supplyPoint,
        String periodStart,
        String kwh,
        Yen total,
        Map<String, Yen> lines)
        implements Sorter.Spillable {
    static ComparedBill ours(Row row) {
        return new ComparedBill(
                row.text("invoice_no"),
                0,
                row.text("contract_id"),
                row.text("supply_point"),
                row.date("period_start").toString(),
                row.text("kwh"),
                row.yen("total_sen"),
                Map.of());
    }

    static ComparedBill theirs(OtherBill bill, long line) {
        return new ComparedBill(
                "",
                line,
                Objects.toString(bill.contractId(), ""),
                Objects.toString(bill.supplyPoint(), ""),
                Objects.toString(bill.periodStart(), ""),
                bill.kwh() == null ? "" : bill.kwh().stripTrailingZeros().toPlainString(),
                bill.total(),
                bill.lines());
    }

    static ComparedBill read(DataInput in) throws IOException {
        return new ComparedBill(
                in.readUTF(),
                in.readLong(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                new Yen(in.readLong()),
                readLines(in));
    }

    private static Map<String, Yen> readLines(DataInput in) throws IOException {
        Map<String, Yen> lines = new HashMap<>();
        for (int left = in.readByte(); left > 0; left--) {
            lines.put(in.readUTF(), new Yen(in.readLong()));
        }
        return Map.copyOf(lines);
    }

    /** Within one key, ours come first, by period, and then theirs as in the file. */
    static Sorter<ComparedBill> sorterBy(Function<ComparedBill, String> key) {
        return new Sorter<>(
                Comparator.comparing(key)
                        .thenComparingLong(ComparedBill::line)
                        .thenComparing(ComparedBill::periodStart),
                ComparedBill::read);
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(invoiceNo);
        out.writeLong(line);
        out.writeUTF(contractId);
        out.writeUTF(supplyPoint);
        out.writeUTF(periodStart);
        out.writeUTF(kwh);
        out.writeLong(total.sen());
        out.writeByte(lines.size());
        for (Map.Entry<String, Yen> amount : lines.entrySet()) {
            out.writeUTF(amount.getKey());
            out.writeLong(amount.getValue().sen());
        }
    }

    public boolean isOurs() {
        return !invoiceNo.isEmpty();
    }

    /** Two rows with one identity are one bill. Without a period, only the same amount makes them so. */
    List<Object> identity() {
        return List.of(contractId, supplyPoint, periodStart.isEmpty() ? total : periodStart);
    }

    /** The columns in which their bill says something else than this one of ours. Their ids may well be their own. */
    public List<String> differencesFrom(ComparedBill theirs) {
        List<String> columns = new ArrayList<>();
        if (!theirs.supplyPoint.isEmpty() && !theirs.supplyPoint.equals(supplyPoint)) {
            columns.add("supply_point");
        }
        if (!theirs.periodStart.isEmpty() && !theirs.periodStart.equals(periodStart)) {
            columns.add("period_start");
        }
        if (!theirs.kwh.isEmpty()
                && !Rounding.HALF_UP
                        .apply(new BigDecimal(theirs.kwh), 0)
                        .toPlainString()
                        .equals(kwh)) {
            columns.add("kwh");
        }
        if (!theirs.total.equals(total)) {
            columns.add("total");
        }
        return columns;
    }
}
