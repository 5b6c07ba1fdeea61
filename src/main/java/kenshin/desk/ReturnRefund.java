package kenshin.desk;

import java.time.LocalDate;
import java.util.List;
import kenshin.collection.refund.RefundDispatches;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Records that the bank could not pay a member's refund of that day, so that it is a credit again. */
@API(status = API.Status.INTERNAL)
public record ReturnRefund(String contractId, LocalDate date) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return new Reverse(workspace.get(RefundDispatches.class).returnedEntry(contractId, date), null)
                .plan(workspace, run, reason);
    }
}
