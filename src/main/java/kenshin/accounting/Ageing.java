package kenshin.accounting;

import java.time.LocalDate;
import java.util.List;
import kenshin.core.Yen;
import kenshin.ledger.Arrears;
import kenshin.ledger.Entry;
import kenshin.ledger.Subledger;
import org.jspecify.annotations.Nullable;

/** Sorts one member's balance by age (年齢表). The parts add up to the balance. */
final class Ageing {
    /** In the order of the page. */
    static final List<String> ITEMS =
            List.of("not_overdue", "days_1_30", "days_31_60", "days_61_90", "days_over_90", "credit");

    private Ageing() {}

    static void add(Tally tally, Subledger book, Arrears.@Nullable Overdue overdue, LocalDate day) {
        Yen balance = Yen.sum(
                book.entries().stream()
                        .filter(entry -> !book.postedOn(entry).isAfter(day))
                        .toList(),
                Entry::owed);
        Yen rest = overdue == null ? balance : balance.minus(overdue.amount());
        add(tally, book, rest.isPositive() ? "not_overdue" : "credit", rest);
        for (int bucket = 0; overdue != null && bucket < Arrears.BUCKETS; bucket++) {
            add(tally, book, ITEMS.get(1 + bucket), overdue.aged().get(bucket));
        }
    }

    private static void add(Tally tally, Subledger book, String item, Yen amount) {
        if (!amount.isZero()) {
            tally.add(Heading.of(book.party().retailerId(), Section.AGEING, item), Amounts.ofContract(0, amount));
        }
    }
}
