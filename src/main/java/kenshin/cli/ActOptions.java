package kenshin.cli;

import java.util.function.Function;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import kenshin.store.Outcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every act's command mixes in: its two options, and its way to the desk. */
final class ActOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--reason", paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--dry-run")
    private boolean dryRun;

    /** Previews the act or carries it out, and gives the exit code. */
    int submit(Act act) {
        Caller caller = session().caller();
        if (dryRun) {
            return preview(workspace -> new Desk(workspace, caller).preview(act).outcome())
                    .exitCode()
                    .number();
        }
        // Asked first, so that a call without a reason neither takes the lock nor makes a home.
        String why = reason();
        String topCommand = command.qualifiedName().split(" ", -1)[1];
        try (Workspace workspace = session().openToWrite(session().storage(), topCommand)) {
            return new Desk(workspace, caller).perform(act, why).exitCode().number();
        }
    }

    /** Takes no lock and leaves no record. */
    Outcome preview(Function<Workspace, Outcome> preview) {
        try (Workspace workspace = session().openToRead()) {
            Outcome outcome = preview.apply(workspace);
            session().terminal().say("cli.dry_run");
            return outcome;
        }
    }

    boolean dryRun() {
        return dryRun;
    }

    String reason() {
        return Audit.requireReason(reason);
    }

    private Session session() {
        return (Session) command.root().userObject();
    }
}
