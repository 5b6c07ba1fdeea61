package kenshin.nightly;

import java.nio.file.Path;
import java.time.Clock;
import kenshin.intake.InputFolder;
import kenshin.store.Outcome;
import kenshin.store.Run;

/** Finds an input folder's faults by importing it into a database that is then thrown away, so the two never disagree. */
public final class Check {
    private Check() {}

    /** Every finding goes to the caller's progress listener. */
    public static Outcome run(Caller caller, Path input, Clock clock) {
        InputFolder folder = InputFolder.scan(input);
        try (Workspace workspace = Workspace.throwaway(null, clock)) {
            Run run = caller.unrecorded();
            workspace.get(Imports.class).check(run, folder);
            return run.outcome();
        }
    }
}
