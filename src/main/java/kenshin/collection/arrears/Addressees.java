package kenshin.collection.arrears;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.collection.LeftOutItems;
import kenshin.collection.MemberDebits;
import kenshin.collection.konbini.StorePayments;
import kenshin.collection.transfer.PayerMarks;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.intake.Contracts;
import kenshin.intake.DoubtedContracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Reads what letters need to know of a page of contracts. */
@API(status = INTERNAL)
@Component
public record Addressees(
        Subledgers subledgers,
        Contracts contracts,
        PriceStore prices,
        Letters letters,
        LeftOutItems leftOutItems,
        DoubtedContracts doubted,
        StorePayments stores,
        MemberDebits debits,
        PayerMarks marks) {
    /** In order of contract. One whose rows were all cancelled has no address, and is left out. */
    public List<Addressee> of(Collection<String> contractIds, LocalDate today) {
        Map<String, List<ContractTerm>> terms = contracts.of(contractIds);
        Map<Party, List<Letter>> sent = letters.sentTo(contractIds);
        Map<String, Integer> tariffIds = prices.tariffIds();
        Set<String> leftOut = leftOutItems.liableBefore(UsagePeriod.EVER.readingDate(), contractIds, today);
        Map<String, Message> doubts = doubtsAbout(Set.copyOf(contractIds));
        Map<Party, Map<LocalDate, BankAccount>> filed = debits.accountsAfter(today, terms.keySet());
        List<Subledger> books = subledgers.of(terms.keySet());
        Map<String, String> payerMarks = marks.ofContracts(books);
        return books.stream()
                .map(book -> new Addressee(
                        book,
                        requireNonNull(terms.get(book.party().contractId())),
                        requireNonNull(tariffIds.get(book.party().retailerId())),
                        sent.getOrDefault(book.party(), List.of()),
                        leftOut,
                        filed.getOrDefault(book.party(), Map.of()),
                        requireNonNull(payerMarks.get(book.party().contractId())),
                        doubts.get(book.party().contractId()),
                        today))
                .toList();
    }

    private Map<String, Message> doubtsAbout(Set<String> contractIds) {
        Map<String, Message> doubts = new HashMap<>();
        doubted.among(contractIds)
                .forEach((id, doubt) ->
                        doubts.put(id, Message.of("letters.doubted", id, doubt.place(), doubt.holdId())));
        stores.standing(contractIds)
                .keySet()
                .forEach(party ->
                        doubts.put(party.contractId(), Message.of("letters.paid_at_a_store", party.contractId())));
        return doubts;
    }
}
