package kenshin.console.standing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.collection.LeftOutItems;
import kenshin.collection.MemberDebits;
import kenshin.collection.konbini.StorePayment;
import kenshin.collection.konbini.StorePayments;
import kenshin.console.standing.Sentence.Tone;
import kenshin.core.BankAccount;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.formats.zengin.ZenginText;
import kenshin.intake.Contracts;
import kenshin.intake.DoubtedContracts;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;

/** What the bank has answered, what a file has left out, and what a store has reported. */
record DebitNews(Telling telling, List<MemberDebits.Debit> debits) {
    void tell(List<Subledger> books) {
        results(books);
        List<StorePayment> reported =
                telling.get(StorePayments.class).standing(List.of(telling.contractId())).values().stream()
                        .flatMap(List::stream)
                        .toList();
        reported.forEach(
                payment -> telling.say(Tone.WARNING, "standing.store.reported", payment.paidOn(), payment.amount()));
        for (Subledger book : books) {
            List<OpenItem> items = book.debts().stream()
                    .filter(debt -> !debt.atBank())
                    .map(Statements.Debt::item)
                    .toList();
            telling.get(LeftOutItems.class)
                    .waiting(telling.contractId(), items)
                    .forEach((date, left) -> telling.say(
                            Tone.WARNING,
                            "standing.left_out." + whyLeftOut(date, left.get(0), !reported.isEmpty()),
                            date,
                            Yen.sum(left, OpenItem::amount),
                            telling.namesOf(book, left)));
        }
    }

    /** Every failure of something that is still owed, and the latest answer whatever it was. */
    private void results(List<Subledger> books) {
        Set<LocalDate> stillOwed = telling.get(MemberDebits.class)
                .datesOf(books.stream()
                        .flatMap(book -> book.debts().stream()
                                .flatMap(debt ->
                                        book.itemIdsOf(book.entryOf(debt.item().entryId())).stream()))
                        .collect(Collectors.toSet()));
        List<MemberDebits.Debit> known =
                debits.stream().filter(debit -> debit.result() != null).toList();
        for (MemberDebits.Debit debit : known) {
            ResultCode result = requireNonNull(debit.result());
            boolean latest = debit.equals(known.get(known.size() - 1));
            boolean owed = stillOwed.contains(debit.date());
            Message why = Message.of("standing.why." + result.code());
            if (result == ResultCode.COLLECTED && latest) {
                telling.say(Tone.DONE, "standing.debit.collected", debit.date(), debit.amount());
            } else if (result == ResultCode.STOPPED_BY_ORIGINATOR && (owed || latest)) {
                telling.say(Tone.INFO, "standing.debit.stopped", debit.date(), debit.amount());
            } else if (result != ResultCode.COLLECTED && (owed || latest)) {
                telling.say(
                        owed ? Tone.FAILED : Tone.INFO,
                        owed ? "standing.failed.owed" : "standing.failed.settled",
                        debit.date(),
                        debit.amount(),
                        why);
            }
        }
    }

    /** The reason is not stored, so this is the one that still holds. */
    private String whyLeftOut(LocalDate date, OpenItem item, boolean paidAtAStore) {
        BankAccount account = Contracts.inForce(telling.terms(), date).debitAccount();
        if (item.debitDate() == null) {
            return "no_account";
        }
        if (paidAtAStore) {
            return "store";
        }
        if (!telling.get(DoubtedContracts.class)
                .among(Set.of(telling.contractId()))
                .isEmpty()) {
            return "rejected_row";
        }
        return account != null && ZenginText.convert(account.holder()).isEmpty() ? "holder" : "mended";
    }
}
