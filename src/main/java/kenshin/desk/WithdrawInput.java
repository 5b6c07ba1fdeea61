package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.collection.DebitGate;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.InputFile;
import kenshin.intake.InputFolder;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.intake.UntakenFiles;
import kenshin.intake.WaitingFiles;
import kenshin.intake.Withdrawals;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;

/** Takes a file of which nothing counts out of its input folder, and keeps its bytes in the home. */
@API(status = INTERNAL)
public record WithdrawInput(Path file) implements Act {
    private static final String KEPT_IN = "out/withdrawn-input";
    private static final int HASH_CHARS = 16;

    public WithdrawInput {
        file = file.toAbsolutePath().normalize();
    }

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        Path folder = file.resolveSibling("").resolveSibling("");
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new RefusedException("upload.withdraw.no_file", name());
        }
        InputFolder input = InputFolder.scan(folder);
        if (input.files().stream().noneMatch(each -> each.path().equals(file))) {
            throw new RefusedException("upload.withdraw.no_file", name());
        }
        WaitingFiles files = workspace.get(WaitingFiles.class);
        WaitingFiles.Waiting waiting = files.in(input).stream()
                .filter(each -> each.file().path().equals(file))
                .findFirst()
                .orElseThrow(() -> new RefusedException("upload.withdraw.imported", name()));
        if (waiting.state() == WaitingFiles.State.LOADING) {
            throw new RefusedException("upload.withdraw.loading", name());
        }
        if (!Files.isWritable(file.resolveSibling(""))) {
            throw new RefusedException("upload.withdraw.read_only", name());
        }
        tellWhatIsReleased(workspace, run, waiting.file());
        Path kept = keptAt(workspace, waiting.sha256());
        Message result = Message.of("upload.withdraw.done", name(), kept);
        return List.of(new Change(Withdrawals.ACTION, waiting.file().name(), result, () -> {
            SafeFiles.write(kept, out -> Files.copy(file, out));
            if (!SafeFiles.sha256(kept).equals(waiting.sha256())) {
                SafeFiles.delete(kept);
                throw new RefusedException("desk.changed");
            }
            files.forget(waiting.file());
            workspace.get(Withdrawals.class).begin(waiting.file(), waiting.sha256());
        }));
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(Withdrawals.class).finish();
    }

    @Override
    public boolean needsAnOpenMonth() {
        return false;
    }

    private static void tellWhatIsReleased(Workspace workspace, Run run, InputFile file) {
        PriceStore prices = workspace.get(PriceStore.class);
        DebitGate gate = workspace.get(DebitGate.class);
        Map<String, String> stalePrices = prices.refusedFilesByRetailer();
        boolean holdsEveryBill = workspace
                .get(UntakenFiles.class)
                .of(Set.of(InputKind.CONTRACTS, InputKind.OPENING_ITEMS, InputKind.OPENING_HISTORY))
                .stream()
                .anyMatch(untaken -> untaken.path().equals(file.path()));
        for (Retailer retailer : prices.tariffs().retailers()) {
            List<String> obstacles = gate.obstacles(retailer)
                    .map(names -> List.of(names.split(", ", -1)))
                    .orElse(List.of());
            if (obstacles.contains(file.name())) {
                run.warn(
                        obstacles.size() == 1 ? "upload.withdraw.frees_debits" : "upload.withdraw.debits_still_held",
                        retailer.issuer().name());
            }
            if (holdsEveryBill || file.name().equals(stalePrices.get(retailer.id()))) {
                run.warn("upload.withdraw.frees_bills", retailer.issuer().name());
            }
        }
        run.say("upload.withdraw.missing");
    }

    private Path keptAt(Workspace workspace, String sha256) {
        return workspace
                .get(Home.class)
                .root()
                .resolve(KEPT_IN)
                .resolve(sha256.substring(0, HASH_CHARS))
                .resolve(name());
    }

    private String name() {
        return String.valueOf(file.getFileName());
    }
}
