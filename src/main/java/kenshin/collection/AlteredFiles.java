package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.store.SideFiles;
import org.apiguardian.api.API;

/** Keeps a bank file that was changed on disk, as evidence, without ever holding up the right one. */
@API(status = INTERNAL)
public final class AlteredFiles {
    private static final String WAITING = ".altered-";

    private AlteredFiles() {}

    /** Frees the file's name, and says where it went. If out/debit/altered/ cannot take it, it waits under a hidden name. */
    static Path setAside(Run run, Home home, Path file) {
        String name = file.getFileName() + "." + run.id();
        if (moveIn(run, file, placeOf(home, name))) {
            return placeOf(home, name);
        }
        Path waiting = home.debit().resolve(WAITING + name);
        SafeFiles.publish(file, waiting);
        return waiting;
    }

    /** Tries again for those that an earlier run left waiting. */
    public static void moveWaiting(Run run, Home home) {
        SideFiles.attempt(run::tell, placeOf(home, ""), () -> {
            for (Path file : SafeFiles.entriesOf(home.debit())) {
                String name = file.getFileName().toString();
                if (name.startsWith(WAITING)) {
                    moveIn(run, file, placeOf(home, name.substring(WAITING.length())));
                }
            }
        });
    }

    private static boolean moveIn(Run run, Path file, Path place) {
        return SideFiles.attempt(run::tell, place, () -> {
            SafeFiles.createFolder(place.resolveSibling(""));
            SafeFiles.publish(file, place);
        });
    }

    private static Path placeOf(Home home, String name) {
        return home.debit().resolve("altered").resolve(name);
    }
}
