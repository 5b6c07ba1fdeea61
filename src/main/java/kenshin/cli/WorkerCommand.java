package kenshin.cli;

import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import kenshin.workers.Worker;
import picocli.CommandLine.Command;

@Command(name = "worker")
final class WorkerCommand extends Subcommand {
    @Override
    public Integer call() {
        try (Workspace workspace = Workspace.toAssist(session.storage(), session.clock())) {
            session.terminal().listEveryNotice();
            workspace.get(Worker.class).serve(session.terminal()::tell);
        }
        return ExitCode.DONE.number();
    }
}
