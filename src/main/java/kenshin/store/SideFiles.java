package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import kenshin.core.Message;
import org.apiguardian.api.API;
import org.slf4j.LoggerFactory;

/**
 * Reports, lists and copies: files on which no money depends. One that cannot be written is a warning, and the caller
 * leaves it for the next run. Only the file system's failures are caught, so the database's still end the run.
 */
@API(status = INTERNAL)
public final class SideFiles {
    private SideFiles() {}

    /** Whether it was written. Call it outside a transaction, which a failure amid a query would doom. */
    public static boolean write(Consumer<Notice> told, Path file, SafeFiles.Content content) {
        boolean written = attempt(told, file, () -> SafeFiles.write(file, content));
        if (!written) {
            // On a full disk, the room that half a report takes may be what a bank file needs.
            attempt(again -> {}, file, () -> SafeFiles.delete(SafeFiles.draftOf(file)));
        }
        return written;
    }

    /** As {@link #write}, for a file that comes about in some other way. */
    public static boolean attempt(Consumer<Notice> told, Path file, Runnable work) {
        try {
            work.run();
            return true;
        } catch (UncheckedIOException e) {
            LoggerFactory.getLogger(SideFiles.class).warn("{} was not written: {}", file, e.getMessage());
            told.accept(warning(file, Objects.requireNonNull(e.getCause())));
            return false;
        }
    }

    static Notice warning(Path file, IOException failure) {
        return new Notice(Notice.Level.WARNING, file.toString(), causeOf(file, failure));
    }

    private static Message causeOf(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return Message.of("output.in_the_way", file);
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof DirectoryNotEmptyException) {
            return Message.of("output.in_the_way", String.valueOf(((FileSystemException) failure).getFile()));
        }
        if (FullDisk.isCauseOf(failure)) {
            return Message.of("output.disk_full");
        }
        // This is also how Windows refuses to replace a file that Excel has open.
        if (failure instanceof AccessDeniedException) {
            return Message.of("output.denied");
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return Message.of("output.failed", Objects.toString(reason, failure.toString()));
    }
}
