package kenshin.cli;

import java.util.concurrent.Callable;
import kenshin.store.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(name = "completion")
final class CompletionCommand implements Callable<Integer> {
    @ParentCommand
    private Session session;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        session.terminal()
                .out()
                .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return ExitCode.DONE.number();
    }
}
