package kenshin.reconciliation.audit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import kenshin.store.Row;
import kenshin.store.Sorter;
import org.jspecify.annotations.Nullable;

/**
 * A contract's row, as far as it says who is supplied where and when.
 *
 * @param end the first day without supply; {@link LocalDate#MAX} if there is none
 */
record SupplyTerm(String supplyPoint, String contractId, String plan, LocalDate start, LocalDate end)
        implements Sorter.Spillable {
    static final String SELECT = "select supply_point, contract_id, plan, start_date, end_date from contract_term";

    static final Comparator<SupplyTerm> ORDER = Comparator.comparing(SupplyTerm::supplyPoint)
            .thenComparing(SupplyTerm::start)
            .thenComparing(SupplyTerm::contractId);

    static SupplyTerm of(Row row) {
        return new SupplyTerm(
                row.text("supply_point"),
                row.text("contract_id"),
                row.text("plan"),
                row.date("start_date"),
                Objects.requireNonNullElse(row.dateOrNull("end_date"), LocalDate.MAX));
    }

    static SupplyTerm read(DataInput in) throws IOException {
        return new SupplyTerm(
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                LocalDate.ofEpochDay(in.readLong()),
                LocalDate.ofEpochDay(in.readLong()));
    }

    /** Of one supply point's rows in order, the one under which it was supplied on the eve of that day. */
    static @Nullable SupplyTerm onTheEveOf(LocalDate day, List<SupplyTerm> terms) {
        SupplyTerm latest = null;
        for (SupplyTerm term : terms) {
            if (term.start.isBefore(day)) {
                latest = term;
            }
        }
        return latest == null || latest.end.isBefore(day) ? null : latest;
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        out.writeUTF(supplyPoint);
        out.writeUTF(contractId);
        out.writeUTF(plan);
        out.writeLong(start.toEpochDay());
        out.writeLong(end.toEpochDay());
    }
}
