package kenshin.documents.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Invoice;
import kenshin.billing.InvoiceSummary;
import kenshin.collection.DebitAttempt;
import kenshin.core.Yen;
import kenshin.documents.invoice.AmountsDue.Unpaid;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.PostedEntry;
import kenshin.ledger.PostedEntry.SetOff;
import org.jspecify.annotations.Nullable;

/** A contract's account at the end of the day on which an invoice was issued, without what came after. */
final class AccountAtIssue {
    /** Transfers come first, as credit is set against them at once. */
    private static final Comparator<Unpaid> ORDER_OF_PAYMENT = Comparator.comparing(
                    Unpaid::debitDate, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(debt -> debt.entry().id());

    private final Invoice invoice;
    private final LocalDate day;
    private final List<PostedEntry> posted;
    private final Map<String, InvoiceSummary> invoices;
    private final Map<String, List<DebitAttempt>> attempts;
    private final List<SetOff> setOffs;
    private final Map<String, Yen> setOffByEntry = new HashMap<>();

    /** The entries are the contract's. The invoices and attempts may include those of others. */
    AccountAtIssue(
            Invoice invoice,
            List<PostedEntry> entries,
            Map<String, InvoiceSummary> invoices,
            Map<String, List<DebitAttempt>> attempts) {
        this.invoice = invoice;
        this.day = invoice.issuedOn();
        this.posted =
                entries.stream().filter(each -> !each.postedOn().isAfter(day)).toList();
        this.invoices = invoices;
        this.attempts = attempts;
        this.setOffs = entries.stream()
                .flatMap(each -> each.setOffs().stream())
                .filter(setOff -> !setOff.on().isAfter(day))
                .toList();
        for (SetOff setOff : setOffs) {
            setOffByEntry.merge(setOff.itemId(), setOff.amount(), Yen::plus);
            setOffByEntry.merge(setOff.creditId(), setOff.amount(), Yen::plus);
        }
    }

    /** Null unless it is this contract's. */
    @Nullable
    InvoiceSummary invoice(@Nullable String number) {
        return number != null
                        && Invoice.contractOf(number).equals(invoice.bill().contractId())
                ? invoices.get(number)
                : null;
    }

    /** The kWh of each billing month up to the invoice's own, by the invoices that stood on the day and the old system's history. */
    Map<YearMonth, Long> usage(Map<YearMonth, Long> history) {
        Set<String> ids = posted.stream().map(each -> each.entry().id()).collect(Collectors.toSet());
        Map<YearMonth, Long> usage =
                new HashMap<>(Map.of(invoice.bill().month(), invoice.bill().kwh()));
        history.forEach((month, kwh) -> {
            if (!month.isAfter(invoice.bill().month())) {
                usage.merge(month, kwh, Long::sum);
            }
        });
        for (String id : ids) {
            InvoiceSummary earlier = invoices.get(id);
            if (earlier != null
                    && !earlier.readingDate().isAfter(invoice.bill().period().start())
                    && !ids.contains(EntryKind.CREDIT_NOTE.idFor(id))) {
                usage.merge(earlier.month(), earlier.kwh(), Long::sum);
            }
        }
        return usage;
    }

    Yen credit() {
        return withThisRetailer()
                .map(PostedEntry::entry)
                .filter(entry -> entry.kind() != EntryKind.DEBIT_COLLECTED
                        && entry.owed().negate().isPositive())
                .map(entry -> entry.owed().negate().minus(setOffByEntry.getOrDefault(entry.id(), Yen.ZERO)))
                .reduce(Yen.ZERO, Yen::plus);
    }

    /** Only a correction is set against a credit note of its own billing month. */
    Yen cancelled() {
        String number = invoice.number();
        String sameMonth = EntryKind.CREDIT_NOTE.idFor(number.substring(0, number.lastIndexOf('-') + 1));
        return setOffs.stream()
                .filter(setOff ->
                        setOff.itemId().equals(number) && setOff.creditId().startsWith(sameMonth))
                .map(SetOff::amount)
                .reduce(Yen.ZERO, Yen::plus);
    }

    List<Unpaid> debts() {
        Set<LocalDate> collected = withThisRetailer()
                .map(PostedEntry::entry)
                .filter(entry -> entry.kind() == EntryKind.DEBIT_COLLECTED)
                .map(Entry::dated)
                .collect(Collectors.toSet());
        List<Unpaid> debts = new ArrayList<>();
        for (PostedEntry item : withThisRetailer().toList()) {
            Entry entry = item.entry();
            Yen left = entry.owed().minus(setOffByEntry.getOrDefault(entry.id(), Yen.ZERO));
            List<DebitAttempt> tried = attempts.getOrDefault(entry.id(), List.of());
            if (left.isPositive() && tried.stream().map(DebitAttempt::debitDate).noneMatch(collected::contains)) {
                debts.add(debt(item, left, tried));
            }
        }
        debts.sort(ORDER_OF_PAYMENT);
        return debts;
    }

    private Stream<PostedEntry> withThisRetailer() {
        String retailerId = invoice.bill().retailerId();
        return posted.stream().filter(each -> each.entry().party().retailerId().equals(retailerId));
    }

    /** No record says when a debit was rescheduled, so one that was shows the date that it next had. */
    private Unpaid debt(PostedEntry item, Yen left, List<DebitAttempt> tried) {
        InvoiceSummary billed = invoices.get(item.entry().id());
        Optional<DebitAttempt> next = tried.stream()
                .filter(attempt -> !attempt.isAnsweredBy(day))
                .min(Comparator.comparing(DebitAttempt::debitDate));
        if (next.isPresent() && !next.get().sentOn().isAfter(day)) {
            return new Unpaid(item.entry(), billed, left, next.get().debitDate(), true);
        }
        if (billed != null
                && billed.byDebit()
                && !billed.dueDate().isBefore(day)
                && tried.stream().noneMatch(attempt -> attempt.isAnsweredBy(day))) {
            return new Unpaid(item.entry(), billed, left, billed.dueDate(), false);
        }
        return new Unpaid(
                item.entry(), billed, left, next.isPresent() ? next.get().debitDate() : item.debitDate(), false);
    }
}
