package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import kenshin.billing.Correction;
import kenshin.billing.Invoice;
import kenshin.billing.Rebilling;
import kenshin.core.Yen;
import kenshin.formats.bill.BillCodec;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Progress;
import kenshin.store.Run;
import kenshin.store.SafeFiles;

/**
 * What a rebill would do.
 *
 * @param first the first few corrections
 * @param seal a hash of every correction, by which a confirmation proves that nothing has changed since it was shown
 */
record RebillPreview(List<Correction> first, Outcome outcome, String seal) {
    private static final int SHOWN = 20;

    static RebillPreview of(Workspace workspace, Caller caller, Rebilling.Request request, Progress progress) {
        List<Correction> first = new ArrayList<>();
        MessageDigest seal = SafeFiles.newSha256();
        Run run = new Caller(caller.operator(), caller.today(), caller.language(), progress).unrecorded();
        workspace.get(Rebilling.class).rehearse(run, request, correction -> {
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
                            BillCodec.encode(replacement.bill()),
                            "")
                    .getBytes(UTF_8));
        });
        return new RebillPreview(first, run.outcome(), HexFormat.of().formatHex(seal.digest()));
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
