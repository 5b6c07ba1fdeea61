package kenshin.collection.konbini;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.ledger.CreditListener;
import kenshin.ledger.Entry;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.ledger.TypedPayments;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Warns where a clerk has typed a payment, as from a store's receipt, that the agency confirms too. Either may come first. */
@Component
record TypedReceipts(StorePayments register, Subledgers subledgers) implements CreditListener {
    @Override
    public void credited(Run run, List<Entry> credits) {
        Map<String, String> fresh = credits.stream()
                .filter(credit -> TypedPayments.isOne(credit) || StorePayment.isBehind(credit))
                .collect(Collectors.toMap(Entry::id, credit -> credit.party().contractId()));
        if (fresh.isEmpty() || register.isEmpty()) {
            return;
        }
        for (Subledger book : subledgers.of(fresh.values())) {
            List<Entry> typed = TypedPayments.standingIn(book).toList();
            TypedPayments.receivedIn(book).stream()
                    .filter(StorePayment::isBehind)
                    .forEach(atStore ->
                            TypedPayments.twinsAmong(
                                            typed,
                                            atStore.dated(),
                                            atStore.owed().negate())
                                    .stream()
                                    .filter(row -> fresh.containsKey(row.id()) || fresh.containsKey(atStore.id()))
                                    .forEach(row -> run.warn(
                                            "konbini.typed_too",
                                            book.party().contractId(),
                                            atStore.owed().negate(),
                                            atStore.dated(),
                                            row.id(),
                                            row.owed().negate())));
        }
    }
}
