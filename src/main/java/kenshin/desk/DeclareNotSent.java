package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.collection.DebitDay;
import kenshin.collection.Results;
import kenshin.collection.WithdrawnFiles;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Declares that a debit date's files never reached the bank. */
@API(status = INTERNAL)
public record DeclareNotSent(DebitDay day) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(Results.class).planNotSent(run, day);
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(WithdrawnFiles.class).putAway(run, day.retailerId());
    }
}
