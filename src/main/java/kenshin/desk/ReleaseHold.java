package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.billing.HoldDesk;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Lets a reading past the limit on which it is held. */
@API(status = INTERNAL)
public record ReleaseHold(HoldDesk.Target target) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(HoldDesk.class).planRelease(run, target);
    }
}
