package kenshin.cli;

import java.nio.file.Path;
import kenshin.core.RefusedException;
import kenshin.nightly.Backups;
import kenshin.store.ExitCode;
import kenshin.store.Failures;
import kenshin.store.LockedException;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup")
final class BackupCommand extends Subcommand {
    private static final String NAME = "backup";

    @Parameters(paramLabel = "FILE", descriptionKey = "backup_file")
    private Path file;

    /** A backup follows a night that nobody watches, so however it fails, it asks for attention. */
    @Override
    public Integer call() {
        Alerts alerts = new Alerts(session);
        Outcome outcome;
        try {
            outcome = new Backups(session.storage(), session.clock(), session.caller()).backUp(file);
        } catch (RefusedException e) {
            alerts.stopped(NAME, ExitCode.REFUSED, noBackup(), turnedAway(e.text(session.language())));
            throw e;
        } catch (LockedException e) {
            alerts.stopped(NAME, ExitCode.LOCKED, noBackup(), new Notice(Level.ERROR, "", e.reason()));
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            alerts.stopped(NAME, ExitCode.FAILED, noBackup(), new Notice(Level.ERROR, "", Failures.describe(e)));
            throw e;
        }
        alerts.ended(NAME, outcome.exitCode(), outcome, true);
        return outcome.exitCode().number();
    }

    private Notice noBackup() {
        return Notice.of(Level.ERROR, "output.no_backup", file);
    }

    private static Notice turnedAway(String why) {
        return Notice.of(Level.ERROR, "output.backup_refused", why);
    }
}
