package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.billing.Estimates;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Enters the usage agreed for a period whose meter failed. */
@API(status = INTERNAL)
public record EnterEstimate(Estimates.Request request) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(Estimates.class).plan(run, request);
    }
}
