package kenshin.cli;

import java.nio.file.Path;
import kenshin.nightly.Task;
import kenshin.sample.SampleFiles;
import kenshin.store.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", descriptionKey = "new_folder")
    private Path folder;

    @Override
    public Integer call() {
        SampleFiles.copyStarterTo(folder);
        session.terminal().say("cli.initialised", Terminal.shown(folder), Task.quoted(folder.toString()));
        return ExitCode.DONE.number();
    }
}
