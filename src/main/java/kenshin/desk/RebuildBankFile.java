package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.collection.DebitDay;
import kenshin.collection.Rebuilds;
import kenshin.collection.WithdrawnFiles;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Withdraws a debit date's files, which have not gone to the bank. {@link #writing} then writes the new ones; if that
 * never comes, the next night does.
 *
 * @param anyway whether to go on though input that could change them has not been taken in
 */
@API(status = INTERNAL)
public record RebuildBankFile(DebitDay day, boolean anyway) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(Rebuilds.class).plan(run, day, anyway);
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(WithdrawnFiles.class).putAway(run, day.retailerId());
    }

    public Task writing(String reason) {
        return Task.rebuild(day, anyway, reason);
    }
}
