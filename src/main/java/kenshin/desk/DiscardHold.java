package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.billing.HoldDesk;
import kenshin.billing.PeakChanges;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Gives up a held reading or a rejected row for good. */
@API(status = INTERNAL)
public record DiscardHold(HoldDesk.Target target) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        workspace
                .get(PeakChanges.class)
                .ofDiscarding(target, run.today())
                .forEach(message -> run.tell(new Notice(Notice.Level.WARNING, "", message)));
        return workspace.get(HoldDesk.class).planDiscard(target);
    }
}
