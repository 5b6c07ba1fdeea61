package kenshin.documents.invoice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.billing.InvoiceSummary;
import kenshin.collection.DebitAttempt;
import kenshin.core.Yen;
import kenshin.documents.invoice.AmountsDue.Unpaid;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.PostedEntry;
import kenshin.ledger.PostedEntry.Item;
import kenshin.ledger.PostedEntry.SetOff;

/** What was left of each of a member's debts with one retailer at the end of a day, and how it was to be paid. */
final class DebtsAtIssue {
    private final LocalDate day;
    private final List<PostedEntry> entries;
    private final Map<String, InvoiceSummary> invoices;
    private final Map<String, List<DebitAttempt>> attempts;

    /** The debit dates whose collection was in the books on the day, and those whose collection came later. */
    private final Set<LocalDate> collected = new HashSet<>();

    private final Set<LocalDate> collectedLater = new HashSet<>();

    /** The entries include those that were posted after the day. */
    DebtsAtIssue(
            LocalDate day,
            List<PostedEntry> entries,
            Map<String, InvoiceSummary> invoices,
            Map<String, List<DebitAttempt>> attempts) {
        this.day = day;
        this.entries = entries;
        this.invoices = invoices;
        this.attempts = attempts;
        Set<String> known = entries.stream()
                .filter(this::isKnown)
                .map(each -> each.entry().id())
                .collect(Collectors.toSet());
        for (PostedEntry each : entries) {
            Entry receipt = each.entry();
            if (receipt.kind() == EntryKind.DEBIT_COLLECTED
                    && !known.contains(EntryKind.REVERSAL.idFor(receipt.id()))) {
                (isKnown(each) ? collected : collectedLater).add(receipt.dated());
            }
        }
    }

    List<Unpaid> all() {
        return entries.stream()
                .filter(this::isKnown)
                .flatMap(posted -> of(posted).stream())
                .toList();
    }

    /** A part's amount is worked back from what has become of it. Whatever the parts leave was the entry's own item. */
    private List<Unpaid> of(PostedEntry posted) {
        Yen left = posted.entry()
                .owed()
                .minus(Yen.sum(posted.items(), item -> settled(item, on -> !on.isAfter(day), collected)));
        List<Unpaid> debts = new ArrayList<>();
        for (Item part : posted.items().subList(1, posted.items().size())) {
            Yen amount = left.min(settled(part, day::isBefore, collectedLater)
                    .plus(part.open() == null ? Yen.ZERO : part.open().amount()));
            if (isMoved(part) && amount.isPositive()) {
                debts.add(debt(posted.entry(), part, amount));
                left = left.minus(amount);
            }
        }
        if (left.isPositive()) {
            debts.add(0, debt(posted.entry(), posted.items().get(0), left));
        }
        return debts;
    }

    private Yen settled(Item item, Predicate<LocalDate> setOffOn, Set<LocalDate> debitDates) {
        return Yen.sum(item.setOffs(), setOff -> setOffOn.test(setOff.on()) ? setOff.amount() : Yen.ZERO)
                .plus(Yen.sum(
                        attemptsOn(item),
                        attempt -> debitDates.contains(attempt.debitDate()) ? attempt.amount() : Yen.ZERO));
    }

    /** No record says when a debit was rescheduled, so one that was shows the date that it next had. */
    private Unpaid debt(Entry entry, Item item, Yen left) {
        InvoiceSummary billed = invoices.get(entry.id());
        List<DebitAttempt> tried = attemptsOn(item);
        Optional<DebitAttempt> next = tried.stream()
                .filter(attempt -> !attempt.isAnsweredBy(day))
                .min(Comparator.comparing(DebitAttempt::debitDate));
        if (next.isPresent() && !next.get().sentOn().isAfter(day)) {
            return new Unpaid(entry, billed, left, next.get().debitDate(), true, null);
        }
        if (billed != null
                && billed.byDebit()
                && !isMoved(item)
                && !billed.dueDate().isBefore(day)
                && tried.stream().noneMatch(attempt -> attempt.isAnsweredBy(day))) {
            return new Unpaid(entry, billed, left, billed.dueDate(), false, null);
        }
        Optional<OpenItem> open = Optional.ofNullable(item.open());
        Optional<SetOff> paid = item.setOffs().stream()
                .filter(setOff -> setOff.on().isAfter(day))
                .min(Comparator.comparing(SetOff::on));
        LocalDate debitDate = next.map(DebitAttempt::debitDate)
                .or(() -> open.map(OpenItem::debitDate))
                .or(() -> paid.map(SetOff::debitDate))
                .orElse(null);
        LocalDate dueDate =
                paid.map(SetOff::dueDate).or(() -> open.map(OpenItem::dueDate)).orElse(debitDate);
        return new Unpaid(entry, billed, left, debitDate, false, isMoved(item) ? dueDate : null);
    }

    private List<DebitAttempt> attemptsOn(Item item) {
        return attempts.getOrDefault(item.id(), List.of());
    }

    private boolean isMoved(Item item) {
        return item.movedOn() != null && !item.movedOn().isAfter(day);
    }

    private boolean isKnown(PostedEntry posted) {
        return !posted.postedOn().isAfter(day);
    }
}
