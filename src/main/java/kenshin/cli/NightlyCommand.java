package kenshin.cli;

import java.nio.file.Path;
import kenshin.core.RefusedException;
import kenshin.intake.InputFolder;
import kenshin.nightly.Task;
import kenshin.store.ExitCode;
import kenshin.store.LockedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "nightly")
final class NightlyCommand extends Subcommand {
    @Option(names = "--input", paramLabel = "DIR", required = true)
    private Path input;

    @Option(names = "--allow-earlier-date")
    private boolean allowEarlierDate;

    /** Nobody watches a scheduler's terminal, so a night that could not even start asks for attention too. */
    @Override
    public Integer call() {
        TaskRunner runner = new TaskRunner(session);
        Task task = Task.nightly(input, allowEarlierDate);
        try {
            InputFolder.scan(input);
            return runner.run(task);
        } catch (RefusedException e) {
            runner.reportTurnedAway(task, ExitCode.REFUSED, e.text(session.language()));
            throw e;
        } catch (LockedException e) {
            runner.reportTurnedAway(task, ExitCode.LOCKED, e.reason().in(session.language()));
            throw e;
        }
    }
}
