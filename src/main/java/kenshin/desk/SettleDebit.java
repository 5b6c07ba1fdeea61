package kenshin.desk;

import java.time.LocalDate;
import java.util.List;
import kenshin.collection.UnknownDebits;
import kenshin.formats.zengin.ResultCode;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Gives its result to a debit that an agency has called not yet known. */
@API(status = API.Status.INTERNAL)
public record SettleDebit(LocalDate date, String contractId, ResultCode result) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        return workspace.get(UnknownDebits.class).plan(run, date, contractId, result);
    }
}
