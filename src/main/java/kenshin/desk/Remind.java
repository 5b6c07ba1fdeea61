package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import kenshin.collection.arrears.DemandTerms;
import kenshin.intake.PriceStore;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Issues reminders (督促) of failed debits and overdue transfers.
 *
 * @param contractId null for all that are due one
 * @param again whether to remind that contract of what it has been told already
 */
@API(status = INTERNAL)
public record Remind(
        @Nullable String contractId,
        @Nullable LocalDate payBy,
        boolean again,
        @Nullable String font) implements LetterAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        DemandTerms terms = DemandTerms.ofReminder(
                run.today(), payBy, workspace.get(PriceStore.class).book().calendar());
        Demands demands = new Demands(workspace, run, new Mailing(workspace, run, this), terms);
        return contractId == null ? demands.toAll() : demands.to(contractId, again);
    }
}
