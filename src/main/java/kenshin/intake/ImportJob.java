package kenshin.intake;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.yaml.Settings;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Failures;
import kenshin.store.JobFailedException;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The job that imports one file: load its rows in chunks, then admit them all at once or none. */
@Component
final class ImportJob {
    private static final int FAULTS_KEPT_OF_A_REFUSED_FILE = 1_000;

    private final Batch batch;
    private final InputFiles register;
    private final Rejections rejections;
    private final List<Loader> loaders;

    ImportJob(Batch batch, InputFiles register, Rejections rejections, List<Loader> loaders) {
        this.batch = batch;
        this.register = register;
        this.rejections = rejections;
        this.loaders = loaders;
    }

    /** Tells half hours from monthly readings by the header. */
    static InputFile identify(InputFile file, InputFolder folder) {
        try {
            boolean halfHours =
                    file.kind() == InputKind.READINGS && UsageFile.holdsHalfHours(file.path(), folder.columns());
            return halfHours ? new InputFile(file.name(), file.path(), InputKind.HALF_HOURS) : file;
        } catch (BadFileException e) {
            // The job meets the same fault, and records it.
            return file;
        }
    }

    /** Returns false if the file was refused. */
    boolean run(Arrival arrival, String stamp) {
        Run run = arrival.run();
        String name = arrival.file().name();
        Loader loader = loaders.stream()
                .filter(each -> each.kinds().contains(arrival.file().kind()))
                .findFirst()
                .orElseThrow();
        List<Step> steps = new ArrayList<>();
        if (loader instanceof RowLoader<?> rows) {
            steps.add(loadStep(rows, arrival));
        }
        steps.add(batch.singleStep("admit", () -> admit(loader, arrival, stamp)));
        try {
            run.progress().begin(Message.of("intake.importing", name), 0);
            batch.execute(run, "import", Map.of("file", arrival.fileId()), name, steps);
        } catch (JobFailedException e) {
            List<Fault> faults = faultsOfTheFile(e).orElseThrow(() -> e);
            register.refuse(arrival.fileId(), faults);
            run.count(Count.FILES_REFUSED, 1);
            faults.forEach(fault -> run.tell(Notice.in(name, Level.ERROR, fault)));
            return false;
        }
        return true;
    }

    /** Empty if the database or the machine failed, which the next file would meet too. */
    private static Optional<List<Fault>> faultsOfTheFile(JobFailedException failure) {
        Optional<BadFileException> bad = JobFailedException.find(failure, BadFileException.class);
        if (bad.isPresent() || Failures.isOfTheSystem(failure)) {
            return bad.map(BadFileException::faults);
        }
        return Optional.of(List.of(new Fault(Fault.WHOLE_FILE, Failures.describe(failure))));
    }

    private <T> Step loadStep(RowLoader<T> loader, Arrival arrival) {
        RowReader<T> reader = new RowReader<>(arrival, loader, register, rejections);
        return batch.<InputRow<T>, InputRow<T>>chunkStep("load", Batch.chunkSize())
                .reader(reader)
                .writer(chunk -> loader.store(chunk.getItems()))
                .faultTolerant()
                // A retried write is not rolled back first, so nothing is ever retried.
                .retryPolicy(failure -> false)
                .skipPolicy((failure, skipped) -> failure instanceof BadRowException)
                .skipListener(reader)
                .build();
    }

    private void admit(Loader loader, Arrival arrival, String stamp) {
        int fileId = arrival.fileId();
        if (!register.isLoading(fileId)) {
            return;
        }
        loader.admit(arrival);
        if (!Fingerprints.stampOf(arrival.path()).equals(stamp)) {
            throw BadFileException.at(Fault.WHOLE_FILE, "intake.changed_while_read");
        }
        long rejected = rejections.countIn(fileId);
        if (loader instanceof RowLoader) {
            refuseIfTooManyAreBad(arrival, rejected, register.records(fileId));
            rejections.closeThoseAnsweredBy(arrival);
        }
        register.markImported(fileId, arrival.run());
        arrival.run().count(Count.FILES_IMPORTED, 1);
        arrival.run().count(Count.ROWS_STORED, register.records(fileId) - rejected);
        arrival.run().count(Count.ROWS_REJECTED, rejected);
    }

    private void refuseIfTooManyAreBad(Arrival arrival, long rejected, long records) {
        Settings settings = arrival.folder().settings();
        BigDecimal allowed = settings.maxBadShare().multiply(BigDecimal.valueOf(records));
        if (rejected > settings.badRowsTolerated()
                && BigDecimal.valueOf(rejected).compareTo(allowed) > 0) {
            BigDecimal percent = settings.maxBadShare().movePointRight(2).stripTrailingZeros();
            List<Fault> faults = new ArrayList<>();
            faults.add(Fault.at(Fault.WHOLE_FILE, "intake.too_many_bad_rows", rejected, records, percent));
            rejections.forEachIn(arrival.fileId(), FAULTS_KEPT_OF_A_REFUSED_FILE, faults::add);
            throw new BadFileException(faults);
        }
    }
}
