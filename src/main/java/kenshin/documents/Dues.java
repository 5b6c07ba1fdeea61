package kenshin.documents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.core.Yen;
import kenshin.documents.AccountHistory.Attempt;
import kenshin.documents.AccountHistory.Billed;
import kenshin.documents.AccountHistory.Posted;
import kenshin.documents.AccountHistory.SetOff;
import kenshin.ledger.EntryKind;
import org.jspecify.annotations.Nullable;

/**
 * What a member had to pay, and when, at the end of the day on which an invoice was issued. Credits are spent as the
 * debit job will spend them: on the earliest debts that are not yet in a bank file.
 *
 * @param cancelled how much of the invoice was covered by cancelling the one that it corrects
 * @param credited how much other credit goes to the payment that includes the invoice
 * @param together the other debts in the same debit, before credit
 * @param apart the debts that are paid on another day or in another way, after credit
 * @param payable what is to be debited on the invoice's due date or, without a debit, transferred
 * @param creditLeft what the member is still owed after all of these
 */
record Dues(Yen cancelled, Yen credited, List<Debt> together, List<Debt> apart, Yen payable, Yen creditLeft) {
    /** Transfers come first, as credit is set against them at once. */
    private static final Comparator<Debt> ORDER_OF_PAYMENT = Comparator.comparing(
                    Debt::debitDate, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(debt -> debt.entry().id());

    /**
     * What was left of one entry.
     *
     * @param debitDate null if it is payable by transfer
     * @param atBank whether it was in a bank file whose result was awaited
     */
    record Debt(Posted entry, Yen amount, @Nullable LocalDate debitDate, boolean atBank) {}

    static Dues onIssue(Invoice invoice, AccountHistory history) {
        Books books = new Books(history, invoice);
        List<Debt> together = new ArrayList<>();
        List<Debt> apart = new ArrayList<>();
        Yen credit = books.credit();
        Yen payable = Yen.ZERO;
        for (Debt debt : books.debts()) {
            Yen spent = debt.atBank() ? Yen.ZERO : credit.min(debt.amount());
            Yen left = debt.amount().minus(spent);
            credit = credit.minus(spent);
            if (debt.entry().id().equals(invoice.number())) {
                payable = payable.plus(left);
            } else if (invoice.maskedAccount() != null && invoice.dueDate().equals(debt.debitDate())) {
                payable = payable.plus(left);
                together.add(debt);
            } else if (left.isPositive()) {
                apart.add(new Debt(debt.entry(), left, debt.debitDate(), debt.atBank()));
            }
        }
        Yen cancelled = books.cancelledOf(invoice.number());
        Yen gross = together.stream().map(Debt::amount).reduce(invoice.bill().total(), Yen::plus);
        return new Dues(cancelled, gross.minus(cancelled).minus(payable), together, apart, payable, credit);
    }

    /** One retailer's side of the history, without what came after the invoice's day. */
    private static final class Books {
        private final LocalDate day;
        private final List<Posted> entries;
        private final List<SetOff> setOffs;
        private final Map<String, List<Attempt>> attempts;
        private final Map<String, Yen> setOffByEntry = new HashMap<>();
        private final Set<LocalDate> collectedDates;

        Books(AccountHistory history, Invoice invoice) {
            day = invoice.issuedOn();
            entries = history.entries.stream()
                    .filter(entry -> !entry.postedOn().isAfter(day)
                            && entry.retailerId().equals(invoice.bill().retailerId()))
                    .toList();
            setOffs = history.setOffs.stream()
                    .filter(setOff -> !setOff.on().isAfter(day))
                    .toList();
            attempts = history.attempts.stream().collect(Collectors.groupingBy(Attempt::itemId));
            collectedDates = entries.stream()
                    .filter(entry -> entry.kind() == EntryKind.DEBIT_COLLECTED)
                    .map(Posted::dated)
                    .collect(Collectors.toSet());
            for (SetOff setOff : setOffs) {
                setOffByEntry.merge(setOff.itemId(), setOff.amount(), Yen::plus);
                setOffByEntry.merge(setOff.creditId(), setOff.amount(), Yen::plus);
            }
        }

        Yen credit() {
            return entries.stream()
                    .filter(entry -> entry.kind() != EntryKind.DEBIT_COLLECTED
                            && entry.owed().negate().isPositive())
                    .map(entry -> entry.owed().negate().minus(setOffByEntry.getOrDefault(entry.id(), Yen.ZERO)))
                    .reduce(Yen.ZERO, Yen::plus);
        }

        /** Only a correction is set against a credit note of its own billing month. */
        Yen cancelledOf(String invoiceNo) {
            String sameMonth = EntryKind.CREDIT_NOTE.idFor(invoiceNo.substring(0, invoiceNo.lastIndexOf('-') + 1));
            return setOffs.stream()
                    .filter(setOff -> setOff.itemId().equals(invoiceNo)
                            && setOff.creditId().startsWith(sameMonth))
                    .map(SetOff::amount)
                    .reduce(Yen.ZERO, Yen::plus);
        }

        List<Debt> debts() {
            List<Debt> debts = new ArrayList<>();
            for (Posted entry : entries) {
                Yen left = entry.owed().minus(setOffByEntry.getOrDefault(entry.id(), Yen.ZERO));
                List<Attempt> tried = attempts.getOrDefault(entry.id(), List.of());
                if (left.isPositive() && tried.stream().map(Attempt::debitDate).noneMatch(collectedDates::contains)) {
                    debts.add(debt(entry, left, tried));
                }
            }
            debts.sort(ORDER_OF_PAYMENT);
            return debts;
        }

        /** No record says when a debit was rescheduled, so one that was shows the date that it next had. */
        private Debt debt(Posted entry, Yen left, List<Attempt> tried) {
            Optional<Attempt> next = tried.stream()
                    .filter(attempt -> !attempt.isAnsweredBy(day))
                    .min(Comparator.comparing(Attempt::debitDate));
            if (next.isPresent() && !next.get().sentOn().isAfter(day)) {
                return new Debt(entry, left, next.get().debitDate(), true);
            }
            Billed billed = entry.billed();
            if (billed != null
                    && billed.byDebit()
                    && !billed.dueDate().isBefore(day)
                    && tried.stream().noneMatch(attempt -> attempt.isAnsweredBy(day))) {
                return new Debt(entry, left, billed.dueDate(), false);
            }
            return new Debt(entry, left, next.isPresent() ? next.get().debitDate() : entry.debitDate(), false);
        }
    }
}
