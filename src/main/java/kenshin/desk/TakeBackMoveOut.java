package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.BilledReadings;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.Readings;
import kenshin.intake.StoredReading;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Lets a contract go on. A final reading that was typed in and is not yet billed goes with the move-out. */
@API(status = INTERNAL)
public record TakeBackMoveOut(String contractId) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ContractRows stored = new ContractRows(new MemberBooks(workspace, run).terms(contractId));
        LocalDate end = stored.last().endDate();
        if (end == null) {
            return List.of();
        }
        ContractEdit edit = new ContractEdit(new Typing(workspace, run), stored.rows(), stored.reopened());
        List<Change> changes = new ArrayList<>(edit.changes(Message.of("edit.move_out_taken_back", contractId)));
        Readings readings = workspace.get(Readings.class);
        SupplyPoint point = stored.last().supplyPoint();
        List<StoredReading> typed =
                workspace.get(ReadingQueue.class).at(List.of(point)).getOrDefault(point, List.of()).stream()
                        .map(PendingReading::stored)
                        .filter(row -> row.reading().period().readingDate().equals(end) && readings.wasEntered(row))
                        .toList();
        for (StoredReading row : typed) {
            UsagePeriod period = row.reading().period();
            changes.add(new Change(
                    "discard",
                    point + " " + period,
                    Message.of("edit.final_reading_discarded", period.start(), end),
                    () -> readings.discard(row)));
            restoring(workspace.get(BilledReadings.class), row, end).ifPresent(changes::add);
        }
        workspace.get(Invoices.class).under(stored.last()).stream()
                .filter(filed -> filed.stands()
                        && filed.invoice().bill().period().readingDate().equals(end))
                .forEach(filed ->
                        run.warn("edit.final_bill_stands", filed.invoice().number()));
        edit.tellOfBills(null, typed);
        return changes;
    }

    /** The reading for the whole period, if the final one took its place. */
    private static Optional<Change> restoring(BilledReadings readings, StoredReading last, LocalDate end) {
        return readings.supersededBy(last).flatMap(earlier -> {
            UsagePeriod period = earlier.reading().period();
            return period.readingDate().equals(end)
                    ? restoring(readings, earlier, end)
                    : Optional.of(new Change(
                            "enter-reading",
                            earlier.reading().supplyPoint() + " " + period,
                            Message.of("edit.reading_restored", period.start(), period.readingDate()),
                            () -> readings.requeue(List.of(earlier))));
        });
    }
}
