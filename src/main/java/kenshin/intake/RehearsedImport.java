package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.store.Batch;
import kenshin.store.JobFailedException;
import kenshin.store.Notice;
import kenshin.store.Progress;
import kenshin.store.Rehearsal;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apiguardian.api.API;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.stereotype.Component;

/** Takes files through their real loaders on one thread and with no job, as a {@link Rehearsal} needs. */
@API(status = INTERNAL)
@Component
public final class RehearsedImport {
    private final Rehearsal rehearsal;
    private final InputFiles register;
    private final Rejections rejections;
    private final WaitingFiles waiting;
    private final Loaders loaders;
    private final AdmitJob admission;

    /**
     * What became of a file.
     *
     * @param faults why it was refused; none if it was taken
     */
    public record Taken(int fileId, long records, long rejected, List<Fault> faults) {}

    RehearsedImport(
            Rehearsal rehearsal,
            InputFiles register,
            Rejections rejections,
            WaitingFiles waiting,
            Loaders loaders,
            AdmitJob admission) {
        this.rehearsal = rehearsal;
        this.register = register;
        this.rejections = rejections;
        this.waiting = waiting;
        this.loaders = loaders;
        this.admission = admission;
    }

    /** Takes the waiting files that an import would take before this one, or that say the same, and gives their number. */
    public int takeThoseBefore(Run run, InputFolder folder, InputFile file) {
        Run unheard = new Run(run.id(), run.today(), run.operator(), run.language(), Progress.NONE);
        int taken = 0;
        for (WaitingFiles.Waiting other : waiting.in(folder)) {
            if (NewFiles.folderOf(other.file()) <= NewFiles.folderOf(file)
                    && knownAs(other.file()).isEmpty()
                    && take(unheard, folder, other.file(), ContractWatch.NONE)
                            .faults()
                            .isEmpty()) {
                taken++;
            }
        }
        return taken;
    }

    /** The name under which its content has come before, if an import would pass it over for that. */
    public Optional<String> knownAs(InputFile file) {
        return waiting.knownAs(file, SafeFiles.sha256(file.path()));
    }

    /** The kind that its content shows, where its name cannot. */
    public static InputFile identified(InputFile file, InputFolder folder) {
        return Loaders.identify(file, folder);
    }

    /** Tells the run of its faults and its rejected rows. */
    public Taken take(Run run, InputFolder folder, InputFile offered, ContractWatch watch) {
        InputFile file = identified(offered, folder);
        Fingerprints.Fingerprint fingerprint = new Fingerprints(rehearsal.database()).of(file.path());
        int fileId = register.register(file, fingerprint.sha256(), run);
        Arrival arrival = new Arrival(fileId, file, folder, run, false, watch);
        try {
            rehearsal.attempt(() -> {
                Loader loader = loaders.of(arrival);
                if (loader instanceof RowLoader<?> byRow) {
                    load(byRow, arrival);
                }
                admission.admit(loader, arrival, fingerprint.stamp());
            });
        } catch (RuntimeException e) {
            List<Fault> faults = InputFiles.faultsOfTheFile(new JobFailedException("import", List.of(e)))
                    .orElseThrow(() -> e);
            register.refuse(fileId, faults);
            faults.forEach(fault -> run.tell(Notice.in(file.name(), Notice.Level.ERROR, fault)));
            return new Taken(fileId, 0, 0, faults);
        }
        rejections.forEachIn(
                fileId, Integer.MAX_VALUE, fault -> run.tell(Notice.in(file.name(), Notice.Level.HELD, fault)));
        return new Taken(fileId, register.records(fileId), rejections.countIn(fileId), List.of());
    }

    private <T> void load(RowLoader<T> loader, Arrival arrival) {
        RowReader<T> reader = new RowReader<>(arrival, loader, register, rejections);
        ExecutionContext unused = new ExecutionContext();
        try {
            reader.open(unused);
            for (boolean more = true; more; reader.update(unused)) {
                List<InputRow<T>> chunk = new ArrayList<>();
                more = fill(chunk, reader);
                loader.store(chunk);
            }
        } finally {
            reader.close();
        }
    }

    /** Whether the file may have more. */
    private static <T> boolean fill(List<InputRow<T>> chunk, RowReader<T> reader) {
        for (int room = Batch.chunkSize(); room > 0; room--) {
            try {
                InputRow<T> row = reader.read();
                if (row == null) {
                    return false;
                }
                chunk.add(row);
            } catch (BadRowException e) {
                reader.onSkipInRead(e);
            }
        }
        return true;
    }
}
