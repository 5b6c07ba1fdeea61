package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.rating.ContractTerm;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.HomeMode;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lists who is overdue and who is owed a refund. It only lists: a person decides what follows. A trial has neither. */
@Component
public final class Arrears {
    public static final int BUCKETS = 4;

    private static final int DAYS_PER_BUCKET = 30;

    /** Kansai terms, article 33. */
    @API(status = INTERNAL)
    public static final int DAYS_UNTIL_LIABLE = 30;

    @API(status = INTERNAL)
    public static final int DAYS_OF_NOTICE = 15;

    private final Database database;
    private final Contracts contracts;
    private final FinalBills finalBills;
    private final HomeMode mode;
    private final TerminationNotices notices;

    /**
     * A contract's overdue debt (延滞), less any credit.
     *
     * @param aged overdue by 1 to 30, 31 to 60, 61 to 90, and more days
     * @param earliestTermination by the notice that was given; null if none stands
     * @param notice that notice
     * @param liableSince the day from which notice could be given; null unless that has come, and supply goes on
     */
    public record Overdue(
            Party party,
            Yen amount,
            LocalDate since,
            List<Yen> aged,
            @Nullable LocalDate earliestTermination,
            @API(status = INTERNAL) TerminationNotices.@Nullable Given notice,
            @API(status = INTERNAL) @Nullable LocalDate liableSince) {
        public Overdue(
                Party party, Yen amount, LocalDate since, List<Yen> aged, @Nullable LocalDate earliestTermination) {
            this(party, amount, since, aged, earliestTermination, null, null);
        }
    }

    private record Late(OpenItem item, Yen credit) {}

    Arrears(Database database, Contracts contracts, FinalBills finalBills, HomeMode mode, TerminationNotices notices) {
        this.notices = notices;
        this.mode = mode;
        this.database = database;
        this.contracts = contracts;
        this.finalBills = finalBills;
    }

    /** A first debit whose result has not come back is not overdue: most likely it has been paid. */
    public void forEachOverdue(LocalDate today, Consumer<Overdue> action) {
        if (mode.isTrial()) {
            return;
        }
        Groups<Late> pages = new Groups<>(late -> late.item().party(), Batch.chunkSize(), page -> {
            Map<Party, List<Late>> byParty = page.stream()
                    .collect(Collectors.groupingBy(
                            late -> late.item().party(), LinkedHashMap::new, Collectors.toList()));
            Map<String, List<ContractTerm>> terms = termsOf(byParty.keySet());
            Map<Party, List<TerminationNotices.Given>> given =
                    notices.of(byParty.keySet().stream().map(Party::contractId).toList());
            byParty.forEach((party, late) -> age(
                            late.stream().map(Late::item).toList(),
                            late.get(0).credit(),
                            Contracts.hasEnded(terms.getOrDefault(party.contractId(), List.of()), today),
                            given.getOrDefault(party, List.of()),
                            today)
                    .ifPresent(action));
        });
        database.forEach(
                "select o.*, (select sum(c.amount_sen) from open_credit c"
                        + " where c.contract_id = o.contract_id and c.retailer = o.retailer) as credit_sen"
                        + " from open_item o where o.due_date < ? and (o.debit_date is null or o.failures > 0)"
                        + " order by o.contract_id, o.retailer, o.due_date",
                row -> pages.add(new Late(OpenItem.of(row), row.yen("credit_sen"))),
                today);
        pages.finish();
    }

    /** Ended contracts that have had their final bill, and whose credit is more than all that they still owe. */
    public void forEachRefund(LocalDate today, BiConsumer<Party, Yen> action) {
        if (mode.isTrial()) {
            return;
        }
        Groups<Map.Entry<Party, Yen>> pages = new Groups<>(Map.Entry::getKey, Batch.chunkSize(), page -> {
            Map<String, List<ContractTerm>> terms =
                    termsOf(page.stream().map(Map.Entry::getKey).toList());
            Set<String> unbilled = finalBills.contractsAwaiting(terms.values().stream()
                    .filter(rows -> Contracts.hasEnded(rows, today))
                    .map(rows -> Contracts.inForce(rows, LocalDate.MAX))
                    .toList());
            for (Map.Entry<Party, Yen> refund : page) {
                String id = refund.getKey().contractId();
                if (Contracts.hasEnded(terms.getOrDefault(id, List.of()), today) && !unbilled.contains(id)) {
                    action.accept(refund.getKey(), refund.getValue());
                }
            }
        });
        database.forEach(
                "select o.retailer, o.contract_id, o.credit_sen, (select sum(i.amount_sen) from open_item i"
                        + " where i.contract_id = o.contract_id and i.retailer = o.retailer) as debt_sen"
                        + " from (select retailer, contract_id, sum(amount_sen) as credit_sen from open_credit"
                        + " group by retailer, contract_id) o order by o.contract_id",
                row -> {
                    Yen refund = row.yen("credit_sen").minus(row.yen("debt_sen"));
                    if (refund.isPositive()) {
                        pages.add(Map.entry(Party.of(row), refund));
                    }
                });
        pages.finish();
    }

    /** Takes one member's overdue items, earliest due date first. Empty if the credit covers them all. */
    @API(status = INTERNAL)
    public static Optional<Overdue> age(
            List<OpenItem> items, Yen credit, boolean ended, List<TerminationNotices.Given> notices, LocalDate today) {
        List<OpenItem> unpaid = uncovered(items, credit);
        if (unpaid.isEmpty()) {
            return Optional.empty();
        }
        List<Yen> aged = new ArrayList<>(Collections.nCopies(BUCKETS, Yen.ZERO));
        for (OpenItem item : unpaid) {
            int bucket =
                    (int) Math.min(BUCKETS - 1, (ChronoUnit.DAYS.between(item.dueDate(), today) - 1) / DAYS_PER_BUCKET);
            aged.set(bucket, aged.get(bucket).plus(item.amount()));
        }
        LocalDate since = unpaid.get(0).dueDate();
        LocalDate liable = since.plusDays(DAYS_UNTIL_LIABLE);
        Optional<TerminationNotices.Given> notice = notices.stream()
                .filter(given -> !ended
                        && !given.sentOn().isAfter(today)
                        && given.earliestTermination(unpaid).isPresent())
                .findFirst();
        return Optional.of(new Overdue(
                items.get(0).party(),
                Yen.sum(unpaid, OpenItem::amount),
                since,
                aged,
                notice.flatMap(given -> given.earliestTermination(unpaid)).orElse(null),
                notice.orElse(null),
                ended || today.isBefore(liable) ? null : liable));
    }

    /** What is left of each item once the credit has covered them in their order. */
    @API(status = INTERNAL)
    public static List<OpenItem> uncovered(List<OpenItem> items, Yen credit) {
        List<OpenItem> left = new ArrayList<>();
        Yen unused = credit;
        for (OpenItem item : items) {
            Yen covered = unused.min(item.amount());
            unused = unused.minus(covered);
            if (!covered.equals(item.amount())) {
                left.add(new OpenItem(
                        item.entryId(),
                        item.party(),
                        item.billingMonth(),
                        item.amount().minus(covered),
                        item.dueDate(),
                        item.debitDate(),
                        item.attempts(),
                        item.failures()));
            }
        }
        return left;
    }

    private Map<String, List<ContractTerm>> termsOf(Collection<Party> parties) {
        return contracts.of(parties.stream().map(Party::contractId).toList());
    }
}
