package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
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
            throw new RefusedException("billing.no_such_hold", target.name());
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
        List<PendingReading> found = RowIds.parse(target.name()).stream()
                .mapToObj(queue::find)
                .flatMap(Optional::stream)
                .toList();
        if (found.isEmpty()) {
            found = supplyPointOf(target.name()).stream()
                    .flatMap(point -> queue.at(List.of(point)).getOrDefault(point, List.of()).stream())
                    .filter(pending -> target.periodStart() == null
                            ? pending.hold() != null
                            : target.periodStart().equals(pending.period().start()))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new RefusedException("billing.no_such_hold", target.name());
        }
        if (found.size() > 1) {
            throw new RefusedException("billing.several_holds", target.name(), found.size());
        }
        return found.get(0);
    }

    Optional<SupplyPoint> supplyPointOf(String name) {
        return SupplyPoint.isWellFormed(name)
                ? Optional.of(new SupplyPoint(name))
                : contracts.of(name).stream().map(term -> term.supplyPoint()).findFirst();
    }

    private static List<Change> discarding(String subject, Runnable write) {
        return List.of(new Change("discard", subject, Message.of("billing.discarded", subject), write));
    }

    private static String subjectOf(PendingReading pending) {
        return pending.supplyPoint() + " " + pending.period();
    }
}
