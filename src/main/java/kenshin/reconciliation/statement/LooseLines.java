package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import kenshin.store.Database;

/** The lines of the statements that are credited to no member, among which lump sums and refunds are looked for. */
final class LooseLines {
    private static final String LINES =
            "select l.line_id, l.booked_on, l.amount_sen, l.standing, l.ground from bank_line l"
                    + " where l.standing in ('aside', 'doubted', 'suspense') and l.account = any(?)"
                    + " and l.ground not in ('typed', 'perhaps_typed', 'cancelled') and " + AccountGroup.NO_COPY
                    + " and " + AccountGroup.SHOWN + " order by l.line_id";

    /** One such line. */
    record LooseLine(String id, DatedSum sum, String standing, String ground) {
        boolean isWithin(LocalDate from, LocalDate to) {
            return !sum.day().isBefore(from) && !sum.day().isAfter(to);
        }
    }

    private final List<LooseLine> free = new ArrayList<>();
    private final List<LooseLine> inSuspense = new ArrayList<>();

    LooseLines(Database database, AccountGroup group) {
        database.forEach(
                LINES,
                row -> {
                    LooseLine line = new LooseLine(
                            row.text("line_id"),
                            new DatedSum(row.date("booked_on"), row.number("amount_sen")),
                            row.text("standing"),
                            row.text("ground"));
                    (line.standing().equals("suspense") ? inSuspense : free).add(line);
                },
                group.accountIds());
    }

    /** Whether what arrived is the sum that was due, less at most a tenth. */
    static boolean isNetOfAFee(long arrivedSen, long dueSen) {
        return arrivedSen < dueSen && arrivedSen * 10 >= dueSen * 9;
    }

    /** Those that no item has taken, and that are not in suspense. */
    List<LooseLine> left() {
        return free;
    }

    /** Gives the item the earliest line that fits. */
    boolean take(ReconcilingItem item, Predicate<LooseLine> fits) {
        Optional<LooseLine> found = free.stream().filter(fits).findFirst();
        found.ifPresent(line -> {
            free.remove(line);
            item.shown.add(line.sum());
        });
        return found.isPresent();
    }

    boolean takeExactly(ReconcilingItem item, long sen) {
        return take(item, line -> line.sum().sen() == sen && line.isWithin(item.earliest(), item.latest()));
    }

    /** What is certain is paired first. The latest item chooses first, so that one which never came takes no other's line. */
    void pair(List<ReconcilingItem> items, Predicate<ReconcilingItem> isCovered) {
        List<ReconcilingItem> latestFirst = items.stream()
                .sorted(Comparator.comparing(ReconcilingItem::day).reversed())
                .toList();
        Map<ReconcilingItem, List<Long>> awaited = new LinkedHashMap<>();
        for (ReconcilingItem item : latestFirst) {
            if (item.shown.isEmpty()
                    && item.openSen() != 0
                    && !takeExactly(item, item.dueSen())
                    && !takeExactly(item, item.openSen())) {
                List<Long> shares = new ArrayList<>(item.shares.values());
                shares.removeIf(sen -> takeExactly(item, sen));
                awaited.put(item, shares);
            }
        }
        awaited.keySet().removeIf(item -> !item.isCollected() || !isCovered.test(item));
        awaited.forEach((item, shares) -> {
            if (takeNet(item, shares.stream().mapToLong(Long::longValue).sum())) {
                shares.clear();
            }
            shares.removeIf(sen -> takeNet(item, sen));
        });
        awaited.forEach((item, shares) -> {
            if (item.shown.isEmpty()
                    && !take(
                            item,
                            line -> line.ground().equals("remittance")
                                    && line.isWithin(item.earliest(), item.latest()))) {
                inSuspense.stream()
                        .filter(line -> line.isWithin(item.earliest(), item.latest())
                                && (line.sum().sen() == item.dueSen()
                                        || isNetOfAFee(line.sum().sen(), item.dueSen())))
                        .findFirst()
                        .ifPresent(line -> item.lineInSuspense = line.id());
            }
        });
        latestFirst.forEach(this::takeLaterMovements);
    }

    private boolean takeNet(ReconcilingItem item, long dueSen) {
        return take(
                item, line -> isNetOfAFee(line.sum().sen(), dueSen) && line.isWithin(item.earliest(), item.latest()));
    }

    /** A refund file that left twice or was withdrawn, and money that came or went back. */
    private void takeLaterMovements(ReconcilingItem item) {
        if (item.nature() == ReconcilingItem.Nature.REFUNDS) {
            boolean again = true;
            while (again) {
                again = takeExactly(item, item.dueSen());
            }
        }
        if (item.shown.isEmpty()) {
            return;
        }
        for (DatedSum undone : item.booked) {
            if (Long.signum(undone.sen()) == -Long.signum(item.dueSen())
                    && Long.signum(undone.sen()) == Long.signum(item.openSen())) {
                take(
                        item,
                        line -> line.sum().sen() == undone.sen()
                                && line.isWithin(item.day(), undone.day().plusDays(ReconcilingItem.DAYS_TO_REMIT)));
            }
        }
        if (!item.isCollected()) {
            take(
                    item,
                    line -> line.sum().sen() == item.openSen()
                            && line.isWithin(item.day(), item.lastBooked().plusDays(ReconcilingItem.DAYS_TO_REMIT)));
        }
    }
}
