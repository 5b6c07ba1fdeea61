package kenshin.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.apache.commons.io.function.Uncheck;

/** Reads a YAML file whole, after making sure that it is not something huge under the wrong name. */
public final class SmallFiles {
    private static final int MAX_MEGABYTES = 4;

    private SmallFiles() {}

    public static byte[] read(Path file) {
        if (Uncheck.getAsLong(() -> Files.size(file)) > MAX_MEGABYTES * 1024L * 1024) {
            throw BadFileException.at(Fault.WHOLE_FILE, "intake.too_large", MAX_MEGABYTES);
        }
        return Uncheck.get(() -> Files.readAllBytes(file));
    }
}
