package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.collection.DebitDay;
import kenshin.collection.Dispatches;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Records that a debit date's files have gone to the bank or, after a slip, that they have not. */
@API(status = INTERNAL)
public record MarkSent(DebitDay day, boolean sent) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Dispatches dispatches = workspace.get(Dispatches.class);
        return sent ? dispatches.planSent(run, day) : dispatches.planUndoSent(run, day);
    }

    @Override
    public boolean needsAnOpenMonth() {
        return false;
    }
}
