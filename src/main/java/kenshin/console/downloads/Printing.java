package kenshin.console.downloads;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.IssuedBatches;
import kenshin.collection.arrears.LetterBatches;
import kenshin.console.DoubleClicks;
import kenshin.nightly.Caller;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.store.Audit;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which batches have been fetched for the printer. The audit trail is the record. */
@API(status = API.Status.INTERNAL)
@Component
public final class Printing {
    private static final String LETTERS = "letters-";
    private final Map<YearMonth, Counted> counted = new ConcurrentHashMap<>();

    private record Counted(String stamp, List<IssuedBatches.Part> parts) {}

    /** The last download is null if there has been none. */
    public record Invoiced(IssuedBatches.Part part, Audit.@Nullable Entry last) {
        /** False again once more invoices have joined it or another of its parts, on its day of issue. */
        public boolean fetched() {
            return noted().limit(1).anyMatch(Integer.toString(part.inAllParts())::equals);
        }

        /** The invoices on which a character came out as a substitute. */
        public List<String> toProofread() {
            return noted().skip(1).toList();
        }

        private Stream<String> noted() {
            return last == null ? Stream.empty() : Stream.of(last.reason().split(" ", -1));
        }
    }

    /** The last download is null if there has been none. */
    public record Mailed(LetterBatches.Issued batch, Audit.@Nullable Entry last) {}

    public List<Invoiced> invoices(Workspace workspace, YearMonth month) {
        Map<String, Audit.Entry> last = lastOfEach(workspace, IssuedBatches.Part.prefixOf(month));
        return partsOf(workspace, month).stream()
                .map(part -> new Invoiced(part, last.get(part.fileName())))
                .toList();
    }

    /** Latest first. */
    public List<Mailed> letters(Workspace workspace, long before, int limit) {
        List<LetterBatches.Issued> batches = workspace.get(LetterBatches.class).before(before, limit);
        Map<String, Audit.Entry> last = batches.isEmpty() ? Map.of() : lastOfEach(workspace, LETTERS);
        return batches.stream()
                .map(batch -> new Mailed(batch, last.get(nameOfLetters(batch.number()))))
                .toList();
    }

    static String nameOfLetters(long batchNo) {
        return LETTERS + batchNo + ".pdf";
    }

    static String noteOf(IssuedBatches.Part part, List<String> toProofread) {
        return (part.inAllParts() + " " + String.join(" ", toProofread)).strip();
    }

    static void record(Workspace workspace, Caller caller, String name, String note) {
        if (!DoubleClicks.repeatsADownload()) {
            workspace.get(Audit.class).witness(caller.operator(), "print", name, note, () -> {});
        }
    }

    /** Only a run issues invoices, so a month is counted again only after one. */
    private List<IssuedBatches.Part> partsOf(Workspace workspace, YearMonth month) {
        Optional<String> stamp = workspace.get(Runs.class).stamp();
        Counted known = counted.get(month);
        if (known != null && stamp.equals(Optional.of(known.stamp()))) {
            return known.parts();
        }
        List<IssuedBatches.Part> parts = workspace.get(IssuedBatches.class).of(month);
        stamp.filter(any -> !parts.isEmpty()).ifPresent(its -> counted.put(month, new Counted(its, parts)));
        return parts;
    }

    private static Map<String, Audit.Entry> lastOfEach(Workspace workspace, String nameStart) {
        return workspace.get(Audit.class).aboutEach("print", nameStart).stream()
                .collect(Collectors.toMap(Audit.Entry::subject, entry -> entry, (later, earlier) -> later));
    }
}
