package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.ExcelDamage;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.ReadingQueue;
import kenshin.intake.RejectedOpenings;
import kenshin.intake.RejectedOpenings.Doubt;
import kenshin.intake.UsageHistory;
import kenshin.ledger.OpeningItem;
import kenshin.ledger.OpeningItems;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Looks at where each contract passes from the other system to kenshin, for days that both or neither would bill. */
@API(status = INTERNAL)
@Component
public record Seams(
        Database database,
        Contracts contracts,
        UsageHistory history,
        ReadingQueue queue,
        OpeningItems openingItems,
        RejectedOpenings rejected) {
    /** What is wrong at a seam. */
    public enum Flaw {
        /** An invoice would be collected beside an old bill of its month, or beside a rejected row that may be one. */
        COLLECTED_TWICE,
        /** The other system has billed something of ours, whose reading is held. */
        OVERLAP,
        GAP,
        /** Nothing says where the other system stopped. */
        NO_HISTORY,
        /** A reading of one of the other system's months has no invoice. */
        EARLY_READING
    }

    private enum Origin {
        HISTORY,
        INVOICE,
        SET_ASIDE,
        READING
    }

    private record Stretch(Origin origin, String name, YearMonth month, UsagePeriod days) {}

    /** Takes a page of contracts. */
    public void check(List<String> contractIds, YearMonth first, BiConsumer<Flaw, Message> found) {
        Map<String, List<ContractTerm>> terms = new TreeMap<>(contracts.of(contractIds));
        Map<SupplyPoint, List<Stretch>> stretches = stretchesAt(
                terms.values().stream().map(rows -> rows.get(0).supplyPoint()).collect(Collectors.toSet()));
        Map<String, List<OpeningItem>> oldBills = openingItems.of(contractIds).stream()
                .filter(item -> item.isStandingBill() && !item.month().isBefore(first))
                .collect(Collectors.groupingBy(OpeningItem::contractId));
        Map<String, List<Doubt>> doubts = rejected.about(
                () -> terms.values().stream().flatMap(Seams::namesOf).collect(Collectors.toSet()));
        terms.forEach((id, rows) -> {
            UsagePeriod supply = new UsagePeriod(
                    rows.stream()
                            .map(ContractTerm::startDate)
                            .min(Comparator.naturalOrder())
                            .orElseThrow(),
                    Objects.requireNonNullElse(
                            Contracts.inForce(rows, LocalDate.MAX).endDate(), UsagePeriod.EVER.readingDate()));
            List<Stretch> own = stretches.getOrDefault(rows.get(0).supplyPoint(), List.of()).stream()
                    .filter(each -> each.days().overlaps(supply))
                    .sorted(Comparator.comparing(each -> each.days().start()))
                    .toList();
            List<Stretch> before =
                    own.stream().filter(each -> each.month().isBefore(first)).toList();
            List<Stretch> after =
                    own.stream().filter(each -> !each.month().isBefore(first)).toList();
            oldBills.getOrDefault(id, List.of()).forEach(old -> checkOldBill(old, after, found));
            checkDoubts(
                    id,
                    namesOf(rows)
                            .flatMap(name -> doubts.getOrDefault(name, List.of()).stream())
                            .toList(),
                    after,
                    found);
            checkOverlaps(id, before, after, found);
            checkGap(id, supply, first, before, after, found);
        });
    }

    private static void checkOldBill(OpeningItem old, List<Stretch> after, BiConsumer<Flaw, Message> found) {
        after.stream()
                .filter(each -> each.origin() == Origin.INVOICE && each.month().equals(old.month()))
                .findFirst()
                .ifPresentOrElse(
                        invoice -> found.accept(
                                Flaw.COLLECTED_TWICE,
                                Message.of(
                                        "trial.collected_twice",
                                        old.contractId(),
                                        old.month(),
                                        invoice.name(),
                                        old.entryId())),
                        () -> found.accept(
                                Flaw.OVERLAP,
                                Message.of("trial.old_bill", old.contractId(), old.month(), old.entryId())));
    }

    private static Stream<String> namesOf(List<ContractTerm> rows) {
        return Stream.of(rows.get(0).contractId(), rows.get(0).supplyPoint().digits())
                .map(ExcelDamage::withoutZeros);
    }

    /** Such a row would have held the reading, had it come before the invoice. */
    private static void checkDoubts(
            String id, List<Doubt> doubts, List<Stretch> after, BiConsumer<Flaw, Message> found) {
        for (Stretch ours : after) {
            doubts.stream()
                    .filter(doubt -> ours.origin() == Origin.INVOICE && doubt.bearsOn(ours.month(), ours.days()))
                    .findFirst()
                    .ifPresent(doubt -> found.accept(
                            Flaw.COLLECTED_TWICE, Message.of("trial.perhaps_twice", id, ours.name(), doubt.place())));
        }
    }

    private static void checkOverlaps(
            String id, List<Stretch> before, List<Stretch> after, BiConsumer<Flaw, Message> found) {
        before.stream()
                .filter(each -> each.origin() == Origin.READING)
                .forEach(
                        early -> found.accept(Flaw.EARLY_READING, Message.of("trial.early_reading", id, early.days())));
        for (Stretch ours : after) {
            boolean billedThere = ours.origin() == Origin.HISTORY
                    ? after.stream()
                            .noneMatch(other -> other.origin() == Origin.SET_ASIDE
                                    && other.days().equals(ours.days()))
                    : before.stream().anyMatch(theirs -> theirs.days().overlaps(ours.days()));
            if (billedThere) {
                found.accept(Flaw.OVERLAP, Message.of("trial.overlap", id, ours.days(), ours.month()));
            }
        }
    }

    private static void checkGap(
            String id,
            UsagePeriod supply,
            YearMonth first,
            List<Stretch> before,
            List<Stretch> after,
            BiConsumer<Flaw, Message> found) {
        Stretch last = before.stream()
                .max(Comparator.comparing(each -> each.days().readingDate()))
                .orElse(null);
        LocalDate ourStart = after.isEmpty() ? null : after.get(0).days().start();
        if (last == null) {
            LocalDate monthBefore = first.minusMonths(1).atDay(1);
            if (supply.start().isBefore(ourStart == null ? monthBefore : ourStart)
                    && supply.readingDate().isAfter(monthBefore)) {
                found.accept(Flaw.NO_HISTORY, Message.of("trial.no_history", id));
            }
            return;
        }
        LocalDate theirEnd = last.days().readingDate();
        if (ourStart != null && theirEnd.isBefore(ourStart)) {
            found.accept(Flaw.GAP, Message.of("trial.gap", id, new UsagePeriod(theirEnd, ourStart)));
        } else if (ourStart == null
                && last.month().isBefore(first.minusMonths(1))
                && theirEnd.isBefore(supply.readingDate())) {
            found.accept(Flaw.GAP, Message.of("trial.open_gap", id, theirEnd, first));
        }
    }

    private Map<SupplyPoint, List<Stretch>> stretchesAt(Set<SupplyPoint> points) {
        Map<SupplyPoint, List<Stretch>> all = new HashMap<>();
        BiConsumer<SupplyPoint, Stretch> add = (point, stretch) ->
                all.computeIfAbsent(point, absent -> new ArrayList<>()).add(stretch);
        history.at(points)
                .forEach((point, periods) -> periods.forEach(
                        past -> add.accept(point, new Stretch(Origin.HISTORY, "", past.month(), past.period()))));
        queue.at(points)
                .forEach((point, rows) -> rows.forEach(row -> add.accept(
                        point, new Stretch(Origin.READING, "", row.stored().filedMonth(), row.period()))));
        database.forEach(
                "select i.invoice_no, i.supply_point, i.billing_month, i.period_start, i.reading_date, t.invoice_no as set_aside from "
                        + Database.WANTED
                        + " left join invoice i on i.supply_point = wanted.id left join trial_invoice t on t.invoice_no = i.invoice_no"
                        + " where i.invoice_no is not null and (t.invoice_no is not null or " + Invoices.STANDS + ")",
                row -> add.accept(
                        row.supplyPoint(),
                        new Stretch(
                                row.textOrNull("set_aside") == null ? Origin.INVOICE : Origin.SET_ASIDE,
                                row.text("invoice_no"),
                                row.month("billing_month"),
                                row.period())),
                points);
        return all;
    }
}
