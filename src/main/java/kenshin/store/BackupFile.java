package kenshin.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import kenshin.core.RefusedException;
import kenshin.formats.zip.VerifiedEntry;
import org.apiguardian.api.API;

/** A zip of the embedded database, the bank files and the console's users, laid out as they are in a home. */
public final class BackupFile {
    private static final String DATABASE = "kenshin.mv.db";
    private static final String USERS = "users";
    private static final List<String> FOLDERS =
            List.of("out/debit/", "out/debit/withdrawn/", "out/refund/", "out/refund/withdrawn/");
    private static final String NAME = "[^./\\\\:][^/\\\\:]*";
    private static final Pattern ENTRY =
            Pattern.compile(Pattern.quote(DATABASE) + "|" + USERS + "|(" + String.join("|", FOLDERS) + ")" + NAME);

    private BackupFile() {}

    /** The caller holds the lock. The file is as open to others as its folder is. */
    public static void write(Database database, Home home, Path file) {
        database.sync();
        database.update("backup to ?", file.toString());
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("useTempFile", true))) {
            if (Files.exists(home.users())) {
                Files.copy(home.users(), zip.getPath(USERS));
            }
            for (String name : namesOfFilesIn(home)) {
                Files.createDirectories(zip.getPath(name).resolveSibling(""));
                Files.copy(home.root().resolve(name), zip.getPath(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a file that is damaged, or is not a backup. */
    public static void unpack(Path file, Home home) {
        Supplier<RefusedException> notABackup = () -> new RefusedException("backup.not_a_backup", file);
        try (ZipFile zip = new ZipFile(file.toFile(), UTF_8)) {
            List<? extends ZipEntry> entries =
                    zip.stream().filter(entry -> !entry.isDirectory()).toList();
            if (zip.getEntry(DATABASE) == null
                    || !entries.stream().map(ZipEntry::getName).allMatch(ENTRY.asMatchPredicate())) {
                throw notABackup.get();
            }
            for (ZipEntry entry : entries) {
                try (InputStream in = VerifiedEntry.open(zip, entry, notABackup)) {
                    SafeFiles.write(home.root().resolve(entry.getName()), in::transferTo);
                }
            }
        } catch (ZipException | EOFException e) {
            throw notABackup.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those with real names: a draft is hidden, and is written again when it is needed. */
    public static List<Path> bankFilesIn(Home home) {
        return filesIn(home.debit());
    }

    /** Every debit and refund file, withdrawn or not, by its path from the home. */
    @API(status = INTERNAL)
    public static List<String> namesOfFilesIn(Home home) {
        return FOLDERS.stream()
                .flatMap(folder ->
                        filesIn(home.root().resolve(folder)).stream().map(file -> folder + file.getFileName()))
                .toList();
    }

    private static List<Path> filesIn(Path folder) {
        return SafeFiles.entriesOf(folder).stream()
                .filter(Files::isRegularFile)
                .filter(file -> String.valueOf(file.getFileName()).matches(NAME))
                .toList();
    }
}
