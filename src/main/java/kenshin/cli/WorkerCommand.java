package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import kenshin.workers.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "worker")
final class WorkerCommand implements Callable<Integer> {
    @ParentCommand
    private Session session;

    @Override
    public Integer call() {
        try (Workspace workspace = Workspace.toAssist(session.storage(), session.clock())) {
            session.terminal().listEveryNotice();
            workspace.get(Worker.class).serve(session.terminal()::tell);
        }
        return ExitCode.DONE.number();
    }
}
