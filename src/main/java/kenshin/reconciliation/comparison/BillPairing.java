package kenshin.reconciliation.comparison;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import kenshin.billing.Invoice;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import kenshin.formats.csv.OtherBill;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Sorter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Pairs the bills of one contract, or of one supply point. Most have one on each side; a move or a long month makes more. */
@API(status = INTERNAL)
public final class BillPairing {
    /** The likeliest partner first. */
    private static final List<BiPredicate<ComparedBill, ComparedBill>> LIKENESSES = List.of(
            (ours, theirs) -> ours.differencesFrom(theirs).isEmpty(),
            (ours, theirs) -> ours.periodStart().equals(theirs.periodStart()),
            (ours, theirs) -> theirs.periodStart().isEmpty() && ours.total().equals(theirs.total()));

    /** Hears what becomes of each bill and row. */
    public interface Outcomes {
        void pair(ComparedBill ours, ComparedBill theirs);

        void alone(ComparedBill bill);

        void duplicate(ComparedBill bill, ComparedBill first);

        void unreadable(Fault fault);

        void otherMonth();
    }

    private BillPairing() {}

    /** By contract id, and what is left by supply point. */
    public static void compare(Database database, YearMonth month, RecordReader<OtherBill> theirs, Outcomes table) {
        try (Sorter<ComparedBill> byContract = ComparedBill.sorterBy(ComparedBill::contractId);
                Sorter<ComparedBill> bySupplyPoint = ComparedBill.sorterBy(ComparedBill::supplyPoint)) {
            for (OtherBill bill = next(theirs, table); bill != null; bill = next(theirs, table)) {
                if (bill.month() != null && !bill.month().equals(month)) {
                    table.otherMonth();
                } else {
                    (bill.contractId() == null ? bySupplyPoint : byContract)
                            .add(ComparedBill.theirs(bill, theirs.line()));
                }
            }
            database.unbuffered(() -> database.forEach(
                    """
                    select invoice_no, contract_id, supply_point, period_start, kwh, total_sen from invoice i
                    where invoice_no between ? and ? and not exists (select 1 from replacement x where x.replaced_no = i.invoice_no)""",
                    row -> byContract.add(ComparedBill.ours(row)),
                    Invoice.prefixOf(month),
                    Invoice.prefixAfter(month)));
            pair(byContract, ComparedBill::contractId, table, left -> {
                if (left.supplyPoint().isEmpty()) {
                    table.alone(left);
                } else {
                    bySupplyPoint.add(left);
                }
            });
            pair(bySupplyPoint, ComparedBill::supplyPoint, table, table::alone);
        }
    }

    private static @Nullable OtherBill next(RecordReader<OtherBill> bills, Outcomes table) {
        while (true) {
            try {
                return bills.next();
            } catch (BadRowException e) {
                table.unreadable(e.fault());
            }
        }
    }

    private static void pair(
            Sorter<ComparedBill> bills,
            Function<ComparedBill, String> key,
            Outcomes table,
            Consumer<ComparedBill> unpaired) {
        Groups<ComparedBill> groups =
                new Groups<>(key, 1, group -> pairGroup(group, table).forEach(unpaired));
        bills.takeAll(groups::add);
        groups.finish();
    }

    /** Writes the pairs and the duplicates, and returns the bills that are left on either side. */
    private static List<ComparedBill> pairGroup(List<ComparedBill> bills, Outcomes table) {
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
