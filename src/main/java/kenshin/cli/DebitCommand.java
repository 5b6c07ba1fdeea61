package kenshin.cli;

import java.time.LocalDate;
import kenshin.collection.DebitDay;
import kenshin.collection.Results;
import kenshin.core.RefusedException;
import kenshin.nightly.Task;
import kenshin.store.Audit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "debit")
final class DebitCommand extends Subcommand {
    @Option(names = "--date", paramLabel = "DATE", required = true)
    private LocalDate date;

    @Option(names = "--not-sent", paramLabel = "RETAILER")
    private @Nullable String notSent;

    @Option(names = "--anyway")
    private boolean anyway;

    @Option(names = "--reason", paramLabel = "TEXT")
    private String reason = "";

    @Override
    public Integer call() {
        if (notSent == null) {
            return new TaskRunner(session).run(anyway ? Task.debitAnyway(date, reason) : Task.debit(date));
        }
        if (anyway) {
            throw new RefusedException("collection.anyway_and_not_sent");
        }
        DebitDay day = new DebitDay(notSent, date);
        String why = Audit.requireReason(reason);
        return session.act("debit", Results.class, (results, run) -> results.declareNotSent(run, day, why));
    }
}
