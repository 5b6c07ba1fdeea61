package kenshin.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kenshin.nightly.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "backup")
final class BackupCommand implements Callable<Integer> {
    @ParentCommand
    private Session session;

    @Parameters(paramLabel = "FILE", descriptionKey = "backup_file")
    private Path file;

    @Override
    public Integer call() {
        return new Backups(session.storage(), session.clock(), session.caller())
                .backUp(file)
                .exitCode()
                .number();
    }
}
