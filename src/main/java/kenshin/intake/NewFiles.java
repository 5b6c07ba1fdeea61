package kenshin.intake;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kenshin.core.Message;
import kenshin.intake.Fingerprints.Fingerprint;
import kenshin.store.Audit;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Registers the files whose content is new, in the order in which they are to count. */
@Component
record NewFiles(Database database, InputFiles register, Audit audit) {
    /** Gives them by id. A file that is known under another name is told of the first time that it is seen. */
    Map<Integer, InputFile> register(
            Run run, InputFolder folder, Map<InputFile, Fingerprint> offered, Fingerprints fingerprints) {
        SeenContents seen = new SeenContents(register.all(), new DisputedRows(database).openPaths());
        Map<Integer, InputFile> registered = new TreeMap<>();
        database.inTransaction(() -> inOrder(offered, seen).forEach(entry -> {
            InputFile file = entry.getKey();
            String sha256 = entry.getValue().sha256();
            if (seen.isNew(file, sha256)) {
                InputFile known = Loaders.identify(file, folder);
                registered.put(register.register(known, sha256, run), known);
                seen.add(known.kind(), file.name(), sha256);
            } else if (fingerprints.isFirstSeen(file.path())) {
                seen.otherNameOf(file, sha256)
                        .ifPresent(name ->
                                run.tell(new Notice(Level.WARNING, file.name(), Message.of("rivals.known_as", name))));
            }
        }));
        return registered;
    }

    /** Within a folder, the console's uploads follow the other files, in the order in which they were confirmed. */
    private List<Map.Entry<InputFile, Fingerprint>> inOrder(Map<InputFile, Fingerprint> offered, SeenContents seen) {
        Map<InputFile, Long> confirmed = new HashMap<>();
        offered.forEach((file, fingerprint) -> {
            if (seen.isNew(file, fingerprint.sha256())) {
                confirmed.put(file, confirmationOf(audit, file, fingerprint.sha256()));
            }
        });
        return offered.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<InputFile, Fingerprint> file) -> folderOf(file.getKey()))
                        .thenComparingLong(file -> confirmed.getOrDefault(file.getKey(), 0L)))
                .toList();
    }

    /** Its place in the audit log, or 0 if it did not come through the console as it is now. */
    static long confirmationOf(Audit audit, InputFile file, String sha256) {
        return audit.about("upload", file.name(), 1).stream()
                .filter(upload -> upload.reason().contains(sha256))
                .mapToLong(Audit.Entry::id)
                .findFirst()
                .orElse(0);
    }

    static int folderOf(InputFile file) {
        return InputFolder.FOLDERS.indexOf(
                file.name().substring(0, Math.max(0, file.name().indexOf('/'))));
    }
}
