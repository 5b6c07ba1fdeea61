package kenshin.collection.interest;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.collection.Settlements;
import kenshin.collection.konbini.SlipMonths;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.ledger.Party;
import kenshin.ledger.Posting;
import kenshin.ledger.Reversals;
import kenshin.ledger.SetOffs;
import kenshin.ledger.Settlement;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.ContractTerm;
import kenshin.store.Run;
import kenshin.tariff.InterestTerms;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

/** Works out the interest of a page of contracts, and posts whatever differs from what stands. */
@Component
record InterestPostings(
        PriceStore prices,
        Contracts contracts,
        Invoices invoices,
        Subledgers subledgers,
        Settlements settlements,
        SlipMonths slipMonths,
        DebitSchedule schedule,
        Reversals reversals,
        Ledger ledger,
        SetOffs setOffs) {
    void post(Run run, List<String> contractIds) {
        Map<String, List<ContractTerm>> terms = contracts.of(contractIds);
        List<MonthBill> bills = billsOf(subledgers.of(terms.keySet()));
        if (bills.isEmpty()) {
            return;
        }
        Map<String, Invoice> issued = invoices.withNumbers(bills.stream()
                .flatMap(bill -> bill.invoices().stream())
                .map(Entry::id)
                .toList());
        PriceBook book = prices.book();
        DueDates dueDates = schedule.openDates(book.calendar(), run.today());
        NextBill next = new NextBill(book, dueDates, run.today());
        Map<Entry, Set<String>> creditNotes = new LinkedHashMap<>();
        List<Posting> charges = new ArrayList<>();
        for (MonthBill bill : bills) {
            Retailer retailer = prices.retailerAt(
                    requireNonNull(issued.get(bill.firstNumber())).tariffId());
            InterestTerms rate = retailer.payment().lateInterest();
            if (rate == null || bill.isExcused()) {
                continue;
            }
            InterestWorking working = bill.working(issued, retailer, rate, dueDates);
            Yen posted = Yen.sum(bill.standingCharges(), Entry::owed);
            // Until all is paid nothing is added, but what was charged on a share that is still paid stays.
            Yen owed = working.paidInFull()
                    ? working.interest()
                    : working.interest().min(posted);
            if (owed.equals(posted)) {
                continue;
            }
            String contractId = bill.book().party().contractId();
            for (Entry old : bill.standingCharges()) {
                creditNotes.put(
                        old.reversed(run.today(), run.language().text("interest.changed")),
                        bill.book().itemIdsOf(old));
                run.say("interest.taken_back", contractId, old.owed(), old.id());
            }
            if (owed.isPositive()) {
                Posting charge =
                        next.carrying(bill.charge(working), bill.book(), requireNonNull(terms.get(contractId)));
                charges.add(charge);
                run.say(
                        charge.byDebit() ? "interest.to_be_debited" : "interest.by_transfer",
                        contractId,
                        owed,
                        charge.entry().id(),
                        charge.dueDate());
            }
        }
        if (!creditNotes.isEmpty() || !charges.isEmpty()) {
            reversals.takeBackAll(creditNotes, run.today());
            ledger.post(charges, run.today());
            setOffs.againstTransfers(run.today());
        }
    }

    private List<MonthBill> billsOf(List<Subledger> books) {
        Map<Party, List<Settlement>> settled = settlements.of(books).stream()
                .collect(Collectors.groupingBy(each -> each.item().party()));
        Map<String, YearMonth> slips = slipMonths.of(
                books.stream().map(book -> book.party().contractId()).toList());
        return books.stream()
                .flatMap(book ->
                        MonthBill.worthALook(
                                book, new PaymentDays(book, settled.getOrDefault(book.party(), List.of()), slips))
                                .stream())
                .toList();
    }
}
