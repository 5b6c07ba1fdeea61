package kenshin.nightly;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import kenshin.intake.InputFolder;
import kenshin.store.Home;
import kenshin.store.Outcome;
import kenshin.store.Run;
import kenshin.store.Storage;
import org.springframework.util.FileSystemUtils;

/** Finds an input folder's faults by importing it into a database that is then thrown away, so the two never disagree. */
public final class Check {
    private Check() {}

    /** Every finding goes to the caller's progress listener. */
    public static Outcome run(Caller caller, Path input, Clock clock) {
        InputFolder folder = InputFolder.scan(input);
        try {
            Path scratch = Files.createTempDirectory("kenshin-check-");
            try (Workspace workspace = Workspace.scratch(new Storage(new Home(scratch), null), clock)) {
                Run run = caller.unrecorded();
                workspace.get(Imports.class).check(run, folder);
                return run.outcome();
            } finally {
                FileSystemUtils.deleteRecursively(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
