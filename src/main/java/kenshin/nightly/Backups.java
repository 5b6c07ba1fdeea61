package kenshin.nightly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.reconciliation.MonthVerdict;
import kenshin.reconciliation.Reconciliation;
import kenshin.store.Audit;
import kenshin.store.BackupFile;
import kenshin.store.Database;
import kenshin.store.ExplainedFailure;
import kenshin.store.Home;
import kenshin.store.HomeLock;
import kenshin.store.Logs;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Run;
import kenshin.store.RunLock;
import kenshin.store.SafeFiles;
import kenshin.store.Storage;
import kenshin.store.Transfer;

/** Copies the embedded database with its bank files, and brings a copy back, into a home or into PostgreSQL. */
public final class Backups {
    private final Storage storage;
    private final Clock clock;
    private final Run run;
    private final Caller caller;

    /** What the operator has said about a backup that would otherwise be refused. */
    public record Assurances(boolean bankFilesChecked, boolean allowUnbalanced) {}

    public Backups(Storage storage, Clock clock, Caller caller) {
        this.storage = storage;
        this.clock = clock;
        this.run = caller.unrecorded();
        this.caller = caller;
    }

    /** The file gets its name once it has been unpacked and opened. Books that do not balance are kept, and reported. */
    public Outcome backUp(Path file) {
        if (storage.server() != null) {
            throw new RefusedException("backup.on_server");
        }
        if (!Files.exists(storage.home().database())) {
            throw new RefusedException("backup.no_database", storage.home().root());
        }
        try (Workspace live = Workspace.toWrite(storage, clock, caller.asHolder("backup", clock));
                Scratch scratch = new Scratch(storage.home())) {
            if (Files.exists(file)) {
                throw new RefusedException("backup.file_exists", file);
            }
            Path packed = scratch.home().root().resolve("backup.zip");
            BackupFile.write(live.get(Database.class), storage.home(), packed);
            try {
                Path draft = SafeFiles.writeDraft(file, out -> Files.copy(packed, out));
                SafeFiles.delete(packed);
                try (Workspace copy = open(draft, scratch)) {
                    if (!balances(copy)) {
                        run.tell(Notice.of(Notice.Level.ERROR, "backup.kept_unbalanced"));
                    }
                }
                SafeFiles.publish(draft, file);
            } finally {
                SafeFiles.delete(SafeFiles.draftOf(file));
            }
            live.get(Audit.class).record(run.operator(), "backup", file.toString(), "");
            run.say("backup.written", file);
        }
        return run.outcome();
    }

    /** The database comes last and in one step, so a restore that stops leaves none, and can be run again. */
    public Outcome restore(Path file, Assurances assurances) {
        if (!Files.isRegularFile(file)) {
            throw new RefusedException("backup.no_file", file);
        }
        Home home = storage.home();
        Logs.startIn(home, clock);
        RunLock lock = HomeLock.acquire(home, caller.asHolder("restore", clock));
        try (lock;
                Scratch scratch = new Scratch(home)) {
            if (Files.exists(home.database())) {
                throw new RefusedException("backup.home_in_use", home.database());
            }
            Restoration restoration;
            try (Workspace copy = open(file, scratch)) {
                if (!balances(copy) && !assurances.allowUnbalanced()) {
                    throw new RefusedException("backup.unbalanced");
                }
                restoration = copy.get(Restoration.class);
                restoration.requireSafeIn(home, run, assurances.bankFilesChecked());
                restoration.prepare(run, file);
                restoreUsers(scratch.home(), home);
                if (storage.server() != null) {
                    moveToServer(copy, assurances);
                }
            }
            if (storage.server() == null) {
                restoration.copyBankFilesTo(home);
                SafeFiles.restrict(home.root());
                SafeFiles.publish(scratch.home().database(), home.database());
            }
        }
        run.say(storage.server() == null ? "backup.restored" : "backup.moved", file);
        return run.outcome();
    }

    /** A home's own users stay: the backup's may include one who has since been removed. */
    private void restoreUsers(Home copy, Home home) {
        if (Files.exists(copy.users()) && !Files.exists(home.users())) {
            SafeFiles.write(home.users(), out -> Files.copy(copy.users(), out));
            run.say("backup.users_restored");
        }
    }

    private void moveToServer(Workspace copy, Assurances assurances) {
        try (Workspace target = Workspace.toWrite(storage, clock, caller.asHolder("restore", clock))) {
            Database database = target.get(Database.class);
            if (!Transfer.isEmpty(database)) {
                throw new RefusedException("backup.server_in_use");
            }
            copy.get(Restoration.class).copyBankFilesTo(storage.home());
            database.inTransaction(() -> {
                Transfer.copy(copy.get(Database.class), database, run.progress());
                if (!balances(target) && !assurances.allowUnbalanced()) {
                    throw new ExplainedFailure(Message.of("backup.move_unbalanced"));
                }
            });
        }
    }

    private Workspace open(Path file, Scratch scratch) {
        BackupFile.unpack(file, scratch.home());
        return Workspace.scratch(new Storage(scratch.home(), null), clock);
    }

    private boolean balances(Workspace workspace) {
        boolean onServer = workspace.get(Database.class).isOnServer();
        // The backup's own bank files have been checked by then, and the home may hold later ones.
        List<MonthVerdict> months = workspace.get(Reconciliation.class).checkEveryMonth(run, !onServer);
        long sound = months.stream().filter(MonthVerdict::isSound).count();
        run.say(onServer ? "backup.checked_on_server" : "backup.checked", sound, months.size());
        return sound == months.size();
    }

    /** A home inside the home, so on the same disk and as private. The lock's holder clears what a killed one left. */
    private static final class Scratch implements AutoCloseable {
        private final Home home;

        Scratch(Home outer) {
            home = new Home(outer.root().resolve(".copy"));
            close();
            SafeFiles.createFolder(home.root());
        }

        Home home() {
            return home;
        }

        @Override
        public void close() {
            SafeFiles.deleteFolder(home.root());
        }
    }
}
