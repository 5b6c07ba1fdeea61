package kenshin.cli;

import java.time.YearMonth;
import kenshin.nightly.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "reconcile")
final class ReconcileCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Override
    public Integer call() {
        session.requireBooks();
        return new TaskRunner(session).run(Task.reconcile(month));
    }
}
