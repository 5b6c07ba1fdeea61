package kenshin.intake;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kenshin.store.Database;
import kenshin.store.SafeFiles;
import org.apache.commons.io.function.Uncheck;

/** Knows files by their content's hash, and reads one again only if the file system says that it was touched. */
final class Fingerprints {
    private final Database database;
    private final Map<String, Fingerprint> known = new ConcurrentHashMap<>();
    private final Set<Path> firstSeen = ConcurrentHashMap.newKeySet();

    /** A file's hash, and the stamp that the file had when it was hashed. */
    record Fingerprint(String stamp, String sha256) {}

    Fingerprints(Database database) {
        this.database = database;
        database.forEach(
                "select * from input_stamp",
                row -> known.put(row.text("location"), new Fingerprint(row.text("stamp"), row.text("sha256"))));
    }

    /** Size, times and inode. The change time is there because a copy can keep the old modification time. */
    static String stampOf(Path file) {
        BasicFileAttributes basic = Uncheck.get(() -> Files.readAttributes(file, BasicFileAttributes.class));
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Object changed = unix ? Uncheck.get(() -> Files.getAttribute(file, "unix:ctime")) : basic.creationTime();
        return basic.size() + " " + basic.lastModifiedTime() + " " + changed + " " + basic.fileKey();
    }

    /** By size and modification time, which are all that another machine sees alike in a shared folder. */
    static boolean isAsItWasHashed(Database database, Path file) {
        String sizeAndTime = stampOf(file).replaceFirst("^(\\S+ \\S+ ).*", "$1");
        return database.number(
                        "select count(*) from input_stamp where location = ? and stamp like ?",
                        file.toString(),
                        sizeAndTime + "%")
                == 1;
    }

    /** Whether no earlier import has seen this content at this place. */
    boolean isFirstSeen(Path file) {
        return firstSeen.contains(file);
    }

    String stampWhenHashed(Path file) {
        return requireNonNull(known.get(file.toString())).stamp();
    }

    /** Stores nothing, and so needs no lock. */
    String sha256Of(Path file) {
        Fingerprint before = known.get(file.toString());
        return before != null && before.stamp().equals(stampOf(file)) ? before.sha256() : SafeFiles.sha256(file);
    }

    Fingerprint of(Path file) {
        String location = file.toString();
        String stamp = stampOf(file);
        Fingerprint before = known.get(location);
        if (before != null && before.stamp().equals(stamp)) {
            return before;
        }
        Fingerprint now = new Fingerprint(stamp, SafeFiles.sha256(file));
        database.inTransaction(() -> {
            database.update("delete from input_stamp where location = ?", location);
            database.update(
                    "insert into input_stamp (location, stamp, sha256) values (?, ?, ?)",
                    location,
                    stamp,
                    now.sha256());
        });
        if (before == null || !before.sha256().equals(now.sha256())) {
            firstSeen.add(file);
        }
        known.put(location, now);
        return now;
    }
}
