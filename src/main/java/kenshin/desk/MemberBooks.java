package kenshin.desk;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kenshin.collection.LeftOutItems;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.ItemIds;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpeningItems;
import kenshin.ledger.Party;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.Run;
import kenshin.tariff.Retailer;

/** What the acts on a member's money all need to look up, and to say. */
record MemberBooks(Workspace workspace, Run run) {
    /** One for each retailer that has posted to the contract. */
    List<Subledger> of(String contractId) {
        List<Subledger> books = workspace.get(Subledgers.class).of(List.of(contractId));
        if (books.isEmpty()) {
            terms(contractId);
        }
        return books;
    }

    Subledger of(Entry entry) {
        return workspace.get(Subledgers.class).of(entry.party());
    }

    List<ContractTerm> terms(String contractId) {
        List<ContractTerm> terms = workspace.get(Contracts.class).of(contractId);
        if (terms.isEmpty()) {
            throw new RefusedException("billing.no_contract", contractId);
        }
        return terms;
    }

    /** The one entry that has this id, or this reference in payments/, charges/ or opening/. */
    Entry entryNamed(String name) {
        Set<String> ids = new TreeSet<>(List.of(
                ItemIds.entryOf(name),
                EntryKind.TRANSFER_RECEIVED.idFor(name),
                EntryKind.ONE_OFF_CHARGE.idFor(name),
                workspace.get(OpeningItems.class).entryIdOf(name)));
        Map<String, Entry> found = new TreeMap<>(workspace.get(Ledger.class).entries(ids));

        if (found.isEmpty()) {
            throw new RefusedException("acts.no_entry", name);
        }
        if (found.size() > 1) {
            throw new RefusedException("acts.several_entries", name, String.join(", ", found.keySet()));
        }
        return found.values().iterator().next();
    }

    Retailer retailerOf(Party party) {
        return workspace
                .get(PriceStore.class)
                .tariffs()
                .retailer(party.retailerId())
                .orElseThrow();
    }

    DueDates dueDates() {
        return workspace
                .get(DebitSchedule.class)
                .openDates(workspace.get(PriceStore.class).book().calendar(), run.today());
    }

    /** The items that missed a bank file of a date before this day, and would join it if it were rebuilt. */
    Set<String> leftOutBefore(LocalDate day, Collection<String> contractIds) {
        return workspace.get(LeftOutItems.class).liableBefore(day, contractIds, run.today());
    }

    /** Tells of each debt that is in a bank file, with a text that takes its id, amount, date and retailer. Gives the others. */
    List<OpenItem> notAtTheBank(List<Debt> debts, String textIfItIs) {
        debts.stream()
                .filter(Debt::atBank)
                .map(Debt::item)
                .forEach(item -> run.warn(
                        textIfItIs,
                        item.entryId(),
                        item.amount(),
                        requireNonNull(item.debitDate()),
                        item.party().retailerId()));
        return debts.stream().filter(debt -> !debt.atBank()).map(Debt::item).toList();
    }
}
