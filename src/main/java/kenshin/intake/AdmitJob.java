package kenshin.intake;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.yaml.Settings;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.JobFailedException;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The job that makes one file count: all of it at once, or none. */
@Component
record AdmitJob(
        Batch batch,
        InputFiles register,
        Rejections rejections,
        DisputedRows disputed,
        Corrections corrections,
        Loaders loaders) {
    private static final int FAULTS_KEPT_OF_A_REFUSED_FILE = 1_000;

    /** The stamp is the one that the file had when it was hashed. */
    void run(Arrival arrival, String stamp) {
        Run run = arrival.run();
        String name = arrival.file().name();
        try {
            if (register.isLoading(arrival.fileId())) {
                run.progress().begin(Message.of("intake.admitting", name), 0);
                Step admit = batch.singleStep(
                        "admit", () -> rejections.outdatingReports(() -> admit(loaders.of(arrival), arrival, stamp)));
                batch.execute(run, "import", Map.of("file", arrival.fileId()), name, List.of(admit));
            }
        } catch (JobFailedException e) {
            register.refuse(arrival.fileId(), InputFiles.faultsOfTheFile(e).orElseThrow(() -> e));
        }
        List<Fault> faults = register.faults(arrival.fileId());
        run.count(Count.FILES_REFUSED, faults.isEmpty() ? 0 : 1);
        faults.forEach(fault -> run.tell(Notice.in(name, Level.ERROR, fault)));
    }

    void admit(Loader loader, Arrival arrival, String stamp) {
        int fileId = arrival.fileId();
        if (!register.isLoading(fileId)) {
            return;
        }
        loader.admit(arrival);
        if (!Fingerprints.stampOf(arrival.path()).equals(stamp)) {
            throw BadFileException.at(Fault.WHOLE_FILE, "intake.changed_while_read");
        }
        long records = register.records(fileId);
        long rejected = rejections.countIn(fileId);
        if (loader instanceof RowLoader) {
            refuseIfTooManyAreBad(arrival, rejected - disputed.countIn(fileId), records);
            corrections.closeThoseAnsweredBy(arrival, records);
        }
        register.markImported(fileId, arrival.run());
        arrival.run().count(Count.FILES_IMPORTED, 1);
        arrival.run().count(Count.ROWS_STORED, records - rejected);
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
