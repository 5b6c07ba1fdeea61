package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.accounting.Closing;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.ClosedMonths;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Runs every check on a calendar month, and then locks it against any posting and stores the accountant's figures. */
@API(status = INTERNAL)
public record CloseMonth(YearMonth month) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ClosedMonths closed = workspace.get(ClosedMonths.class);
        Closing closing = workspace.get(Closing.class);
        if (closed.all().contains(month)) {
            return closing
                    .plan(run, month)
                    .map(store -> new Change("close", month.toString(), Message.of("accounting.stored", month), store))
                    .stream()
                    .toList();
        }
        if (!run.today().isAfter(month.atEndOfMonth())) {
            throw new RefusedException("acts.close.not_over", month, run.today());
        }
        if (!workspace.get(Reconciliation.class).isFitToClose(run, month)) {
            throw new RefusedException("acts.close.unsound", month);
        }
        if (!closed.hasEntriesIn(month)) {
            run.say("desk.close.empty", month);
        }
        workspace.get(Runs.class).unfinished().stream()
                .filter(stopped -> !stopped.businessDate().isAfter(month.atEndOfMonth()))
                .forEach(stopped -> run.warn(
                        "acts.close.unfinished_run",
                        stopped.id(),
                        stopped.task().commandLine()));
        Optional<Runnable> storeFigures = closing.plan(run, month);
        return List.of(new Change("close", month.toString(), Message.of("acts.close.done", month), () -> {
            closed.close(month);
            storeFigures.ifPresent(Runnable::run);
        }));
    }
}
