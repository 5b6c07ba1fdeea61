package kenshin.workers;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Failures;
import kenshin.store.Home;
import kenshin.store.JobFailedException;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions;
import kenshin.store.Release;
import kenshin.workers.Leases.Lease;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.stereotype.Component;

/** Takes partitions from the channel, one on each core, until its process is stopped. */
@Component
public final class Worker {
    private static final Duration HEARTBEAT = Duration.ofSeconds(1);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(2);

    private final String id = Objects.toString(System.getenv("HOSTNAME"), "worker") + "-"
            + ProcessHandle.current().pid() + "-" + UUID.randomUUID().toString().substring(0, 4);
    private final Database database;
    private final Home home;
    private final JobRepository repository;
    private final Supervisor.Coordination means;
    private final List<PartitionedWork> works;

    Worker(
            Database database,
            Home home,
            JobRepository repository,
            Supervisor.Coordination means,
            List<PartitionedWork> works) {
        this.database = database;
        this.home = home;
        this.repository = repository;
        this.means = means;
        this.works = works;
    }

    /** Never returns, and outlasts a database that is away for a while. */
    public void serve(Consumer<Notice> log) {
        means.roster().answer(id);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> means.roster().leave(id)));
        log.accept(Notice.of(Level.INFO, "workers.ready", id, Batch.THREADS));
        for (int number = 1; number <= Batch.THREADS; number++) {
            new Thread(() -> repeat(() -> takeNext(log), Manager.POLL, log), "worker-" + number).start();
        }
        AtomicReference<Optional<String>> refused = new AtomicReference<>(Optional.empty());
        repeat(
                () -> {
                    means.roster().answer(id);
                    Optional<String> other = means.leases().otherVersionOnOffer();
                    if (!other.equals(refused.getAndSet(other))) {
                        other.ifPresent(version ->
                                log.accept(Notice.of(Level.WARNING, "workers.refusing", version, Release.VERSION)));
                    }
                    return false;
                },
                HEARTBEAT,
                log);
    }

    /** Pauses unless the action found something to do. */
    private static void repeat(BooleanSupplier action, Duration pause, Consumer<Notice> log) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                LockSupport.parkNanos(action.getAsBoolean() ? 0 : pause.toNanos());
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(Worker.class).error("The worker will try again", e);
                log.accept(new Notice(Level.WARNING, "", Failures.describe(e)));
                LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
            }
        }
    }

    private boolean takeNext(Consumer<Notice> log) {
        Optional<StepExecutionRequest> request = means.channel().receive();
        request.ifPresent(taken ->
                means.leases().claim(taken.getStepExecutionId(), id).ifPresent(lease -> work(taken, lease, log)));
        return request.isPresent();
    }

    private void work(StepExecutionRequest request, Lease lease, Consumer<Notice> log) {
        String partition = requireNonNull(repository.getStepExecution(lease.stepExecutionId()))
                .getStepName();
        log.accept(Notice.of(
                Level.INFO, "workers.took", partition, lease.assignment().runId()));
        Optional<Message> failure = execute(request, lease);
        if (!means.leases().isHeld(lease)) {
            log.accept(new Notice(Level.WARNING, partition, Message.of("workers.lease_lost")));
            return;
        }
        failure.ifPresent(cause -> database.fenced(
                means.leases().fence(lease), () -> means.reports().failed(cause)));
        means.leases().giveBack(lease);
        log.accept(failure.map(cause -> new Notice(Level.ERROR, partition, cause))
                .orElse(Notice.of(Level.INFO, "workers.finished", partition)));
    }

    /** Gives the cause if the partition failed. */
    private Optional<Message> execute(StepExecutionRequest request, Lease lease) {
        StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> stepOf(lease));
        try {
            database.fenced(means.leases().fence(lease), () -> {
                StepExecution done = handler.handle(request);
                if (done.getStatus() != BatchStatus.COMPLETED) {
                    throw new JobFailedException(request.getStepName(), done.getFailureExceptions());
                }
            });
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(Message.of(
                    "workers.cannot_start", id, e.text(lease.assignment().language())));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Worker.class).error("The partition failed", e);
            return Optional.of(Failures.describe(e));
        }
    }

    private Step stepOf(Lease lease) {
        Assignment assignment = lease.assignment();
        PartitionedWork work = works.stream()
                .filter(each -> each.name().equals(assignment.work()))
                .findFirst()
                .orElseThrow();
        return work.prepare(assignment.runIn(home, means.reports()), assignment.options())
                .apply(Partitions.Range.of(requireNonNull(repository.getStepExecution(lease.stepExecutionId()))));
    }
}
