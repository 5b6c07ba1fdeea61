package kenshin.desk;

import java.time.LocalDate;
import java.util.List;
import kenshin.collection.refund.RefundDispatches;
import kenshin.collection.refund.RefundFile;
import kenshin.collection.refund.RefundFolder;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Records that a refund file has gone to the bank, takes that back, or withdraws the file and gives the credits back. */
@API(status = API.Status.INTERNAL)
public record MarkRefundFile(String retailerId, LocalDate date, RefundFile.Status status) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(RefundDispatches.class).plan(run, retailerId, date, status, reason);
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(RefundFolder.class).release(run, date);
    }

    @Override
    public boolean needsAnOpenMonth() {
        return status == RefundFile.Status.WITHDRAWN;
    }
}
