package kenshin.cli;

import kenshin.store.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion")
final class CompletionCommand extends Subcommand {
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
