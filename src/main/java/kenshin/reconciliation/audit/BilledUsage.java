package kenshin.reconciliation.audit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import kenshin.rating.Bill;
import kenshin.store.Sorter;
import org.jspecify.annotations.Nullable;

/**
 * What an invoice that stands says of its reading.
 *
 * @param meteredWattHours the reading according to its lines; {@link #UNKNOWN} if they were not read
 */
record BilledUsage(
        String supplyPoint,
        long readingId,
        RecordRef subject,
        LocalDate periodStart,
        LocalDate readingDate,
        long kwh,
        long meteredWattHours)
        implements Sorter.Spillable {
    static final long UNKNOWN = -1;

    static BilledUsage of(InvoiceRow invoice, @Nullable Bill bill) {
        return new BilledUsage(
                invoice.supplyPoint(),
                invoice.readingId(),
                invoice.subject(),
                invoice.periodStart(),
                invoice.readingDate(),
                invoice.kwh(),
                bill == null || bill.kwh() != invoice.kwh()
                        ? UNKNOWN
                        : bill.meteredKwh().movePointRight(3).longValue());
    }

    static BilledUsage read(DataInput in) throws IOException {
        return new BilledUsage(
                in.readUTF(),
                in.readLong(),
                new RecordRef(in.readUTF(), in.readUTF(), in.readUTF()),
                LocalDate.ofEpochDay(in.readLong()),
                LocalDate.ofEpochDay(in.readLong()),
                in.readLong(),
                in.readLong());
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(supplyPoint);
        out.writeLong(readingId);
        out.writeUTF(subject.name());
        out.writeUTF(subject.retailer());
        out.writeUTF(subject.contractId());
        out.writeLong(periodStart.toEpochDay());
        out.writeLong(readingDate.toEpochDay());
        out.writeLong(kwh);
        out.writeLong(meteredWattHours);
    }
}
