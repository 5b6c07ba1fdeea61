package kenshin.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import kenshin.billing.Correction;
import kenshin.billing.Invoice;
import kenshin.billing.Rebilling;
import kenshin.collection.interest.LateInterest;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.bill.BillCodec;
import kenshin.nightly.Caller;
import kenshin.nightly.Operations;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;

/**
 * What a rebill would do. It can be too large for the one transaction of an {@link Act}, so it is carried out as a run.
 *
 * @param first the first few corrections
 * @param seal a hash of every correction, by which a confirmation proves that nothing has changed since it was shown
 */
@API(status = INTERNAL)
public record RebillPreview(List<Correction> first, Outcome outcome, String seal) {
    private static final int SHOWN = 20;

    public static RebillPreview of(
            Workspace workspace, Caller caller, Rebilling.Request request, Consumer<Correction> onCorrection) {
        List<Correction> first = new ArrayList<>();
        MessageDigest seal = SafeFiles.newSha256();
        Run run = caller.unrecorded();
        workspace.get(Rebilling.class).rehearse(run, request, correction -> {
            onCorrection.accept(correction);
            if (first.size() < SHOWN) {
                first.add(correction);
            }
            Invoice replacement = correction.replacement();
            seal.update(String.join(
                            "\n",
                            correction.old().number(),
                            replacement.number(),
                            replacement.dueDate().toString(),
                            String.valueOf(replacement.maskedAccount()),
                            replacement.member().toString(),
                            BillCodec.encode(replacement.bill()),
                            "")
                    .getBytes(UTF_8));
        });
        seal.update(Long.toString(run.outcome().count(Count.YEN_DIFFERENCE)).getBytes(UTF_8));
        if (!first.isEmpty()) {
            workspace.get(LateInterest.class).sayThatItMayFollow(run);
        }
        return new RebillPreview(first, run.outcome(), HexFormat.of().formatHex(seal.digest()));
    }

    /** Works the difference out again under the run lock, and rebills only if it is still the one that was shown. */
    public static Outcome confirm(
            Workspace workspace, Caller caller, Rebilling.Request request, String reason, String seal) {
        if (!of(workspace, caller.followedBy(Progress.NONE), request, correction -> {})
                .seal()
                .equals(seal)) {
            throw new RefusedException("console.rebill.changed");
        }
        return workspace.get(Operations.class).perform(caller, Task.rebill(request, reason));
    }

    public long changed() {
        return outcome.count(Count.INVOICES_REPLACED);
    }

    public long unchanged() {
        return outcome.count(Count.INVOICES_UNCHANGED);
    }

    public Yen difference() {
        return Yen.of(outcome.count(Count.YEN_DIFFERENCE));
    }

    /** Whether a bill was stopped by a limit that the operator may lift. */
    public boolean limited() {
        return notices().size() < outcome.notices().size();
    }

    /** Without the advice that is meant for the command line. */
    public List<Notice> notices() {
        return outcome.notices().stream()
                .filter(notice -> !notice.message().key().equals("billing.lift_limits"))
                .toList();
    }
}
