package kenshin.console.acts;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import kenshin.billing.Invoices;
import kenshin.collection.BankFileHistory;
import kenshin.console.form.EntryNames;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.core.RefusedException;
import kenshin.intake.Contracts;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.Bill;
import kenshin.rating.ContractTerm;

/** What the forms of the desk pick from. */
final class Choices {
    private Choices() {}

    /** The member's entries that nothing has undone, latest first. */
    static List<Option<Entry>> entries(Form form, Predicate<Entry> wanted) {
        return books(form).stream()
                .flatMap(book -> book.entries().stream()
                        .filter(entry -> book.lastWordOn(entry).equals(entry)))
                .filter(wanted)
                .sorted(Comparator.comparing(Entry::dated)
                        .thenComparing(Entry::id)
                        .reversed())
                .map(entry -> new Option<>(
                        entry.id(),
                        form.words()
                                .text(
                                        "deskform.entry",
                                        EntryNames.of(entry, form.words()),
                                        entry.owed().isPositive()
                                                ? entry.owed()
                                                : entry.owed().negate(),
                                        entry.kind() == EntryKind.ONE_OFF_CHARGE ? entry.memo() : "")
                                .strip(),
                        entry))
                .toList();
    }

    /** Refuses if the member owes nothing. */
    static List<Option<String>> debts(Form form) {
        List<Option<String>> debts = books(form).stream()
                .flatMap(book -> book.debts().stream()
                        .map(Statements.Debt::item)
                        .map(item -> Option.of(
                                item.entryId(),
                                form.words()
                                        .text(
                                                "deskform.debt",
                                                EntryNames.of(book.entryOf(item.entryId()), form.words()),
                                                item.amount(),
                                                item.dueDate()))))
                .toList();
        if (debts.isEmpty()) {
            throw new RefusedException("acts.nothing_open", form.subject());
        }
        return debts;
    }

    static List<Subledger> books(Form form) {
        return form.get(Subledgers.class).of(List.of(form.subject()));
    }

    /** The member's bills that stand, latest first. */
    static List<Bill> bills(Form form) {
        ContractTerm term = Contracts.inForce(form.get(Contracts.class).of(form.subject()), form.today());
        return form.get(Invoices.class).under(term).stream()
                .filter(Invoices.Filed::stands)
                .map(filed -> filed.invoice().bill())
                .toList();
    }

    /** Refuses unless the form's file is in one of these states. */
    static BankFileHistory.Standing bankFile(Form form, BankFileHistory.State... states) {
        return form.get(BankFileHistory.class)
                .named(form.subject())
                .filter(file -> List.of(states).contains(file.state()))
                .orElseThrow(() -> new RefusedException("deskform.not_now"));
    }

    static void require(boolean applies) {
        if (!applies) {
            throw new RefusedException("deskform.not_now");
        }
    }
}
