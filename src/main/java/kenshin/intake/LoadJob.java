package kenshin.intake;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kenshin.core.BadRowException;
import kenshin.core.Message;
import kenshin.store.Batch;
import kenshin.store.JobFailedException;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.stereotype.Component;

/** The job that stores files' rows in chunks, a partition to a file. They count for nothing until they are admitted. */
@Component
record LoadJob(Batch batch, Partitions partitions, InputFiles register, Rejections rejections, Loaders loaders)
        implements PartitionedWork {
    private static final int MAX_NAME_CHARS = 60;

    /** A file that cannot be read is marked as refused, and the others go on. */
    void run(Run run, InputFolder folder, List<Arrival> arrivals) {
        List<Arrival> files = arrivals.stream()
                .filter(arrival -> loaders.of(arrival) instanceof RowLoader)
                .toList();
        if (files.isEmpty()) {
            return;
        }
        try {
            load(run, folder, files);
        } catch (JobFailedException e) {
            if (!Exhaustion.isCauseOf(e)) {
                throw e;
            }
            // Memory fails whoever asks for it next, which need not be the file that took it.
            files.stream().filter(file -> register.isLoading(file.fileId())).forEach(this::loadAlone);
        }
    }

    /** Goes on from the file's last chunk, and so stores nothing twice. */
    private void loadAlone(Arrival file) {
        try {
            load(file.run(), file.folder(), List.of(file));
        } catch (JobFailedException e) {
            if (!Exhaustion.isCauseOf(e)) {
                throw e;
            }
            register.refuse(file.fileId(), Exhaustion.FAULTS);
        }
    }

    private void load(Run run, InputFolder folder, List<Arrival> files) {
        Map<String, String> ids = new LinkedHashMap<>();
        for (Arrival file : files) {
            String name = file.file().name();
            ids.put(
                    file.fileId() + " " + name.substring(0, Math.min(name.length(), MAX_NAME_CHARS)),
                    Integer.toString(file.fileId()));
        }
        run.progress().begin(Message.of("intake.importing"), 0);
        batch.execute(
                run,
                name(),
                Map.of(
                        "first_file",
                        files.get(0).fileId(),
                        "last_file",
                        files.get(files.size() - 1).fileId(),
                        "files",
                        files.size()),
                "",
                List.of(partitions.byKey(
                        run, this, Map.of("input", folder.root().toString()), ids)));
    }

    @Override
    public String name() {
        return "load";
    }

    @Override
    public Function<Partitions.Range, Step> prepare(Run run, Map<String, String> options) {
        InputFolder folder = InputFolder.scan(Path.of(requireNonNull(options.get("input"))));
        return range -> {
            InputFiles.OfferedFile entry = register.get(Integer.parseInt(range.upTo()));
            InputFile file = new InputFile(entry.name(), folder.root().resolve(entry.name()), entry.kind());
            Arrival arrival = new Arrival(entry.id(), file, folder, run, false);
            return loadStep((RowLoader<?>) loaders.of(arrival), arrival);
        };
    }

    private <T> Step loadStep(RowLoader<T> loader, Arrival arrival) {
        RowReader<T> reader = new RowReader<>(arrival, loader, register, rejections);
        return batch.<InputRow<T>, InputRow<T>>chunkStep("load-file", Batch.chunkSize())
                .reader(reader)
                .writer(chunk -> loader.store(chunk.getItems()))
                .faultTolerant()
                // A retried write is not rolled back first, so nothing is ever retried.
                .retryPolicy(failure -> false)
                .skipPolicy((failure, skipped) -> failure instanceof BadRowException)
                .skipListener(reader)
                .listener(new Refusal(arrival.fileId()))
                .build();
    }

    /** Turns a step that failed through its file's fault into one that has done its work. */
    private final class Refusal implements StepExecutionListener {
        private final int fileId;

        Refusal(int fileId) {
            this.fileId = fileId;
        }

        @Override
        public @Nullable ExitStatus afterStep(StepExecution step) {
            JobFailedException failure = new JobFailedException(name(), step.getFailureExceptions());
            return InputFiles.faultsOfTheFile(failure)
                    .filter(faults -> !Exhaustion.isCauseOf(failure))
                    .map(faults -> {
                        register.refuse(fileId, faults);
                        step.setStatus(BatchStatus.COMPLETED);
                        return new ExitStatus("REFUSED");
                    })
                    .orElse(null);
        }
    }
}
