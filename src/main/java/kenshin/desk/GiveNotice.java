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
 * Issues notices of termination (解約予告). It ends no contract.
 *
 * @param contractId null for all that are liable and have no notice standing
 * @param again whether to replace that contract's notice
 */
@API(status = INTERNAL)
public record GiveNotice(
        @Nullable String contractId,
        @Nullable LocalDate sentOn,
        @Nullable LocalDate terminatesOn,
        boolean again,
        @Nullable String font)
        implements LetterAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        DemandTerms terms = DemandTerms.ofNotice(
                run.today(),
                sentOn,
                terminatesOn,
                workspace.get(PriceStore.class).book().calendar());
        Demands demands = new Demands(workspace, run, new Mailing(workspace, run, this), terms);
        return contractId == null ? demands.toAll() : demands.to(contractId, again);
    }
}
