package kenshin.console.bank;

import java.util.List;
import kenshin.collection.BankFileHistory;
import kenshin.collection.refund.RefundFile;
import kenshin.console.DoubleClicks;
import kenshin.console.view.ListPage;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import org.apiguardian.api.API;

/**
 * How far a file has come on its way to the bank.
 *
 * @param state names its words, {@code dispatch.state.STATE}
 * @param downloads of these very bytes, latest first: a rebuilt file has the name of the one that it replaced
 */
@API(status = API.Status.INTERNAL)
public record Journey(String state, List<Audit.Entry> downloads) {
    private static final int HASH_SHOWN = 12;
    private static final List<String> STEPS = List.of("written", "downloaded", "sent", "answered");

    public static Journey of(Workspace workspace, BankFileHistory.Standing it) {
        return of(
                workspace,
                it.file().name(),
                it.file().sha256(),
                it.state() == BankFileHistory.State.OPEN
                        ? "written"
                        : it.state().code());
    }

    public static Journey of(Workspace workspace, RefundFile file) {
        return of(
                workspace,
                nameOf(file),
                file.sha256(),
                file.status() == RefundFile.Status.SENT ? "paid" : file.status().code());
    }

    /** Whether it may still go to the bank. */
    public boolean isUnsent() {
        return state.equals("written") || state.equals("downloaded");
    }

    /** The steps that its page shows; none for a file that goes nowhere. */
    public List<String> steps(boolean answered) {
        return reached() < 0 ? List.of() : STEPS.subList(0, answered ? STEPS.size() : STEPS.size() - 1);
    }

    /** The place of its latest step. A file can be sent from its folder, without a download. */
    public int reached() {
        return STEPS.indexOf(state.equals("paid") ? "sent" : state);
    }

    /** The class of its tag. */
    public String tone() {
        return isUnsent() ? "warning" : state.equals("paid") ? "done" : state;
    }

    /** A debit file of the same day has the same name. */
    static String nameOf(RefundFile file) {
        return "refund-" + file.name();
    }

    /** No byte may go out before this is safe. */
    static void recordDownload(Workspace workspace, Caller caller, String name, String sha256) {
        if (!DoubleClicks.repeatsADownload()) {
            workspace.get(Audit.class).witness(caller.operator(), "download", name, noteOf(sha256), () -> {});
        }
    }

    private static Journey of(Workspace workspace, String name, String sha256, String state) {
        List<Audit.Entry> downloads = workspace.get(Audit.class).about("download", name, ListPage.SIZE).stream()
                .filter(entry -> entry.reason().isEmpty() || entry.reason().equals(noteOf(sha256)))
                .toList();
        return new Journey(state.equals("written") && !downloads.isEmpty() ? "downloaded" : state, downloads);
    }

    /** For a list, which needs the downloads of unsent files alone. */
    static Journey inBrief(Workspace workspace, BankFileHistory.Standing it) {
        return it.state() == BankFileHistory.State.OPEN
                ? of(workspace, it)
                : new Journey(it.state().code(), List.of());
    }

    private static String noteOf(String sha256) {
        return "SHA-256 " + sha256.substring(0, Math.min(HASH_SHOWN, sha256.length()));
    }
}
