package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.billing.Penalties;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Charges the penalty for fraudulent use. */
@API(status = INTERNAL)
public record ChargePenalty(Penalties.Request request) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(Penalties.class).plan(run, request);
    }
}
