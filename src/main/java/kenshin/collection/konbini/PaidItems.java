package kenshin.collection.konbini;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.collection.konbini.StorePayment.Status;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.Party;
import kenshin.ledger.Payments;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells which debts a payment at a store was for. A slip is never printed for a debit, but a rebill can make it one. */
@API(status = API.Status.INTERNAL)
@Component
public record PaidItems(StorePayments register, Subledgers subledgers, OpenItems openItems, Payments payments) {
    /** Of items that are about to be debited, those that a standing 速報 has most likely paid. */
    public Set<OpenItem> among(List<OpenItem> items) {
        Map<Party, List<StorePayment>> standing = register.standing(
                items.stream().map(item -> item.party().contractId()).toList());
        if (standing.isEmpty()) {
            return Set.of();
        }
        Map<Party, Yen> byTransfer =
                openItems
                        .unfrozen(standing.keySet().stream()
                                .map(Party::contractId)
                                .toList())
                        .stream()
                        .filter(item -> item.debitDate() == null)
                        .collect(Collectors.toMap(OpenItem::party, OpenItem::amount, Yen::plus));
        return items.stream()
                .filter(item -> isPaidBy(
                        standing.getOrDefault(item.party(), List.of()),
                        item,
                        byTransfer.getOrDefault(item.party(), Yen.ZERO)))
                .collect(Collectors.toSet());
    }

    /** Takes payments that have just been reported or confirmed, and posts those that were confirmed. */
    void settle(Run run, List<StorePayment> page) {
        if (page.isEmpty()) {
            return;
        }
        Map<Party, List<Debt>> debts =
                subledgers
                        .of(page.stream()
                                .map(payment -> requireNonNull(payment.payer()).contractId())
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Subledger::party, Subledger::debts));
        Map<Entry, Set<String>> credits = new LinkedHashMap<>();
        for (StorePayment payment : page) {
            List<Debt> own = debts.getOrDefault(requireNonNull(payment.payer()), List.of());
            Yen byTransfer = Yen.sum(
                    own, debt -> debt.item().debitDate() == null ? debt.item().amount() : Yen.ZERO);
            own.stream()
                    .filter(debt -> debt.atBank() && isPaidBy(List.of(payment), debt.item(), byTransfer))
                    .map(Debt::item)
                    .findFirst()
                    .ifPresent(item -> run.warn(
                            "konbini.at_the_bank",
                            item.party().contractId(),
                            payment.paidOn(),
                            item.entryId(),
                            requireNonNull(item.debitDate()),
                            item.party().retailerId()));
            if (payment.status() == Status.POSTED) {
                credits.put(payment.entry(), settledFirst(payment, own));
            }
        }
        if (!credits.isEmpty()) {
            payments.postFor(run, credits);
        }
    }

    /** The debts of the slip's month, earliest due first, as far as the money goes. The rest pays the oldest debts. */
    private static Set<String> settledFirst(StorePayment payment, List<Debt> debts) {
        Set<String> itemIds = new HashSet<>();
        Yen left = payment.amount();
        for (Debt debt : debts) {
            OpenItem item = debt.item();
            if (!debt.atBank()
                    && isOfItsMonth(payment, item)
                    && (itemIds.isEmpty() || item.amount().compareTo(left) <= 0)) {
                itemIds.add(item.entryId());
                left = left.minus(item.amount());
            }
        }
        return itemIds;
    }

    /** A slip that names no month was a reminder's: what it pays beyond all transfers was for a debt that has been asked for before. */
    private static boolean isPaidBy(List<StorePayment> paid, OpenItem item, Yen owedByTransfer) {
        Yen forNoMonth = Yen.sum(paid, payment -> payment.month() == null ? payment.amount() : Yen.ZERO);
        return paid.stream().anyMatch(payment -> isOfItsMonth(payment, item))
                || (item.attempts() > 0 && forNoMonth.compareTo(owedByTransfer) > 0);
    }

    private static boolean isOfItsMonth(StorePayment payment, OpenItem item) {
        return item.billingMonth() != null && item.billingMonth().equals(payment.month());
    }
}
