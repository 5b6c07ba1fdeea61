package kenshin.cli;

import java.time.LocalDate;
import kenshin.collection.DebitDay;
import kenshin.core.RefusedException;
import kenshin.desk.DeclareNotSent;
import kenshin.nightly.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "debit")
final class DebitCommand extends Subcommand {
    @Option(names = "--date", paramLabel = "DATE", required = true)
    private LocalDate date;

    @Option(names = "--not-sent", paramLabel = "RETAILER")
    private @Nullable String notSent;

    @Option(names = "--anyway")
    private boolean anyway;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        if (notSent != null) {
            if (anyway) {
                throw new RefusedException("collection.anyway_and_not_sent");
            }
            return options.submit(new DeclareNotSent(new DebitDay(notSent, date)));
        }
        if (options.dryRun()) {
            throw new RefusedException("desk.no_dry_run_of_debit");
        }
        return new TaskRunner(session).run(anyway ? Task.debitAnyway(date, options.reason()) : Task.debit(date));
    }
}
