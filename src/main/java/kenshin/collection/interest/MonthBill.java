package kenshin.collection.interest;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Subledger;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.tariff.InterestTerms;
import kenshin.tariff.Retailer;

/**
 * One member's bill for a billing month, through all its corrections.
 *
 * @param invoices every invoice that the month has had, the first issued first
 */
record MonthBill(Subledger book, List<Entry> invoices, List<PaymentDays.Money> paid) {
    /** The months that were paid late or have been charged interest. */
    static List<MonthBill> worthALook(Subledger book, PaymentDays days) {
        Map<YearMonth, List<PaymentDays.Money>> paid = days.ofInvoices();
        Map<YearMonth, List<Entry>> byMonth = book.entries().stream()
                .filter(entry -> entry.kind() == EntryKind.INVOICE)
                .collect(Collectors.groupingBy(
                        entry -> requireNonNull(entry.billingMonth()), TreeMap::new, Collectors.toList()));
        return byMonth.entrySet().stream()
                .map(month -> new MonthBill(book, month.getValue(), paid.getOrDefault(month.getKey(), List.of())))
                .filter(bill -> !bill.charges().isEmpty()
                        || bill.paid.stream().anyMatch(money -> money.day().isAfter(money.due())))
                .toList();
    }

    /** Its tariff has the terms, so that neither a later tariff nor a rebill under one changes them. */
    String firstNumber() {
        return invoices.get(0).id();
    }

    List<String> standingNumbers() {
        return invoices.stream()
                .filter(invoice -> book.standing(invoice).isPresent())
                .map(Entry::id)
                .toList();
    }

    /** The interest that was ever posted on it. */
    List<Entry> charges() {
        return Stream.iterate(1, count -> count + 1)
                .map(count -> book.find(EntryKind.LATE_INTEREST.idFor(cause(count))))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    List<Entry> standingCharges() {
        return charges().stream()
                .flatMap(charge -> book.standing(charge).stream())
                .toList();
    }

    /** Whether an operator has waived or reversed its interest. What kenshin takes back itself has a credit note. */
    boolean isExcused() {
        return charges().stream()
                .anyMatch(charge -> book.standing(charge).isEmpty()
                        && book.lastWordOn(charge).kind() != EntryKind.CREDIT_NOTE);
    }

    InterestWorking working(Map<String, Invoice> byNumber, Retailer retailer, InterestTerms terms, DueDates dueDates) {
        List<Bill> bills = standingNumbers().stream()
                .map(number -> requireNonNull(byNumber.get(number)).bill())
                .toList();
        return InterestWorking.of(
                Yen.sum(bills, Bill::total),
                Yen.sum(
                        bills,
                        bill -> InterestWorking.baseOf(bill.total(), bill.amount(Column.LEVY), bill.taxPercent())),
                terms,
                paid.stream().map(money -> shareOf(money, retailer, dueDates)).toList());
    }

    Entry charge(InterestWorking working) {
        return Entry.against(
                Account.OTHER_INCOME,
                EntryKind.LATE_INTEREST,
                cause(charges().size() + 1),
                book.party(),
                working.lastDay(),
                String.join(" + ", standingNumbers()) + ": " + working.formula(),
                working.interest());
    }

    /** A first debit that we put off takes its due date with it. A retry does not, so its days end where the terms put it. */
    private static PaidShare shareOf(PaymentDays.Money money, Retailer retailer, DueDates dueDates) {
        OpenItem item = requireNonNull(money.item());
        LocalDate until = item.failures() == 0 || item.debitDate() == null
                ? money.day()
                : dueDates.plannedRetryAfter(retailer, item.dueDate())
                        .filter(item.debitDate()::isAfter)
                        .filter(money.day()::isAfter)
                        .orElse(money.day());
        return new PaidShare(money.amount(), item.dueDate(), until);
    }

    private String cause(int count) {
        return firstNumber() + "-" + count;
    }
}
