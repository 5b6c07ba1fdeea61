package kenshin.reconciliation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** Pairs the bills of one contract, or of one supply point. Most have one on each side; a move or a long month makes more. */
final class BillPairing {
    /** The likeliest partner first. */
    private static final List<BiPredicate<ComparedBill, ComparedBill>> LIKENESSES = List.of(
            (ours, theirs) -> ours.differencesFrom(theirs).isEmpty(),
            (ours, theirs) -> ours.periodStart().equals(theirs.periodStart()),
            (ours, theirs) -> theirs.periodStart().isEmpty() && ours.total().equals(theirs.total()));

    private BillPairing() {}

    /** Writes the pairs and the duplicates, and returns the bills that are left on either side. */
    static List<ComparedBill> pair(List<ComparedBill> bills, ComparisonTable table) {
        List<ComparedBill> ours = new ArrayList<>();
        List<ComparedBill> theirs = new ArrayList<>();
        bills.forEach(bill -> (bill.isOurs() ? ours : theirs).add(bill));
        Map<List<Object>, ComparedBill> seen = new HashMap<>();
        BiConsumer<ComparedBill, ComparedBill> paired = (our, their) -> {
            seen.putIfAbsent(their.identity(), their);
            table.pair(our, their);
        };
        LIKENESSES.forEach(likeness -> takePairs(ours, theirs, likeness, paired));
        List<ComparedBill> distinct = new ArrayList<>();
        for (ComparedBill bill : theirs) {
            ComparedBill first = seen.putIfAbsent(bill.identity(), bill);
            if (first == null) {
                distinct.add(bill);
            } else {
                table.duplicate(bill, first);
            }
        }
        takePairs(ours, distinct, (our, their) -> true, paired);
        ours.addAll(distinct);
        return ours;
    }

    private static void takePairs(
            List<ComparedBill> ours,
            List<ComparedBill> theirs,
            BiPredicate<ComparedBill, ComparedBill> likeness,
            BiConsumer<ComparedBill, ComparedBill> paired) {
        for (ComparedBill our : List.copyOf(ours)) {
            theirs.stream()
                    .filter(their -> likeness.test(our, their))
                    .findFirst()
                    .ifPresent(their -> {
                        ours.remove(our);
                        theirs.remove(their);
                        paired.accept(our, their);
                    });
        }
    }
}
