package kenshin.workers;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import kenshin.store.Home;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions;
import kenshin.store.Run;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.stereotype.Component;

/** Sends a step's partitions to the workers, and waits for them. */
@Component
public final class Manager implements Partitions.Crew {
    static final Duration POLL = Duration.ofMillis(200);

    /** More ranges than threads, so that a worker that joins late or runs fast finds one. */
    private static final int RANGES_PER_THREAD = 2;

    private static final int MIN_RANGES = 4;

    private final Home home;
    private final JobRepository repository;
    private final Supervisor.Coordination means;

    Manager(Home home, JobRepository repository, Supervisor.Coordination means) {
        this.home = home;
        this.repository = repository;
        this.means = means;
    }

    @Override
    public int size() {
        int threads = means.roster().alive().stream()
                .filter(Roster.LiveWorker::isOfThisRelease)
                .mapToInt(Roster.LiveWorker::threads)
                .sum();
        return Math.max(MIN_RANGES, threads * RANGES_PER_THREAD);
    }

    @Override
    public PartitionHandler handler(Run run, PartitionedWork work, Map<String, String> options, int ranges) {
        return new Supervised(run, Assignment.of(run, work, options, home), ranges);
    }

    /** On its own, Spring Batch's handler would wait for a dead worker for ever. */
    private final class Supervised extends MessageChannelPartitionHandler {
        private final Run run;
        private final Assignment assignment;

        Supervised(Run run, Assignment assignment, int ranges) {
            this.run = run;
            this.assignment = assignment;
            setStepName(assignment.work());
            setGridSize(ranges);
            setMessagingOperations(means.channel().template());
            setJobRepository(repository);
            setPollInterval(POLL.toMillis());
        }

        @Override
        protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions) throws Exception {
            afterPropertiesSet();
            means.leases().offer(partitions.stream().map(StepExecution::getId).toList(), assignment);
            FutureTask<Set<StepExecution>> sendAndWait = new FutureTask<>(() -> super.doHandle(manager, partitions));
            Thread waiter = new Thread(sendAndWait, "manager");
            waiter.setDaemon(true);
            waiter.start();
            try {
                new Supervisor(means, run, assignment.work()).watchUntilAllAreGivenBack();
                sendAndWait.get();
            } finally {
                sendAndWait.cancel(true);
                means.leases().revokeAll();
            }
            // A step's listeners can still change its status after the handler has seen it end.
            return partitions.stream()
                    .map(partition -> requireNonNull(repository.getStepExecution(partition.getId())))
                    .collect(Collectors.toSet());
        }
    }
}
