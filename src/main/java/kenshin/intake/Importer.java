package kenshin.intake;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import kenshin.core.Message;
import kenshin.intake.Fingerprints.Fingerprint;
import kenshin.intake.InputFiles.OfferedFile;
import kenshin.store.Count;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Parallel;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Decides which of a folder's files are new, loads them side by side, and admits them in order. */
@Component
public final class Importer {
    private final Database database;
    private final InputFiles register;
    private final Stages stages;
    private final Rejections rejections;
    private final RejectedRowFiles rejectedRowFiles;
    private final Clock clock;
    private final UntakenFiles untaken;

    /** Who is importing. */
    public enum Mode {
        /** A person, who knows that the files are complete. */
        ATTENDED,
        /** A scheduler, which may start while a file is being copied. */
        UNATTENDED,
        /** {@code check}, on a database that is thrown away. */
        TRIAL
    }

    /** What a new file goes through, in order. */
    @Component
    record Stages(NewFiles newFiles, LoadJob load, Disagreements disagreements, AdmitJob admit) {}

    Importer(
            Database database,
            InputFiles register,
            Stages stages,
            Rejections rejections,
            RejectedRowFiles rejectedRowFiles,
            Clock clock,
            UntakenFiles untaken) {
        this.database = database;
        this.register = register;
        this.stages = stages;
        this.rejections = rejections;
        this.rejectedRowFiles = rejectedRowFiles;
        this.clock = clock;
        this.untaken = untaken;
    }

    /** A file that is refused does not stop the others; a failure of the database or the disk does. */
    public void importFolder(Run run, InputFolder folder, Mode mode) {
        folder.notUnderstood().forEach(run::tell);
        Fingerprints fingerprints = new Fingerprints(database);
        Map<InputFile, Fingerprint> offered = readable(run, completeFiles(run, folder, mode), fingerprints);
        untaken.noteAllBut(offered.keySet(), folder);
        List<Arrival> arrivals = new ArrayList<>();
        settleEarlierAttempts(run, offered)
                .forEach((id, file) -> arrivals.add(new Arrival(id, file, folder, run, false)));
        stages.newFiles()
                .register(run, folder, offered, fingerprints)
                .forEach((id, file) -> arrivals.add(new Arrival(id, file, folder, run, mode == Mode.TRIAL)));
        stages.load().run(run, folder, arrivals);
        stages.disagreements().settle(arrivals);
        arrivals.forEach(arrival -> stages.admit().run(arrival, fingerprints.stampWhenHashed(arrival.path())));
        rejections.report(run);
        if (mode != Mode.TRIAL) {
            rejectedRowFiles.writeMissing(run);
        }
    }

    /** Hashes the files side by side, and keeps their order. */
    private static Map<InputFile, Fingerprint> readable(Run run, List<InputFile> files, Fingerprints fingerprints) {
        Map<InputFile, Fingerprint> hashed = new ConcurrentHashMap<>();
        Parallel.forEach(files, file -> {
            try {
                hashed.put(file, fingerprints.of(file.path()));
            } catch (UncheckedIOException e) {
                run.count(Count.FILES_REFUSED, 1);
                run.tell(new Notice(
                        Level.ERROR, file.name(), Message.of("intake.unreadable_file", String.valueOf(e.getCause()))));
            }
        });
        Map<InputFile, Fingerprint> inOrder = new LinkedHashMap<>();
        files.stream().filter(hashed::containsKey).forEach(file -> inOrder.put(file, hashed.get(file)));
        return inOrder;
    }

    private List<InputFile> completeFiles(Run run, InputFolder folder, Mode mode) {
        List<InputFile> files = new ArrayList<>(folder.files());
        if (mode == Mode.UNATTENDED) {
            Duration stillFor = Duration.ofSeconds(folder.settings().settleSeconds());
            for (InputFile file : CopyWatch.stillChanging(files, stillFor, clock)) {
                files.remove(file);
                run.tell(new Notice(Level.WARNING, file.name(), Message.of("intake.still_copying")));
            }
        }
        return files;
    }

    /** Gives the half-loaded files that are still on offer, by id. They go first, so files are admitted in id order. */
    private Map<Integer, InputFile> settleEarlierAttempts(Run run, Map<InputFile, Fingerprint> offered) {
        Map<Integer, InputFile> resumed = new TreeMap<>();
        for (OfferedFile entry : register.all()) {
            if (entry.status() == FileStatus.REFUSED && !isStillThere(entry, offered)) {
                register.setStatus(entry.id(), FileStatus.WITHDRAWN);
                run.tell(new Notice(Level.INFO, entry.name(), Message.of("intake.withdrawn")));
            } else if (entry.status() == FileStatus.LOADING) {
                offered.forEach((file, fingerprint) -> {
                    if (file.name().equals(entry.name()) && fingerprint.sha256().equals(entry.sha256())) {
                        resumed.put(entry.id(), new InputFile(file.name(), file.path(), entry.kind()));
                    }
                });
                if (!resumed.containsKey(entry.id())) {
                    register.takeBack(entry.id(), FileStatus.WITHDRAWN);
                    run.tell(new Notice(Level.WARNING, entry.name(), Message.of("intake.abandoned")));
                }
            }
        }
        return resumed;
    }

    /** A refused file in another input folder stays on the list for as long as it exists. */
    private static boolean isStillThere(OfferedFile refused, Map<InputFile, Fingerprint> offered) {
        return offered.entrySet().stream()
                .filter(file -> file.getKey().path().equals(refused.location()))
                .map(file -> file.getValue().sha256().equals(refused.sha256()))
                .findFirst()
                .orElseGet(() -> Files.exists(refused.location()));
    }
}
