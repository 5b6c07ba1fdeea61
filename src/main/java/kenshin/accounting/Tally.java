package kenshin.accounting;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import kenshin.tariff.SupplyClass;

/** A month's figures, as they are added up or read back. It grows with plans and areas, and never with contracts. */
final class Tally {
    private final SortedMap<Heading, Amounts> rows = new TreeMap<>(Heading.ORDER);

    void add(Heading heading, Amounts amounts) {
        rows.merge(heading, amounts, Amounts::plus);
    }

    SortedMap<Heading, Amounts> rows() {
        return Collections.unmodifiableSortedMap(rows);
    }

    Tally of(String retailerId, Section... sections) {
        return where(heading ->
                heading.retailerId().equals(retailerId) && List.of(sections).contains(heading.section()));
    }

    Tally where(Predicate<Heading> wanted) {
        Tally some = new Tally();
        rows.forEach((heading, amounts) -> {
            if (wanted.test(heading)) {
                some.add(heading, amounts);
            }
        });
        return some;
    }

    Tally byClass() {
        Tally classes = new Tally();
        rows.forEach((heading, amounts) -> classes.add(heading.forClass(), amounts));
        return classes;
    }

    Amounts total() {
        return rows.values().stream().reduce(Amounts.NONE, Amounts::plus);
    }

    /** The ids of the plans whose tariff does not say whether they are 電灯 or 電力. */
    List<String> plansWithoutClass() {
        return rows.keySet().stream()
                .filter(heading -> heading.supplyClass() == SupplyClass.UNSTATED)
                .map(Heading::planId)
                .distinct()
                .sorted()
                .toList();
    }
}
