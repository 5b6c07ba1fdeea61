package kenshin.cli;

import java.nio.file.Path;
import kenshin.nightly.Task;
import kenshin.sample.SampleFiles;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", descriptionKey = "new_folder")
    private Path folder;

    @Option(names = "--area", paramLabel = "AREA")
    private @Nullable String areaName;

    @Override
    public Integer call() {
        if (areaName == null) {
            SampleFiles.copyStarterTo(folder);
        } else {
            SampleFiles.copyStarterTo(folder, AreaNames.parse(areaName));
        }
        session.terminal().say("cli.initialised", Terminal.shown(folder), Task.quoted(folder.toString()));
        if (areaName != null) {
            session.terminal().say("starter.area_written");
        }
        return ExitCode.DONE.number();
    }
}
