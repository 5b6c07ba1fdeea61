package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.billing.Invoices;
import kenshin.collection.WrittenBankFiles;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.MonthVerdict;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Change;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import org.apiguardian.api.API;

/** Marks a home as a trial: it bills and compares while another system collects, and writes no bank file. */
@API(status = INTERNAL)
public record StartTrial() implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        HomeMode mode = workspace.get(HomeMode.class);
        if (mode.isTrial()) {
            return List.of();
        }
        workspace.get(WrittenBankFiles.class).any().ifPresent(name -> {
            throw new RefusedException("trial.has_bank_file", name);
        });
        return List.of(new Change("trial", "home", Message.of("trial.started"), () -> {
            mode.startTrial();
            outdateListsAndReports(workspace);
        }));
    }

    /** Each of them says whether it is a trial's. */
    static void outdateListsAndReports(Workspace workspace) {
        workspace.get(Invoices.class).outdateAllLists();
        workspace
                .get(StaleOutputs.class)
                .mark(
                        StaleOutputs.Kind.RECONCILIATION,
                        workspace.get(Reconciliation.class).verdicts().stream()
                                .map(MonthVerdict::month)
                                .toList());
    }
}
