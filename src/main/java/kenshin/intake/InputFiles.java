package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.store.Database;
import kenshin.store.Failures;
import kenshin.store.JobFailedException;
import kenshin.store.Row;
import kenshin.store.Run;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The register of every file that was offered, and what became of it. */
@Component
public final class InputFiles {
    private final Database database;
    private final StagedChunks stage;

    /** A file as it was when it was offered. */
    record OfferedFile(int id, String name, Path location, InputKind kind, String sha256, FileStatus status) {
        static OfferedFile of(Row row) {
            return new OfferedFile(
                    row.integer("file_id"),
                    row.text("path"),
                    Path.of(row.text("location")),
                    row.code("kind", InputKind.class),
                    row.text("sha256"),
                    row.code("status", FileStatus.class));
        }
    }

    /** A file that a run has seen, and what became of it. */
    @API(status = INTERNAL)
    public record Seen(long id, String path, String status, long records, LocalDate importedOn) {}

    InputFiles(Database database) {
        this.database = database;
        this.stage = new StagedChunks(database);
    }

    /** Every file imported after this call has a higher id. */
    public int lastImportedId() {
        return (int) database.number("select max(file_id) from input_file where status = ?", FileStatus.IMPORTED);
    }

    public boolean hasMasterDataAfter(int fileId) {
        return all().stream()
                .anyMatch(file -> file.id() > fileId
                        && file.status() == FileStatus.IMPORTED
                        && file.kind().isMasterData()
                        && !file.kind().isOnlyPrinted());
    }

    @API(status = INTERNAL)
    public boolean hasImportedAfter(int fileId, InputKind... kinds) {
        return database.number(
                        "select count(*) from input_file where file_id > ? and status = ? and kind = any(?)",
                        fileId,
                        FileStatus.IMPORTED,
                        Stream.of(kinds).map(InputKind::code).toList())
                > 0;
    }

    public boolean hasRefused(InputKind kind) {
        return all().stream().anyMatch(file -> file.status() == FileStatus.REFUSED && file.kind() == kind);
    }

    /** For a refused file whose content an operator has had posted in another way. It then holds nothing back. */
    @API(status = INTERNAL)
    public void acceptRefused(InputKind kind, String sha256, LocalDate today) {
        String refused = " where kind = ? and sha256 = ? and status = 'refused'";
        database.update(
                "delete from file_fault where file_id in (select file_id from input_file" + refused + ")",
                kind,
                sha256);
        database.update("update input_file set status = 'imported', imported_on = ?" + refused, today, kind, sha256);
    }

    /** Each file's path within its input folder, by id. */
    public Map<Integer, String> paths() {
        return all().stream().collect(Collectors.toMap(OfferedFile::id, OfferedFile::name));
    }

    /** The latest files before an id, newest first. */
    @API(status = INTERNAL)
    public List<Seen> before(long id, int limit) {
        return database.list(
                "select * from input_file where file_id < ? and kind <> 'estimate' order by file_id desc limit ?",
                row -> new Seen(
                        row.number("file_id"),
                        row.text("path"),
                        row.text("status"),
                        row.number("records"),
                        row.date("imported_on")),
                id,
                limit);
    }

    /** Oldest first. */
    List<OfferedFile> all() {
        return database.list("select * from input_file order by file_id", OfferedFile::of);
    }

    OfferedFile get(int fileId) {
        return database.find("select * from input_file where file_id = ?", OfferedFile::of, fileId)
                .orElseThrow();
    }

    /** Why a file was refused; none if it was not. */
    List<Fault> faults(int fileId) {
        return database.list(
                "select * from file_fault where file_id = ? order by fault_no",
                row -> new Fault(row.number("line"), row.message("message")),
                fileId);
    }

    /** Empty if the database or the machine failed, which the next file would meet too. */
    static Optional<List<Fault>> faultsOfTheFile(JobFailedException failure) {
        if (Exhaustion.isCauseOf(failure)) {
            return Optional.of(Exhaustion.FAULTS);
        }
        Optional<BadFileException> bad = JobFailedException.find(failure, BadFileException.class);
        if (bad.isPresent() || Failures.isOfTheSystem(failure)) {
            return bad.map(BadFileException::faults);
        }
        return Optional.of(List.of(new Fault(Fault.WHOLE_FILE, Failures.describe(failure))));
    }

    /** Takes the place of the same file's last refusal, so that retries do not pile up. */
    int register(InputFile file, String sha256, Run run) {
        String sameRefusal = "select file_id from input_file where path = ? and sha256 = ? and status = 'refused'";
        int fileId = nextId();
        database.inTransaction(() -> {
            database.update("delete from file_fault where file_id in (" + sameRefusal + ")", file.name(), sha256);
            database.update("delete from input_file where file_id in (" + sameRefusal + ")", file.name(), sha256);
            database.update(
                    "update input_file set status = 'withdrawn' where path = ? and status = 'refused'", file.name());
            database.update(
                    "insert into input_file (file_id, path, location, kind, sha256, status, records, run_id, imported_on) values (?, ?, ?, ?, ?, ?, 0, ?, ?)",
                    fileId,
                    file.name(),
                    file.path().toString(),
                    file.kind(),
                    sha256,
                    FileStatus.LOADING,
                    run.id(),
                    run.today());
        });
        return fileId;
    }

    int nextId() {
        return (int) database.number("select max(file_id) from input_file") + 1;
    }

    void requireUnchanged(Path file) {
        if (!Fingerprints.isAsItWasHashed(database, file)) {
            throw BadFileException.at(Fault.WHOLE_FILE, "intake.changed_while_read");
        }
    }

    /** The ids under which that path has been imported. An upload overwrites nothing, so {@code june.2.csv} is {@code june.csv} again. */
    Set<Integer> earlierContentsOf(InputFile file) {
        List<OfferedFile> imported = all().stream()
                .filter(entry -> entry.status() == FileStatus.IMPORTED)
                .toList();
        String first = unnumbered(file.name());
        boolean resent = imported.stream().anyMatch(entry -> entry.name().equals(first));
        return imported.stream()
                .filter(entry -> resent
                        ? unnumbered(entry.name()).equals(first)
                        : entry.name().equals(file.name()))
                .map(OfferedFile::id)
                .collect(Collectors.toSet());
    }

    private static String unnumbered(String name) {
        return name.replaceFirst("\\.[1-9][0-9]{0,2}(\\.[A-Za-z]+)$", "$1");
    }

    boolean isLoading(int fileId) {
        return database.number("select count(*) from input_file where file_id = ? and status = 'loading'", fileId) > 0;
    }

    long records(int fileId) {
        return database.number("select records from input_file where file_id = ?", fileId);
    }

    void setRecords(int fileId, long records) {
        database.update("update input_file set records = ? where file_id = ?", records, fileId);
    }

    void setStatus(int fileId, FileStatus status) {
        database.update("update input_file set status = ? where file_id = ?", status, fileId);
    }

    void markImported(int fileId, Run run) {
        stage.drop(fileId);
        database.update(
                "update input_file set status = ?, run_id = ?, imported_on = ? where file_id = ?",
                FileStatus.IMPORTED,
                run.id(),
                run.today(),
                fileId);
    }

    void refuse(int fileId, List<Fault> faults) {
        database.inTransaction(() -> {
            takeBack(fileId, FileStatus.REFUSED);
            database.updateEach(
                    "insert into file_fault (file_id, fault_no, line, message) values (?, ?, ?, ?)",
                    IntStream.range(0, faults.size()).boxed().toList(),
                    index -> Values.of(
                            fileId,
                            index,
                            faults.get(index).line(),
                            faults.get(index).message()));
        });
    }

    /** Removes the rows that a file had stored before its admission. */
    void takeBack(int fileId, FileStatus status) {
        long first = RowIds.of(fileId, 0);
        long next = RowIds.of(fileId + 1, 0);
        database.inTransaction(() -> {
            database.update("delete from rejection where file_id = ?", fileId);
            stage.drop(fileId);
            database.update("delete from reading where reading_id >= ? and reading_id < ?", first, next);
            database.update("delete from half_hours where block_id >= ? and block_id < ?", first, next);
            setStatus(fileId, status);
        });
    }
}
