package kenshin.cli;

import java.nio.file.Path;
import kenshin.intake.InputFolder;
import kenshin.nightly.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "import")
final class ImportCommand extends Subcommand {
    @Option(names = "--input", paramLabel = "DIR", required = true)
    private Path input;

    @Override
    public Integer call() {
        // A wrong folder is refused before a home is made for it.
        InputFolder.scan(input);
        return new TaskRunner(session).run(Task.importing(input));
    }
}
