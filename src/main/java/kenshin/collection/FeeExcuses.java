package kenshin.collection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Language;
import kenshin.intake.PriceStore;
import kenshin.ledger.CreditListener;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import kenshin.ledger.PaymentHistory;
import kenshin.ledger.Reversals;
import kenshin.ledger.SetOffs;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Run;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Takes back a late fee once a payment shows that it was never due, and brings it back if that payment is undone. */
@API(status = API.Status.INTERNAL)
@Component
public final class FeeExcuses implements CreditListener {
    private static final String EXCUSED = "collection.fee_not_due";
    private static final String RESTORED = "collection.fee_due_again";

    private final LateFees fees;
    private final Subledgers subledgers;
    private final Reversals reversals;
    private final SetOffs setOffs;
    private final PriceStore prices;
    private final DebitSchedule schedule;

    FeeExcuses(
            LateFees fees,
            Subledgers subledgers,
            Reversals reversals,
            SetOffs setOffs,
            PriceStore prices,
            DebitSchedule schedule) {
        this.fees = fees;
        this.subledgers = subledgers;
        this.reversals = reversals;
        this.setOffs = setOffs;
        this.prices = prices;
        this.schedule = schedule;
    }

    /** A payment may be imported after the result. */
    @Override
    public void credited(Run run, List<Entry> credits) {
        Map<Party, LocalDate> earliest = credits.stream()
                .collect(Collectors.toMap(Entry::party, Entry::dated, BinaryOperator.minBy(Comparator.naturalOrder())));
        Map<Party, Subledger> books = subledgers.withEntryAfter(EntryKind.LATE_FEE, earliest).stream()
                .collect(Collectors.toMap(Subledger::party, book -> book, (one, same) -> one, LinkedHashMap::new));
        fees.causesIn(List.copyOf(books.values())).forEach((fee, items) -> {
            Subledger book = requireNonNull(books.get(fee.party()));
            if (earliest.getOrDefault(fee.party(), LocalDate.MAX).isBefore(fee.dated())
                    && new PaymentHistory(book).paidBefore(items, fee.dated())) {
                excuse(run, book, fee);
            }
        });
    }

    /** Call it when one of a member's payments has been undone or restored. What an operator did to a fee stays. */
    public void review(Run run, Party party) {
        fees.causesIn(List.of(subledgers.of(party))).forEach((fee, items) -> {
            Subledger book = subledgers.of(party);
            if (new PaymentHistory(book).paidBefore(items, fee.dated())) {
                excuse(run, book, fee);
            } else {
                restore(run, book, fee);
            }
        });
    }

    private void excuse(Run run, Subledger book, Entry fee) {
        Entry last = book.lastWordOn(fee);
        if (last.equals(fee) || says(last, RESTORED, fee)) {
            String why = run.language().text(EXCUSED, fee.dated());
            reversals.takeBack(book, last, last.reversed(run.today(), why), run.today());
            run.say("collection.fee_taken_back", fee.party().contractId(), fee.owed(), fee.dated());
        }
    }

    private void restore(Run run, Subledger book, Entry fee) {
        Entry last = book.lastWordOn(fee);
        if (says(last, EXCUSED, fee)) {
            PriceBook priceBook = prices.book();
            Retailer retailer =
                    priceBook.tariffs().retailer(fee.party().retailerId()).orElseThrow();
            reversals.withdraw(
                    book,
                    last,
                    last.opposite(
                            EntryKind.REVERSAL, run.today(), run.language().text(RESTORED, fee.dated())),
                    Reversals.reopening(
                            last, book.setOffs(), retailer, schedule.openDates(priceBook.calendar(), run.today())),
                    run.today());
            setOffs.againstTransfers(run.today());
            run.say("bankfile.fee_restored", fee.party().contractId(), fee.owed(), fee.dated());
        }
    }

    /** Only its memo tells an entry that was made here from one that an operator or a replaced result made. */
    private static boolean says(Entry entry, String key, Entry fee) {
        return Stream.of(Language.values())
                .anyMatch(language -> language.text(key, fee.dated()).equals(entry.memo()));
    }
}
