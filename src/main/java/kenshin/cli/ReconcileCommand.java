package kenshin.cli;

import java.time.YearMonth;
import java.util.concurrent.Callable;
import kenshin.nightly.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "reconcile")
final class ReconcileCommand implements Callable<Integer> {
    @ParentCommand
    private Session session;

    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Override
    public Integer call() {
        return new TaskRunner(session).run(Task.reconcile(month));
    }
}
