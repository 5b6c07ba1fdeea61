package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The files that were offered and do not count: refused, half loaded, unreadable, or still being copied. */
@API(status = INTERNAL)
@Component
public record UntakenFiles(Database database) {
    /** As the last import left them, by name. */
    public List<InputFile> of(Set<InputKind> kinds) {
        return database.list("""
                        select path, location, kind from input_file where status in ('refused', 'loading')
                        union select path, location, kind from unread_file order by path""", UntakenFiles::fileOf).stream()
                .filter(file -> kinds.contains(file.kind()))
                .toList();
    }

    /** Notes which of a folder's files an import has passed over. One in another folder stays for as long as it exists. */
    void noteAllBut(Set<InputFile> read, InputFolder folder) {
        database.inTransaction(() -> {
            database.updateEach(
                    "delete from unread_file where location = ?",
                    database.list("select * from unread_file", UntakenFiles::fileOf).stream()
                            .filter(file -> file.path().startsWith(folder.root()) || !Files.exists(file.path()))
                            .toList(),
                    file -> Values.of(file.path().toString()));
            database.updateEach(
                    "insert into unread_file (location, path, kind) values (?, ?, ?)",
                    folder.files().stream().filter(file -> !read.contains(file)).toList(),
                    file -> Values.of(file.path().toString(), file.name(), file.kind()));
        });
    }

    private static InputFile fileOf(Row row) {
        return new InputFile(row.text("path"), Path.of(row.text("location")), row.code("kind", InputKind.class));
    }
}
