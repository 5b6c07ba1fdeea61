package kenshin.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The console's temporary files. They are in the home, which only its owner can read, because uploads pass through. */
@API(status = INTERNAL)
@Component
public final class ScratchFolder implements AutoCloseable {
    private final Path root;

    /** Clears what a console that was killed has left. */
    ScratchFolder(Console.Settings settings) {
        this.root = settings.storage().home().root().resolve(".console");
        SafeFiles.deleteFolder(root);
    }

    public Path folder(String name) {
        SafeFiles.createFolder(root.resolve(name));
        return root.resolve(name);
    }

    @Override
    public void close() {
        SafeFiles.deleteFolder(root);
    }
}
