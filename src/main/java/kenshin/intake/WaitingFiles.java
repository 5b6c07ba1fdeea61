package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Coded;
import kenshin.core.Fault;
import kenshin.store.Audit;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The files in an input folder whose content does not count yet. */
@API(status = INTERNAL)
@Component
public record WaitingFiles(Database database, InputFiles register, Audit audit) {
    /** How far such a file has come. */
    public enum State implements Coded {
        WAITING,
        REFUSED,
        /** A run that did not finish has stored some of its rows. */
        LOADING
    }

    /** One of them. */
    public record Waiting(InputFile file, String sha256, State state) {}

    /** In the order in which an import would take them. One that cannot be read is left to the import to report. */
    public List<Waiting> in(InputFolder folder) {
        List<InputFiles.OfferedFile> entries = register.all();
        SeenContents seen = seenAmong(entries);
        Fingerprints fingerprints = new Fingerprints(database);
        Map<Waiting, Long> confirmed = new LinkedHashMap<>();
        for (InputFile file : folder.files()) {
            if (Files.isReadable(file.path())) {
                String sha256 = fingerprints.sha256Of(file.path());
                State state = stateOf(file, sha256, entries);
                if (state == State.LOADING || seen.isNew(file, sha256)) {
                    confirmed.put(new Waiting(file, sha256, state), NewFiles.confirmationOf(audit, file, sha256));
                }
            }
        }
        return confirmed.keySet().stream()
                .sorted(Comparator.comparingInt((Waiting waiting) -> NewFiles.folderOf(waiting.file()))
                        .thenComparingLong(waiting -> confirmed.getOrDefault(waiting, 0L)))
                .toList();
    }

    /** Why the last import refused it. */
    public List<Fault> faultsOf(Waiting waiting) {
        return register.all().stream()
                .filter(entry -> entry.status() == FileStatus.REFUSED && is(entry, waiting.file(), waiting.sha256()))
                .flatMap(entry -> register.faults(entry.id()).stream())
                .toList();
    }

    /** The file then holds nothing back. Call in a transaction, under the run lock. */
    public void forget(InputFile file) {
        String location = file.path().toString();
        database.update(
                "update input_file set status = 'withdrawn' where location = ? and status = 'refused'", location);
        database.update("delete from unread_file where location = ?", location);
    }

    /** The name under which the same content has been imported, if an import would pass this file over. */
    Optional<String> knownAs(InputFile file, String sha256) {
        SeenContents seen = seenAmong(register.all());
        return seen.isNew(file, sha256)
                ? Optional.empty()
                : Optional.of(seen.otherNameOf(file, sha256).orElse(file.name()));
    }

    private SeenContents seenAmong(List<InputFiles.OfferedFile> entries) {
        return new SeenContents(entries, new DisputedRows(database).openPaths());
    }

    private static State stateOf(InputFile file, String sha256, List<InputFiles.OfferedFile> entries) {
        List<FileStatus> statuses = entries.stream()
                .filter(entry -> is(entry, file, sha256))
                .map(InputFiles.OfferedFile::status)
                .toList();
        if (statuses.contains(FileStatus.LOADING)) {
            return State.LOADING;
        }
        return statuses.contains(FileStatus.REFUSED) ? State.REFUSED : State.WAITING;
    }

    private static boolean is(InputFiles.OfferedFile entry, InputFile file, String sha256) {
        return entry.name().equals(file.name()) && entry.sha256().equals(sha256);
    }
}
