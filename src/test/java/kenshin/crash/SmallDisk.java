package kenshin.crash;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kenshin.cli.Child;
import kenshin.cli.Result;

/** A file system in memory, which a test can fill. */
final class SmallDisk implements AutoCloseable {
    private static final int BLOCK_BYTES = 4096;

    private final Path folder;
    private final Path ballast;

    private SmallDisk(Path folder) {
        this.folder = folder;
        this.ballast = folder.resolve("ballast");
    }

    /** Skips the test where this user may not mount one. */
    static SmallDisk mountAt(Path folder) throws IOException {
        Files.createDirectories(folder);
        Result mount = shell("mount -t tmpfs -o size=400m,mode=700 tmpfs \"$1\"", folder);
        assumeTrue(mount.exitCode() == 0, "This test needs to mount a tmpfs: " + mount.text());
        return new SmallDisk(folder);
    }

    void leave(long bytes) throws IOException {
        long surplus = Files.getFileStore(folder).getUsableSpace() - bytes;
        shell("head -c " + surplus / BLOCK_BYTES * BLOCK_BYTES + " /dev/zero > \"$1\"", ballast)
                .expect(0);
    }

    void free() throws IOException {
        Files.delete(ballast);
    }

    /** Lazily, because this process may still have a log open there. */
    @Override
    public void close() {
        shell("umount -l \"$1\"", folder).expect(0);
    }

    private static Result shell(String script, Path argument) {
        try (Child child = new Child(List.of("sh", "-c", script, "sh", argument.toString()), Map.of())) {
            return child.result();
        }
    }
}
