package kenshin.collection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.intake.DoubtedContracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.Party;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Tells in what a date's file would differ if it were written today. */
@Component
record FileChanges(
        Database database,
        PriceStore prices,
        Claims claims,
        OpenItems openItems,
        DoubtedContracts doubted,
        LeftOutItems leftOut) {
    private record Written(String contractId, BankAccount account, int newCode, String number) {}

    /** Gives the number of changes. */
    long tell(Run run, DebitSchedule.Request request) {
        DebitDay day = DebitDay.of(request);
        AtomicLong count = new AtomicLong();
        Consumer<Message> told = change -> {
            count.incrementAndGet();
            run.tell(new Notice(Notice.Level.INFO, "", change));
        };
        if (!prices.retailerAt(request.tariffId())
                .collection()
                .equals(prices.tariffs()
                        .retailer(day.retailerId())
                        .orElseThrow()
                        .collection())) {
            told.accept(Message.of("bankfile.change.header"));
        }
        for (List<Claim> page = claims.page(day, Range.ALL.after(), Range.ALL.upTo());
                !page.isEmpty();
                page = claims.page(day, page.get(page.size() - 1).contractId(), Range.ALL.upTo())) {
            compare(day, page, told);
        }
        leftOut.forEachPageReady(
                day,
                items -> items.forEach(item -> told.accept(Message.of(
                        "bankfile.change.joins", item.party().contractId(), item.entryId(), item.amount()))));
        return count.get();
    }

    private void compare(DebitDay day, List<Claim> page, Consumer<Message> told) {
        Set<String> ids = page.stream().map(Claim::contractId).collect(Collectors.toSet());
        Set<String> inDoubt = doubted.among(ids).keySet();
        Map<Party, Yen> credits = openItems.creditOf(ids);
        Map<String, Written> records = database
                .list(
                        "select r.* from " + Database.WANTED + " left join debit_record r on r.contract_id = wanted.id"
                                + " and r.debit_date = ? and r.retailer = ? where r.contract_id is not null",
                        row -> new Written(
                                row.text("contract_id"),
                                Contracts.accountOf(row),
                                row.integer("new_code"),
                                Edition.sentNoOf(row)),
                        ids,
                        day.date(),
                        day.retailerId())
                .stream()
                .collect(Collectors.toMap(Written::contractId, written -> written));
        for (Claim claim : page) {
            String id = claim.contractId();
            Optional<BankAccount> account = Claim.forTheBank(claim.account());
            if (inDoubt.contains(id) || account.isEmpty()) {
                told.accept(Message.of("bankfile.change.leaves", id, claim.amount()));
                continue;
            }
            if (!new Written(
                            id,
                            account.get(),
                            claim.newCodeFor(account.get()).digit(),
                            Objects.requireNonNullElse(claim.sentNo(), Long.toString(claim.customerNo())))
                    .equals(records.get(id))) {
                told.accept(
                        Message.of("bankfile.change.account", id, account.get().masked()));
            }
            Yen deferred =
                    Yen.sum(claim.items().stream().filter(OpenItem::isDeferred).toList(), OpenItem::amount);
            if (deferred.isPositive()) {
                told.accept(Message.of("bankfile.change.deferred", id, deferred));
            }
            Yen credit = credits.getOrDefault(new Party(day.retailerId(), id), Yen.ZERO)
                    .min(claim.amount().minus(deferred));
            if (credit.isPositive()) {
                told.accept(Message.of("bankfile.change.credit", id, credit));
            }
        }
    }
}
