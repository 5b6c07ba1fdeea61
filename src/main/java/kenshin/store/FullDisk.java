package kenshin.store;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a full disk from other failures. Java gives no error number, only the system's text in the system's language. */
final class FullDisk {
    /** Linux's texts for no space, a quota and a limit on a file's size, then Windows's; in English and Japanese. */
    private static final Pattern KNOWN_TEXTS = Pattern.compile("No space left|quota exceeded|File too large"
            + "|デバイスに空き領域がありません|ディスク使用量制限を超過|ファイルが大きすぎます"
            + "|not enough space|The disk is full|ディスクに十分な空き領域がありません|ディスクがいっぱいです");

    private static final String POSTGRESQL_DISK_FULL = "53100";
    private static final Path ALWAYS_FULL = Path.of("/dev/full");
    private static final long NO_ROOM_BYTES = 1 << 16;

    /** A write that failed where there was found to be no room. */
    private static final class NoRoomException extends IOException {
        NoRoomException(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    private FullDisk() {}

    static boolean isCauseOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String text = String.valueOf(cause.getMessage());
            if (cause instanceof NoRoomException
                    || (cause instanceof SQLException sql && POSTGRESQL_DISK_FULL.equals(sql.getSQLState()))
                    || KNOWN_TEXTS.matcher(text).find()
                    || (cause instanceof IOException
                            && systemsOwnText().filter(text::contains).isPresent())) {
                return true;
            }
        }
        return false;
    }

    /** Marks the failure of a write if its folder has no room. Call it before the draft is cleared away. */
    static IOException measured(IOException failure, Path folder) {
        try {
            boolean full = !(failure instanceof AccessDeniedException)
                    && Files.getFileStore(folder).getTotalSpace() > 0
                    && Files.getFileStore(folder).getUsableSpace() < NO_ROOM_BYTES;
            return full ? new NoRoomException(failure) : failure;
        } catch (IOException unknown) {
            return failure;
        }
    }

    /** Linux has a device that answers every write as a full disk does, in whatever language is set. */
    private static Optional<String> systemsOwnText() {
        if (!Files.isWritable(ALWAYS_FULL)) {
            return Optional.empty();
        }
        try (OutputStream device = Files.newOutputStream(ALWAYS_FULL, WRITE)) {
            device.write(0);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
