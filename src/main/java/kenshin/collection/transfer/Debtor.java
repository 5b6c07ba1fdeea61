package kenshin.collection.transfer;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.TypedPayments;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;

/** A contract as a possible payer: the books in which a payment would be posted today, and its rows. */
@API(status = API.Status.INTERNAL)
public record Debtor(Party party, List<ContractTerm> terms, Optional<Subledger> book) {
    public Yen balance() {
        return Yen.sum(book.map(Subledger::entries).orElse(List.of()), Entry::owed);
    }

    /** What is payable by transfer or, if nothing is, the whole balance. */
    public Yen due() {
        Yen byTransfer = Yen.sum(
                book.map(Subledger::debts).orElse(List.of()).stream()
                        .map(Statements.Debt::item)
                        .filter(item -> item.debitDate() == null)
                        .toList(),
                OpenItem::amount);
        return byTransfer.isPositive() ? byTransfer : balance();
    }

    boolean owes(Yen amount) {
        return amount.equals(balance()) || amount.equals(due());
    }

    boolean isNamedBy(Payer payer) {
        return terms.stream().anyMatch(term -> PayerText.bearsNameOf(payer, term));
    }

    /** Whether the payer is plainly somebody else: not even the first letters of the family name are there. */
    boolean isAStrangerTo(Payer payer) {
        String written = PayerText.bareKeyOf(payer.name());
        List<String> names = terms.stream().flatMap(PayerText::namesOf).toList();
        return !written.isEmpty()
                && !names.isEmpty()
                && names.stream().noneMatch(name -> written.contains(name.substring(0, 2)));
    }

    /** An item in a bank file of a later day, if the amount is more than all else that is owed and so must be for that. */
    Optional<OpenItem> debitPaidBy(Yen amount, LocalDate today) {
        List<Statements.Debt> debts = book.map(Subledger::debts).orElse(List.of());
        Yen other =
                Yen.sum(debts, debt -> debt.atBank() ? Yen.ZERO : debt.item().amount());
        return debts.stream()
                .filter(debt -> debt.atBank() && amount.compareTo(other) > 0)
                .map(Statements.Debt::item)
                .filter(item -> requireNonNull(item.debitDate()).isAfter(today))
                .findFirst();
    }

    /** Its payments from payments/ that stand. */
    public List<Entry> typedPayments() {
        return book.stream().flatMap(TypedPayments::standingIn).toList();
    }

    /** Whether its old debts were taken over so late that they may allow for a payment of that day. */
    boolean wasTakenOverAfter(LocalDate day) {
        return book.stream()
                .anyMatch(known -> known.entries().stream()
                        .anyMatch(entry -> entry.kind() == EntryKind.OPENING
                                && known.postedOn(entry).isAfter(day)));
    }

    /** Each one's share, if the amount is just what one of them owes, or what several owe together; else none. */
    public static Map<Party, Yen> sharesIfOwed(Collection<Debtor> debtors, Yen amount) {
        Map<Party, Yen> shares = new LinkedHashMap<>();
        debtors.forEach(debtor ->
                shares.put(debtor.party(), debtors.size() == 1 && debtor.owes(amount) ? amount : debtor.due()));
        return shares.values().stream().allMatch(Yen::isPositive)
                        && Yen.sum(shares.values(), share -> share).equals(amount)
                ? shares
                : Map.of();
    }
}
