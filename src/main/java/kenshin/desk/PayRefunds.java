package kenshin.desk;

import java.util.List;
import kenshin.collection.refund.RefundFolder;
import kenshin.collection.refund.RefundOrder;
import kenshin.collection.refund.Refunds;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Writes a day's refund files, or the same bytes again if they were written before. */
@API(status = API.Status.INTERNAL)
public record PayRefunds(RefundOrder order) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(Refunds.class).plan(run, order, reason);
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(RefundFolder.class).release(run, order.date());
    }

    @Override
    public boolean explainsNoChange() {
        return true;
    }
}
