package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Subledger;
import org.apiguardian.api.API;

/**
 * The negative charges by which an operator may already have cancelled an invoice or written it off. A charge is tied
 * to no invoice, so only its day, its amount and its words can tell.
 */
@API(status = INTERNAL)
public record PriorCredits(Subledger book, Invoice invoice) {
    /** Those that stand, were posted since the month was first billed, and do not name another month's invoice alone. */
    public List<Entry> all() {
        LocalDate billedOn =
                ofTheMonth().map(book::postedOn).min(Comparator.naturalOrder()).orElse(invoice.issuedOn());
        return book.entries().stream()
                .filter(entry -> entry.kind() == EntryKind.ONE_OFF_CHARGE
                        && entry.owed().negate().isPositive())
                .filter(charge -> !book.postedOn(charge).isBefore(billedOn)
                        && book.standing(charge).isPresent())
                .filter(charge -> namesAny(charge, ofTheMonth()) || !namesAny(charge, invoices()))
                .toList();
    }

    /** The first that names the invoice, or is large enough to have credited all of it. */
    Optional<Entry> ofTheWhole() {
        return all().stream()
                .filter(charge -> namesAny(charge, ofTheMonth())
                        || ofTheMonth()
                                .anyMatch(billed -> billed.owed().isPositive()
                                        && !billed.owed().plus(charge.owed()).isPositive()))
                .findFirst();
    }

    /** Why nothing is done until the operator has decided. */
    public static Message objection(Entry charge, Invoice invoice) {
        return Message.of(
                "correction.credited_before",
                charge.id(),
                charge.owed().negate(),
                charge.dated(),
                charge.memo(),
                invoice.number());
    }

    public static Message reminder(Entry charge) {
        return Message.of(
                "correction.credit_stands", charge.id(), charge.owed().negate(), charge.dated(), charge.memo());
    }

    private Stream<Entry> invoices() {
        return book.entries().stream().filter(entry -> entry.kind() == EntryKind.INVOICE);
    }

    /** A credit may have been given for an invoice that this one has since replaced. */
    private Stream<Entry> ofTheMonth() {
        return invoices().filter(entry -> invoice.bill().month().equals(entry.billingMonth()));
    }

    private static boolean namesAny(Entry charge, Stream<Entry> invoices) {
        return invoices.anyMatch(
                billed -> charge.id().contains(billed.id()) || charge.memo().contains(billed.id()));
    }
}
