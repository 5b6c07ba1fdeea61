package kenshin;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Publishers' own files, which are not ours to commit. A test that needs one is skipped where it is absent. */
public final class SharedFiles {
    private SharedFiles() {}

    public static Path publicData(String name) {
        Path path = Path.of("..", "shared", "public-data", name);
        assumeTrue(Files.exists(path), () -> "Skipped: the publisher's file " + path + " is not here");
        return path;
    }
}
