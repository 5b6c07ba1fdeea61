package kenshin.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.core.BadFileException;
import kenshin.core.Fault;

/** Reads a YAML file whole, after making sure that it is not something huge under the wrong name. */
public final class SmallFiles {
    private static final int MAX_MEGABYTES = 4;

    private SmallFiles() {}

    public static byte[] read(Path file) {
        try {
            if (Files.size(file) > MAX_MEGABYTES * 1024L * 1024) {
                throw BadFileException.at(Fault.WHOLE_FILE, "intake.too_large", MAX_MEGABYTES);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
