package kenshin.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.springframework.util.FileSystemUtils;

/** Writes files that only their owner can read, and that appear whole under their name or not at all. */
public final class SafeFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Whatever fills a file. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static void write(Path file, Content content) {
        publish(writeDraft(file, content), file);
    }

    /** Writes and syncs a hidden file beside the given one, and returns its path. */
    public static Path writeDraft(Path file, Content content) {
        Path draft = draftOf(file);
        try {
            createFolder(folderOf(file));
            Files.deleteIfExists(draft);
            Files.newByteChannel(draft, Set.of(CREATE_NEW, WRITE), ownerOnly(draft, "rw-------"))
                    .close();
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            sync(draft);
            return draft;
        } catch (IOException e) {
            throw new UncheckedIOException(FullDisk.measured(e, folderOf(file)));
        } catch (UncheckedIOException e) {
            throw new UncheckedIOException(FullDisk.measured(requireNonNull(e.getCause()), folderOf(file)));
        }
    }

    static void sync(Path file) {
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path draftOf(Path file) {
        return file.resolveSibling(FileNames.draftOf(String.valueOf(file.getFileName())));
    }

    /** Renames in one step, and syncs the folder so that the new name outlasts a power cut. */
    public static void publish(Path draft, Path file) {
        publishAll(Map.of(file, draft));
    }

    /** As {@link #publish}, with one sync for all the files of a folder. */
    public static void publishAll(Map<Path, Path> draftsByFile) {
        try {
            Set<Path> folders = new HashSet<>();
            for (Map.Entry<Path, Path> each : draftsByFile.entrySet()) {
                Files.move(each.getValue(), each.getKey(), ATOMIC_MOVE);
                folders.add(folderOf(each.getKey()));
            }
            for (Path folder : folders) {
                if (isPosix(folder)) {
                    try (FileChannel channel = FileChannel.open(folder, READ)) {
                        channel.force(true);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether there is nothing at that path, or an empty folder. */
    public static boolean isVacant(Path path) {
        if (!Files.isDirectory(path)) {
            return !Files.exists(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In order of name; none if there is no such folder. */
    @API(status = API.Status.INTERNAL)
    public static List<Path> entriesOf(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void createFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            Uncheck.run(() -> Files.createDirectories(folder, ownerOnly(folder, "rwx------")));
        }
    }

    /** Closes a file or folder that something else made to everyone but its owner. */
    public static void restrict(Path path) {
        if (isPosix(path)) {
            String permissions = Files.isDirectory(path) ? "rwx------" : "rw-------";
            Uncheck.run(() -> Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions)));
        }
    }

    public static void delete(Path file) {
        Uncheck.run(() -> Files.deleteIfExists(file));
    }

    /** With all that it holds, if it is there. */
    public static void deleteFolder(Path folder) {
        Uncheck.run(() -> FileSystemUtils.deleteRecursively(folder));
    }

    public static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    public static String sha256(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = newSha256();
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }

    private static FileAttribute<?>[] ownerOnly(Path path, String permissions) {
        return isPosix(path)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
