package kenshin.reconciliation.audit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Objects;
import kenshin.store.Row;
import kenshin.store.Sorter;

/**
 * A stored reading, with what the queue and the list of retired readings say of it.
 *
 * @param wattHours -1 if the usage was not provided
 * @param queued its hold's reason, {@link #WAITING}, or empty if it is not in the queue
 * @param holdMessage packed; empty unless it is held
 * @param retired its outcome, or empty
 */
record ReadingRow(
        String supplyPoint,
        long id,
        long line,
        LocalDate periodStart,
        LocalDate readingDate,
        long wattHours,
        String queued,
        String holdMessage,
        String retired)
        implements Sorter.Spillable {
    static final String WAITING = "waiting";

    static final String JOINED = "joined";

    static final String SELECT = """
            select r.supply_point, r.reading_id, r.line, r.period_start, r.reading_date, r.watt_hours,
                case when p.reading_id is not null then coalesce(p.hold_reason, 'waiting') else '' end as queued,
                coalesce(p.hold_message, '') as hold_message, coalesce(t.outcome, '') as retired
            from reading r left join pending_reading p on p.supply_point = r.supply_point and p.reading_id = r.reading_id
            left join retired_reading t on t.reading_id = r.reading_id
            """;

    static ReadingRow of(Row row) {
        return new ReadingRow(
                row.text("supply_point"),
                row.number("reading_id"),
                row.number("line"),
                row.date("period_start"),
                row.date("reading_date"),
                Objects.requireNonNullElse(row.numberOrNull("watt_hours"), -1L),
                row.text("queued"),
                row.text("hold_message"),
                row.text("retired"));
    }

    static ReadingRow read(DataInput in) throws IOException {
        return new ReadingRow(
                in.readUTF(),
                in.readLong(),
                in.readLong(),
                LocalDate.ofEpochDay(in.readLong()),
                LocalDate.ofEpochDay(in.readLong()),
                in.readLong(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF());
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(supplyPoint);
        out.writeLong(id);
        out.writeLong(line);
        out.writeLong(periodStart.toEpochDay());
        out.writeLong(readingDate.toEpochDay());
        out.writeLong(wattHours);
        out.writeUTF(queued);
        out.writeUTF(holdMessage);
        out.writeUTF(retired);
    }

    long roundedKwh() {
        return (wattHours + 500) / 1000;
    }

    /** This row with the one that ends where it starts. */
    ReadingRow after(ReadingRow earlier) {
        return new ReadingRow(
                supplyPoint,
                id,
                line,
                earlier.periodStart,
                readingDate,
                earlier.wattHours + wattHours,
                queued,
                holdMessage,
                retired);
    }

    /** Then it must have an invoice. */
    boolean isNowhereElse() {
        return queued.isEmpty() && retired.isEmpty();
    }
}
