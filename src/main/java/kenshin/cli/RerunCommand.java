package kenshin.cli;

import java.util.Optional;
import kenshin.nightly.Operations;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import kenshin.store.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rerun")
final class RerunCommand extends Subcommand {
    @Parameters(paramLabel = "RUN", arity = "0..1", descriptionKey = "rerun_run")
    private @Nullable Long id;

    @Override
    public Integer call() {
        TaskRunner runner = new TaskRunner(session);
        Optional<Outcome> outcome;
        Optional<RunRecord> record;
        try (Workspace workspace = session.openToWrite(session.storage(), "rerun")) {
            outcome = workspace.get(Operations.class).rerun(session.caller(), id);
            record = outcome.flatMap(resumed -> workspace.get(Runs.class).find(resumed.runId()));
        }
        if (outcome.isEmpty()) {
            session.terminal().say("cli.nothing_to_resume");
            return ExitCode.DONE.number();
        }
        return runner.report(record.orElseThrow().task(), outcome.get());
    }
}
