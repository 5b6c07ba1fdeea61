package kenshin.accounting;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.SupplyPoint;
import kenshin.tariff.Plan;
import kenshin.tariff.SupplyClass;
import org.jspecify.annotations.Nullable;

/**
 * What one row of figures is about. Whatever does not apply is empty.
 *
 * @param item a unit price, a tax rate, a kind of entry, an age or a reason, as the section needs
 */
record Heading(
        String retailerId,
        Section section,
        @Nullable Area area,
        @Nullable SupplyClass supplyClass,
        String planId,
        String planName,
        String item) {
    static final Comparator<Heading> ORDER = Comparator.comparing(Heading::retailerId)
            .thenComparing(Heading::section)
            .thenComparing(Heading::area, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Heading::supplyClass, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Heading::planId)
            .thenComparing(Heading::planName)
            .thenComparing(Heading::item);

    static Heading of(String retailerId, Section section, String item) {
        return new Heading(retailerId, section, null, null, "", "", item);
    }

    static Heading status(String item) {
        return of("", Section.STATUS, item);
    }

    /** The area is that of the supply point, which no change of a tariff can move. A plan that no tariff has keeps only its id. */
    static Heading ofPlan(String retailerId, Section section, SupplyPoint point, String planId, Optional<Plan> plan) {
        return new Heading(
                retailerId,
                section,
                Stream.of(Area.values()).filter(point::isIn).findFirst().orElse(null),
                plan.map(Plan::supplyClass).orElse(SupplyClass.UNSTATED),
                planId,
                plan.map(Plan::name).orElse(""),
                "");
    }

    /** The same retailer and area, for an item of another section. */
    Heading forArea(Section other, String otherItem) {
        return new Heading(retailerId, other, area, null, "", "", otherItem);
    }

    /** The same without its plan. */
    Heading forClass() {
        return new Heading(retailerId, section, area, supplyClass, "", "", item);
    }
}
