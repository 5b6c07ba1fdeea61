package kenshin.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import kenshin.store.Audit;
import kenshin.store.Home;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Removes a withdrawn file once its withdrawal is stored. A note in the home spans the two, so that after a kill the
 * next import removes the file rather than take it.
 */
@API(status = API.Status.INTERNAL)
@Component
public record Withdrawals(Home home, Audit audit) {
    /** The action in the audit trail, whose subject is the file's name within its input folder. */
    public static final String ACTION = "withdraw-input";

    /** The withdrawal is stored once the audit trail has a later one of that name than {@code lastBefore}. */
    record Note(String name, String location, String sha256, long lastBefore) {}

    /** Call in the transaction that stores it, before its audit entry. */
    public void begin(InputFile file, String sha256) {
        finish();
        Note note = new Note(file.name(), file.path().toString(), sha256, lastOf(file.name()));
        SafeFiles.write(notePath(), out -> out.write(JsonMapper.shared().writeValueAsBytes(note)));
    }

    /** Needs the run lock. Gives the file that it has removed, if any. */
    public Optional<Path> finish() {
        if (!Files.exists(notePath())) {
            return Optional.empty();
        }
        Note note = JsonMapper.shared().readValue(notePath(), Note.class);
        Optional<Path> withdrawn = Optional.of(Path.of(note.location()))
                .filter(file -> lastOf(note.name()) > note.lastBefore()
                        && Files.isRegularFile(file)
                        && SafeFiles.sha256(file).equals(note.sha256()));
        withdrawn.ifPresent(SafeFiles::delete);
        SafeFiles.delete(notePath());
        return withdrawn;
    }

    private long lastOf(String name) {
        return audit.about(ACTION, name, 1).stream()
                .mapToLong(Audit.Entry::id)
                .findFirst()
                .orElse(0);
    }

    private Path notePath() {
        return home.root().resolve(".withdrawing");
    }
}
