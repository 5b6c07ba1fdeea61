package kenshin.collection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import kenshin.ledger.Payments;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Posts debits that turn out to have been collected after their items were let go. Each is a credit, aimed at those items. */
@Component
record LateReceipts(Editions editions, Subledgers subledgers, Payments payments, LateFees lateFees) {
    void post(Run run, Edition edition, int revision, List<CorrectedDebit> collected, String reason) {
        DebitDay day = edition.day();
        List<Subledger> books = subledgers.of(
                collected.stream().map(each -> each.party().contractId()).toList());
        Map<Party, Set<String>> items = editions.itemsOf(edition, books);
        Map<Entry, Set<String>> receipts = new LinkedHashMap<>();
        for (CorrectedDebit each : collected) {
            Party party = each.party();
            receipts.put(
                    Entry.against(
                            Account.BANK,
                            EntryKind.DEBIT_COLLECTED,
                            day.lateCause(revision, party.contractId()),
                            party,
                            day.date(),
                            reason,
                            each.amount().negate()),
                    items.getOrDefault(party, Set.of()));
        }
        payments.postFor(run, receipts);
        books.stream()
                .filter(book -> book.party().retailerId().equals(day.retailerId())
                        && book.entries().stream().anyMatch(entry -> entry.kind() == EntryKind.LATE_FEE))
                .forEach(book -> lateFees.takeBack(
                        run, book.party(), day.date(), items.getOrDefault(book.party(), Set.of()), reason));
    }
}
