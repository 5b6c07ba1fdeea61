package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.Readings;
import kenshin.intake.Rejections;
import kenshin.intake.RowIds;
import kenshin.rating.Hold;
import kenshin.store.Audit;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What an operator can do about one hold. */
@Component
public final class HoldDesk {
    private final ReadingQueue queue;
    private final Readings readings;
    private final Rejections rejections;
    private final Contracts contracts;
    private final Audit audit;

    /**
     * Names one hold.
     *
     * @param name a hold's id, or the supply point or contract of a held reading
     * @param periodStart picks one where a supply point has several
     */
    public record Target(String name, @Nullable LocalDate periodStart) {}

    HoldDesk(ReadingQueue queue, Readings readings, Rejections rejections, Contracts contracts, Audit audit) {
        this.queue = queue;
        this.readings = readings;
        this.rejections = rejections;
        this.contracts = contracts;
        this.audit = audit;
    }

    /** Lets a reading past the limit on which it is held. The next billing run issues its invoice. */
    public void release(Run run, Target target, String reason) {
        audit.commit(run, planRelease(run, target), reason);
    }

    /** Gives up a reading or a rejected row for good. It stays in the reconciliation's count. */
    public void discard(Run run, Target target, String reason) {
        audit.commit(run, planDiscard(target), reason);
    }

    @API(status = INTERNAL)
    public List<Change> planRelease(Run run, Target target) {
        PendingReading pending = readingOf(target);
        Hold hold = pending.hold();
        if (hold == null) {
            throw nothingHeld(target);
        }
        if (!hold.reason().isReleasable()) {
            throw new RefusedException(
                    "billing.not_releasable",
                    hold.reason(),
                    hold.reason().remedy().in(run.language()));
        }
        return List.of(new Change(
                "release",
                subjectOf(pending) + " " + hold.reason().code(),
                Message.of("billing.released", subjectOf(pending)),
                () -> queue.release(pending)));
    }

    @API(status = INTERNAL)
    public List<Change> planDiscard(Target target) {
        long rowId = RowIds.parse(target.name()).orElse(0);
        Optional<String> row = rejections.placeOfOpen(rowId);
        if (row.isPresent()) {
            return discarding(row.get(), () -> rejections.discard(rowId));
        }
        PendingReading pending = readingOf(target);
        return discarding(subjectOf(pending), () -> readings.discard(pending.stored()));
    }

    PendingReading readingOf(Target target) {
        List<PendingReading> found = waitingUnder(target).stream()
                .filter(pending -> pending.hold() != null
                        || target.periodStart() != null
                        || RowIds.parse(target.name())
                                .equals(OptionalLong.of(pending.stored().id())))
                .toList();
        if (found.isEmpty()) {
            throw nothingHeld(target);
        }
        if (found.size() > 1) {
            throw new RefusedException("billing.several_holds", target.name(), found.size());
        }
        return found.get(0);
    }

    /** Held or not. */
    List<PendingReading> waitingUnder(Target target) {
        List<PendingReading> byId = RowIds.parse(target.name()).stream()
                .mapToObj(queue::find)
                .flatMap(Optional::stream)
                .toList();
        return !byId.isEmpty()
                ? byId
                : supplyPointOf(target.name()).stream()
                        .flatMap(point -> queue.at(List.of(point)).getOrDefault(point, List.of()).stream())
                        .filter(pending -> isMeant(target, pending.period()))
                        .toList();
    }

    Optional<SupplyPoint> supplyPointOf(String name) {
        return SupplyPoint.isWellFormed(name)
                ? Optional.of(new SupplyPoint(name))
                : contracts.of(name).stream().map(term -> term.supplyPoint()).findFirst();
    }

    /** Whoever asks for an act a second time is told that the first has worked. */
    private RefusedException nothingHeld(Target target) {
        for (PendingReading pending : waitingUnder(target)) {
            if (!pending.released().isEmpty()) {
                return new RefusedException("billing.released_before", subjectOf(pending));
            }
            if (pending.stored().reading().estimate() != null) {
                return new RefusedException("billing.estimated_before", subjectOf(pending));
            }
        }
        long rowId = RowIds.parse(target.name()).orElse(0);
        if (rejections.wasDiscarded(rowId) || readings.wasGivenUp(rowId)) {
            return new RefusedException("billing.given_up_before", target.name());
        }
        return supplyPointOf(target.name()).stream()
                .flatMap(point -> readings.discardedAt(List.of(point)).getOrDefault(point, List.of()).stream())
                .filter(period -> isMeant(target, period))
                .max(Comparator.comparing(UsagePeriod::start))
                .map(period -> new RefusedException("billing.discarded_before", target.name(), period))
                .orElseGet(() -> new RefusedException("billing.no_such_hold", target.name()));
    }

    private static boolean isMeant(Target target, UsagePeriod period) {
        return target.periodStart() == null || target.periodStart().equals(period.start());
    }

    private static List<Change> discarding(String subject, Runnable write) {
        return List.of(new Change("discard", subject, Message.of("billing.discarded", subject), write));
    }

    private static String subjectOf(PendingReading pending) {
        return pending.supplyPoint() + " " + pending.period();
    }
}
