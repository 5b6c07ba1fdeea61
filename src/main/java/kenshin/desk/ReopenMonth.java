package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.List;
import kenshin.accounting.Closing;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.ClosedMonths;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Lets entries be posted into a closed month again. */
@API(status = INTERNAL)
public record ReopenMonth(YearMonth month) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        ClosedMonths closed = workspace.get(ClosedMonths.class);
        List<YearMonth> months = closed.all();
        YearMonth latest = months.isEmpty() ? month : months.get(months.size() - 1);
        if (latest.isAfter(month)) {
            throw new RefusedException("acts.reopen.later_closed", latest, month);
        }
        return months.contains(month)
                ? List.of(new Change("reopen", month.toString(), Message.of("acts.reopen.done", month), () -> {
                    closed.reopen(month);
                    workspace.get(Closing.class).forgetUnlocked();
                }))
                : List.of();
    }

    @Override
    public boolean needsAnOpenMonth() {
        return false;
    }
}
