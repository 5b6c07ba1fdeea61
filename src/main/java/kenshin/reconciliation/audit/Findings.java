package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Sorter;
import org.apiguardian.api.API;

/** All that the checks of one month have found. Any thread may add to it. */
@API(status = INTERNAL)
public final class Findings implements AutoCloseable {
    private static final int KEPT_OF_EACH_KIND = 8;

    private final Map<FindingKind, NavigableSet<AuditFinding>> first = new EnumMap<>(FindingKind.class);
    private final Sorter<AuditFinding> sorted = new Sorter<>(AuditFinding.ORDER, AuditFinding::read);
    private final Map<FindingKind, Long> counts = new EnumMap<>(FindingKind.class);
    private final Map<FindingKind, Yen> amounts = new EnumMap<>(FindingKind.class);

    void add(FindingKind kind, RecordRef subject, Object... arguments) {
        addAmount(kind, subject, 0, arguments);
    }

    /** Amounts count without their sign, so that two faults never cancel. */
    void addAmount(FindingKind kind, RecordRef subject, long sen, Object... arguments) {
        keep(new AuditFinding(kind, subject, new Yen(Math.abs(sen)), kind.message(arguments)));
    }

    /** The amount is also the first argument of its text. */
    void addYen(FindingKind kind, RecordRef subject, long sen, Object... more) {
        addAmount(
                kind,
                subject,
                sen,
                Stream.concat(Stream.of(new Yen(sen)), Stream.of(more)).toArray());
    }

    /** Adds a finding if the two amounts differ; they follow the other arguments in its text. */
    void compare(FindingKind kind, RecordRef subject, long oneSen, long otherSen, Object... arguments) {
        if (oneSen != otherSen) {
            Object[] all = Stream.concat(Stream.of(arguments), Stream.of(new Yen(oneSen), new Yen(otherSen)))
                    .toArray();
            addAmount(kind, subject, oneSen - otherSen, all);
        }
    }

    /** Counts a record without listing it. */
    synchronized void count(FindingKind kind) {
        counts.merge(kind, 1L, Long::sum);
    }

    public synchronized long countOf(Predicate<FindingKind> kinds) {
        return counts.entrySet().stream()
                .filter(entry -> kinds.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    public synchronized Yen amountOf(FindingKind kind) {
        return amounts.getOrDefault(kind, Yen.ZERO);
    }

    /** One damaged record shows in several ways. The largest of them is its size; their sum would overstate it. */
    Yen largestAmountOf(Predicate<FindingKind> kinds) {
        return Stream.of(FindingKind.values())
                .filter(kinds)
                .map(this::amountOf)
                .max(Comparator.naturalOrder())
                .orElse(Yen.ZERO);
    }

    /** The first few, in order. */
    public synchronized List<AuditFinding> firstOf(FindingKind kind) {
        return List.copyOf(first.getOrDefault(kind, Collections.emptyNavigableSet()));
    }

    /** Hands over every finding in order. It can be done only once. */
    public synchronized void takeAll(Consumer<AuditFinding> action) {
        sorted.takeAll(action);
    }

    @Override
    public void close() {
        sorted.close();
    }

    private synchronized void keep(AuditFinding finding) {
        count(finding.kind());
        amounts.merge(finding.kind(), finding.amount(), Yen::plus);
        sorted.add(finding);
        NavigableSet<AuditFinding> kept =
                first.computeIfAbsent(finding.kind(), kind -> new TreeSet<>(AuditFinding.ORDER));
        if (kept.add(finding) && kept.size() > KEPT_OF_EACH_KIND) {
            kept.pollLast();
        }
    }
}
