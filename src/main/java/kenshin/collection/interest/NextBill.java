package kenshin.collection.interest;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import kenshin.intake.Contracts;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Posting;
import kenshin.ledger.Subledger;
import kenshin.rating.ContractTerm;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;

/** Has interest collected with the first bill that is still to be issued, so that an invoice announces it. */
record NextBill(PriceBook prices, DueDates dueDates, LocalDate today) {
    /** A member who has left may get no further bill, and is asked for a transfer as for any other charge. */
    Posting carrying(Entry interest, Subledger book, List<ContractTerm> terms) {
        if (Contracts.hasEnded(terms, today)) {
            return Posting.byTransfer(interest, today.plusDays(Posting.DAYS_TO_PAY));
        }
        Retailer retailer = prices.tariffs().retailer(book.party().retailerId()).orElseThrow();
        Entry last = book.entries().stream()
                .filter(entry -> entry.kind() == EntryKind.INVOICE
                        && book.standing(entry).isPresent())
                .max(Comparator.comparing(Entry::id))
                .orElseThrow();
        LocalDate regular =
                dueDates.forMonth(retailer, requireNonNull(last.billingMonth()).plusMonths(1));
        if (Contracts.inForce(terms, regular).debitAccount() != null) {
            return new Posting(interest, regular, true);
        }
        return Posting.byTransfer(
                interest,
                retailer.payment()
                        .transferDate(last.dated().plusMonths(1), today, prices.calendar())
                        .orElse(regular));
    }
}
