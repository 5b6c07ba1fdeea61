package kenshin.desk;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Ends a contract.
 *
 * @param end the first day without supply, and the date of the final reading
 * @param forwarding the cells {@code postal_code} and {@code address}, or none
 * @param usage the final reading's cells but for its supply point and dates, or none
 */
@API(status = INTERNAL)
public record MoveOut(String contractId, LocalDate end, Map<String, String> forwarding, Map<String, String> usage)
        implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ContractRows stored = new ContractRows(new MemberBooks(workspace, run).terms(contractId));
        LocalDate ended = stored.last().endDate();
        if (ended != null && !ended.equals(end)) {
            throw new RefusedException("edit.has_ended", ended);
        }
        if (!end.isAfter(stored.start())) {
            throw new RefusedException("record.ends_before_start", end, stored.start());
        }
        stored.rows().stream()
                .filter(row -> !row.startDate().isBefore(end))
                .forEach(row -> run.warn("edit.row_dropped", row.startDate()));
        Typing typing = new Typing(workspace, run);
        ContractEdit edit = new ContractEdit(typing, stored.rows(), forwarded(run, stored.endingOn(end)));
        List<Change> changes = new ArrayList<>(edit.changes(Message.of("edit.moved_out", contractId, end)));
        ReadingEntry last = usage.isEmpty() ? null : ReadingEntry.endingOn(typing, stored, end, usage);
        if (last == null) {
            run.say("edit.final_reading_awaited");
        } else {
            changes.addAll(last.changes());
        }
        if (!changes.isEmpty()) {
            edit.tellOfBills(last == null ? null : last.reading(), List.of());
        }
        return changes;
    }

    /** From the last day of supply, so that earlier bills go to the old address, which stays on as the place of supply. */
    private ContractRows forwarded(Run run, ContractRows ended) {
        if (forwarding.isEmpty()) {
            return ended;
        }
        ContractTerm last = ended.last();
        LocalDate lastDay = requireNonNull(last.endDate()).minusDays(1);
        Map<String, String> cells = new HashMap<>(forwarding);
        if (last.enrolment().supplyAddress().isEmpty()
                && !last.member().address().equals(forwarding.get("address"))) {
            cells.put("supply_address", last.member().address());
        }
        return ended.changedFrom(lastDay, ended.typedOver(run, lastDay, cells));
    }
}
