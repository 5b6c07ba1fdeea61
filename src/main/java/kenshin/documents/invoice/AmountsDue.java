package kenshin.documents.invoice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What a member had to pay, and when, at the end of the day on which an invoice was issued. Credits are spent as the
 * debit job will spend them: on the earliest debts that are not yet in a bank file.
 *
 * @param cancelled how much of the invoice was covered by cancelling the one that it corrects
 * @param putOff how much of it had been given another date by the end of that day
 * @param credited how much other credit goes to the payment that includes the invoice
 * @param together the other debts in the same debit, before credit
 * @param apart the debts that are paid on another day or in another way, after credit
 * @param payable what is to be debited on the invoice's due date or, without a debit, transferred
 * @param creditLeft what the member is still owed after all of these
 */
record AmountsDue(
        Yen cancelled,
        Yen putOff,
        Yen credited,
        List<Unpaid> together,
        List<Unpaid> apart,
        Yen payable,
        Yen creditLeft) {
    /**
     * What was left of one entry.
     *
     * @param invoice null unless the entry is one
     * @param debitDate null if it is payable by transfer
     * @param atBank whether it was in a bank file whose result was awaited
     * @param agreedDate its due date, if an operator's act had set that
     */
    record Unpaid(
            Entry entry,
            @Nullable InvoiceSummary invoice,
            Yen amount,
            @Nullable LocalDate debitDate,
            boolean atBank,
            @Nullable LocalDate agreedDate) {}

    static AmountsDue onIssue(Invoice invoice, AccountAtIssue account, List<InvoiceSummary> corrected) {
        List<Unpaid> together = new ArrayList<>();
        List<Unpaid> apart = new ArrayList<>();
        Yen credit = account.credit();
        Yen payable = Yen.ZERO;
        Yen putOff = Yen.ZERO;
        for (Unpaid debt : account.debts()) {
            Yen spent = debt.atBank() ? Yen.ZERO : credit.min(debt.amount());
            Yen left = debt.amount().minus(spent);
            credit = credit.minus(spent);
            boolean own = debt.entry().id().equals(invoice.number());
            boolean onTime = debt.agreedDate() == null || debt.agreedDate().equals(invoice.dueDate());
            putOff = own && !onTime ? putOff.plus(debt.amount()) : putOff;
            if (own && onTime) {
                payable = payable.plus(left);
            } else if (invoice.maskedAccount() != null && invoice.dueDate().equals(debt.debitDate())) {
                payable = payable.plus(left);
                together.add(debt);
            } else if (left.isPositive()) {
                apart.add(new Unpaid(
                        debt.entry(), debt.invoice(), left, debt.debitDate(), debt.atBank(), debt.agreedDate()));
            }
        }
        Yen cancelled = account.cancelled(corrected);
        Yen gross = together.stream().map(Unpaid::amount).reduce(invoice.bill().total(), Yen::plus);
        return new AmountsDue(
                cancelled,
                putOff,
                gross.minus(cancelled).minus(putOff).minus(payable),
                together,
                apart,
                payable,
                credit);
    }
}
