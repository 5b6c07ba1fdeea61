package kenshin.nightly;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import kenshin.core.Message;
import kenshin.intake.HandEntries;
import kenshin.intake.InputFile;
import kenshin.intake.InputFolder;
import kenshin.intake.InputKind;
import kenshin.intake.RehearsedImport;
import kenshin.intake.RowChanges;
import kenshin.ledger.DayTotals;
import kenshin.store.Rehearsal;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Says what one more file would change, by importing it into the stored data and taking everything back. */
@API(status = INTERNAL)
@Component
public final class ImportPreview {
    /** A result that is refused for these is what replacing a result needs. */
    private static final Set<String> ANSWERED_ALREADY =
            Set.of("bankfile.other_result_posted", "bankfile.answers_withdrawn", "bankfile.fits_withdrawn_too");

    private final Rehearsal rehearsal;
    private final RehearsedImport intake;
    private final HandEntries entries;
    private final Imports imports;
    private final DayTotals totals;
    private final ImportEffects effects;

    /** What an import would do with the file. */
    public enum Fate {
        TAKEN,
        /** Its content has come before. */
        KNOWN,
        /** Refused, but it can take the place of a bank result that is posted. */
        REPLACEMENT,
        REFUSED
    }

    /** The findings have gone to the run. */
    public record Preview(InputKind kind, Fate fate, List<Message> effects) {}

    ImportPreview(
            Rehearsal rehearsal,
            RehearsedImport intake,
            HandEntries entries,
            Imports imports,
            DayTotals totals,
            ImportEffects effects) {
        this.rehearsal = rehearsal;
        this.intake = intake;
        this.entries = entries;
        this.imports = imports;
        this.totals = totals;
        this.effects = effects;
    }

    /**
     * Use it in a workspace that was opened to write under {@link Rehearsal#COMMAND}, and for nothing else afterwards,
     * since its components remember tariffs by their ids.
     *
     * @param file under the name that it would have in the folder, wherever it is now
     */
    public Preview of(Run run, InputFolder folder, InputFile file) {
        entries.requireNoImportUnderWay();
        run.progress().begin(Message.of("upload.trying"), 0);
        return rehearsal.undone(() -> {
            int earlier = intake.takeThoseBefore(run, folder, file);
            InputFile known = RehearsedImport.identified(file, folder);
            return intake.knownAs(known)
                    .map(name -> new Preview(
                            known.kind(),
                            Fate.KNOWN,
                            List.of(Message.of("upload.known_as", Path.of(name).getFileName()))))
                    .orElseGet(() -> take(run, folder, known, earlier));
        });
    }

    private Preview take(Run run, InputFolder folder, InputFile file, int earlier) {
        List<DayTotals.Total> before = totals.on(run.today());
        RowChanges rows = new RowChanges(imports.prices().tariffs(), run.language());
        AtomicReference<RehearsedImport.Taken> result = new AtomicReference<>();
        imports.reviewing(run, () -> result.set(intake.take(run, folder, file, rows)));
        RehearsedImport.Taken taken = requireNonNull(result.get());
        if (!taken.faults().isEmpty()) {
            boolean replaces = taken.faults().stream()
                    .allMatch(fault -> ANSWERED_ALREADY.contains(fault.message().key()));
            return new Preview(file.kind(), replaces ? Fate.REPLACEMENT : Fate.REFUSED, List.of());
        }
        List<Message> lines = effects.of(run, file, taken, rows, totals.since(before, run.today()));
        if (earlier > 0) {
            lines.add(Message.of("upload.after_others", earlier));
        }
        return new Preview(file.kind(), Fate.TAKEN, lines);
    }
}
