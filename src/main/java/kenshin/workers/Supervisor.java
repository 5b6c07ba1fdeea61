package kenshin.workers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import kenshin.core.Message;
import kenshin.store.ExplainedFailure;
import kenshin.store.Release;
import kenshin.store.Run;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.stereotype.Component;

/** Watches one step's partitions at the workers: offers a lost one again, and gives up when nobody is there to take it. */
final class Supervisor {
    /** A partition that takes down this many workers would take down the rest. */
    private static final int MAX_LOSSES = 5;

    private final Coordination means;
    private final Run run;
    private final String work;
    private final Map<Long, Integer> losses = new HashMap<>();
    private final List<Message> failures = new ArrayList<>();
    private Duration withoutWorkers = Duration.ZERO;
    private List<Long> unclaimedBefore = List.of();

    /** What manager and workers share. */
    @Component
    record Coordination(RequestChannel channel, Leases leases, Roster roster, Reports reports) {}

    Supervisor(Coordination means, Run run, String work) {
        this.means = means;
        this.run = run;
        this.work = work;
    }

    void watchUntilAllAreGivenBack() throws InterruptedException {
        for (boolean open = true; open; ) {
            open = means.leases().isAnyOpen();
            means.reports().passOn(run, failures::add);
            if (!failures.isEmpty()) {
                throw new ExplainedFailure(failures.get(0));
            }
            if (open) {
                List<Roster.LiveWorker> alive = means.roster().alive();
                means.leases()
                        .lost(alive.stream().map(Roster.LiveWorker::id).toList())
                        .forEach(this::takeAway);
                requestAgain();
                requireAWorker(alive);
                TimeUnit.MILLISECONDS.sleep(Manager.POLL.toMillis());
            }
        }
    }

    private void takeAway(Leases.Lease lease) {
        means.leases().revoke(lease);
        run.warn("workers.lost", lease.workerId(), work);
        if (losses.merge(lease.stepExecutionId(), 1, Integer::sum) >= MAX_LOSSES) {
            throw new ExplainedFailure(Message.of("workers.lost_too_often", work, MAX_LOSSES));
        }
    }

    /** For a partition that was taken away, or whose request a worker took and died with. */
    private void requestAgain() {
        List<Long> unclaimed = means.channel().isEmpty() ? means.leases().unclaimed() : List.of();
        unclaimed.stream()
                .filter(unclaimedBefore::contains)
                .forEach(id -> means.channel().send(new StepExecutionRequest(work, id)));
        unclaimedBefore = unclaimed;
    }

    private void requireAWorker(List<Roster.LiveWorker> alive) {
        withoutWorkers = alive.stream().anyMatch(Roster.LiveWorker::isOfThisRelease)
                ? Duration.ZERO
                : withoutWorkers.plus(Manager.POLL);
        if (withoutWorkers.compareTo(Roster.patience()) >= 0) {
            throw new ExplainedFailure(
                    alive.isEmpty()
                            ? Message.of("workers.none", Roster.patience().toSeconds())
                            : Message.of(
                                    "workers.only_other_version", alive.get(0).version(), Release.VERSION));
        }
    }
}
