package kenshin.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import kenshin.store.SafeFiles;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** The console's temporary files. They are in the home, which only its owner can read, because uploads pass through. */
@Component
final class Scratch implements AutoCloseable {
    private final Path root;

    /** Clears what a console that was killed has left. */
    Scratch(Console.Settings settings) {
        this.root = settings.storage().home().root().resolve(".console");
        remove(root);
    }

    static void remove(Path folder) {
        try {
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path folder(String name) {
        SafeFiles.createFolder(root.resolve(name));
        return root.resolve(name);
    }

    @Override
    public void close() {
        remove(root);
    }
}
