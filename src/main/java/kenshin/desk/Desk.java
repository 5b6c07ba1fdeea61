package kenshin.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import kenshin.collection.interest.LateInterest;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.ClosedMonths;
import kenshin.nightly.Caller;
import kenshin.nightly.Operations;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Outcome;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Gives every {@link Act} its preview, its reason, its one transaction, its audit entries and its sync. */
@API(status = INTERNAL)
public record Desk(Workspace workspace, Caller caller) {
    /**
     * What an act would do.
     *
     * @param seal a hash of it, by which {@link #confirm} knows that nothing has changed since it was shown
     * @param results what the operator will be told once it is stored
     */
    public record Preview(Outcome outcome, String seal, List<Message> results) {}

    /** Needs no lock and no reason, and stores nothing. */
    public Preview preview(Act act) {
        Run run = caller.unrecorded();
        List<Change> changes = plan(act, run, "");
        String seal = sealOf(run, changes);
        changes.forEach(change -> run.say("desk.would", change.result().in(run.language())));
        if (act instanceof SettlingAct && !changes.isEmpty()) {
            workspace.get(LateInterest.class).sayThatItMayFollow(run);
        }
        return new Preview(
                run.outcome(), seal, changes.stream().map(Change::result).toList());
    }

    /** The workspace must have been opened to write. */
    public Outcome perform(Act act, String reason) {
        return perform(act, reason, null);
    }

    /** Performs the act only if it would still do what its preview showed, or has been done, as by a first click. */
    public Outcome confirm(Act act, String reason, String seal) {
        return perform(act, reason, seal);
    }

    private Outcome perform(Act act, String reason, @Nullable String seal) {
        String why = Audit.requireReason(reason);
        return workspace.get(Operations.class).act(caller, run -> {
            List<Change> changes = plan(act, run, why);
            if (seal != null && !changes.isEmpty() && !sealOf(run, changes).equals(seal)) {
                throw new RefusedException("desk.changed");
            }
            workspace.get(Audit.class).commit(run, changes, why);
            act.followUp(workspace, run);
        });
    }

    private List<Change> plan(Act act, Run run, String reason) {
        if (act.needsAnOpenMonth()) {
            workspace.get(ClosedMonths.class).requireOpen(run.today());
        }
        List<Change> changes = act.plan(workspace, run, reason);
        if (changes.isEmpty() && !act.explainsNoChange()) {
            run.say("desk.done_already");
        }
        return changes;
    }

    private static String sealOf(Run run, List<Change> changes) {
        MessageDigest seal = SafeFiles.newSha256();
        Stream.concat(
                        run.outcome().notices().stream()
                                .map(notice -> notice.message().pack()),
                        changes.stream()
                                .flatMap(change -> Stream.of(
                                        change.action(),
                                        change.subject(),
                                        change.result().pack())))
                .forEach(line -> seal.update((line + "\n").getBytes(UTF_8)));
        return HexFormat.of().formatHex(seal.digest());
    }
}
