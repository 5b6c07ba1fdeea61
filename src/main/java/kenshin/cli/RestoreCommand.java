package kenshin.cli;

import java.nio.file.Path;
import kenshin.nightly.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", descriptionKey = "restore_file")
    private Path file;

    @Option(names = "--bank-files-checked")
    private boolean bankFilesChecked;

    @Option(names = "--allow-unbalanced")
    private boolean allowUnbalanced;

    @Override
    public Integer call() {
        return new Backups(session.storage(), session.clock(), session.caller())
                .restore(file, new Backups.Assurances(bankFilesChecked, allowUnbalanced))
                .exitCode()
                .number();
    }
}
