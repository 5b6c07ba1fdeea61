package kenshin.ledger;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import kenshin.core.Yen;
import kenshin.store.Database;
import kenshin.store.Groups;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lists who is overdue and who is owed a refund. It only lists: a person decides what follows. */
@Component
public final class Arrears {
    public static final int BUCKETS = 4;

    private static final int DAYS_PER_BUCKET = 30;

    /** Kansai terms, article 33. */
    private static final int DAYS_UNTIL_LIABLE = 30;

    private static final int DAYS_OF_NOTICE = 15;

    /** True of a contract {@code o.contract_id} whose last row has ended by the day given as a parameter. */
    private static final String ENDED = """
            exists (select 1 from contract_term t where t.contract_id = o.contract_id and t.end_date <= ?
                and not exists (select 1 from contract_term n
                    where n.contract_id = t.contract_id and n.start_date > t.start_date))""";

    private final Database database;

    /**
     * A contract's overdue debt (延滞), less any credit.
     *
     * @param aged overdue by 1 to 30, 31 to 60, 61 to 90, and more days
     * @param earliestTermination if notice were given today; null unless the contract is liable to termination
     */
    public record Overdue(
            Party party,
            Yen amount,
            LocalDate since,
            List<Yen> aged,
            @Nullable LocalDate earliestTermination) {}

    private record Late(OpenItem item, Yen credit, boolean ended) {}

    Arrears(Database database) {
        this.database = database;
    }

    /** A first debit whose result has not come back is not overdue: most likely it has been paid. */
    public void forEachOverdue(LocalDate today, Consumer<Overdue> action) {
        Groups<Late> contracts = new Groups<>(late -> late.item().party(), 1, items -> age(items, today, action));
        database.forEach(
                "select o.*, " + ENDED + " as ended, (select sum(c.amount_sen) from open_credit c"
                        + " where c.contract_id = o.contract_id and c.retailer = o.retailer) as credit_sen"
                        + " from open_item o where o.due_date < ? and (o.debit_date is null or o.failures > 0)"
                        + " order by o.contract_id, o.retailer, o.due_date",
                row -> contracts.add(new Late(OpenItem.of(row), row.yen("credit_sen"), row.flag("ended"))),
                today,
                today);
        contracts.finish();
    }

    /** Ended contracts whose credit is more than all that they still owe. */
    public void forEachRefund(LocalDate today, BiConsumer<Party, Yen> action) {
        database.forEach(
                "select o.retailer, o.contract_id, o.credit_sen, (select sum(i.amount_sen) from open_item i"
                        + " where i.contract_id = o.contract_id and i.retailer = o.retailer) as debt_sen"
                        + " from (select retailer, contract_id, sum(amount_sen) as credit_sen from open_credit"
                        + " group by retailer, contract_id) o where " + ENDED + " order by o.contract_id",
                row -> {
                    Yen refund = row.yen("credit_sen").minus(row.yen("debt_sen"));
                    if (refund.isPositive()) {
                        action.accept(Party.of(row), refund);
                    }
                },
                today);
    }

    private static void age(List<Late> items, LocalDate today, Consumer<Overdue> action) {
        List<Yen> aged = new ArrayList<>(Collections.nCopies(BUCKETS, Yen.ZERO));
        Yen credit = items.get(0).credit();
        LocalDate since = null;
        for (Late late : items) {
            Yen covered = credit.min(late.item().amount());
            credit = credit.minus(covered);
            Yen left = late.item().amount().minus(covered);
            if (left.isPositive()) {
                LocalDate due = late.item().dueDate();
                since = since == null ? due : since;
                int bucket = (int) Math.min(BUCKETS - 1, (ChronoUnit.DAYS.between(due, today) - 1) / DAYS_PER_BUCKET);
                aged.set(bucket, aged.get(bucket).plus(left));
            }
        }
        if (since != null) {
            boolean liable = !items.get(0).ended() && !today.isBefore(since.plusDays(DAYS_UNTIL_LIABLE));
            action.accept(new Overdue(
                    items.get(0).item().party(),
                    aged.stream().reduce(Yen.ZERO, Yen::plus),
                    since,
                    aged,
                    liable ? today.plusDays(DAYS_OF_NOTICE) : null));
        }
    }
}
