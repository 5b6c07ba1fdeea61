package kenshin.accounting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.Predicate;
import kenshin.billing.InvoicedUsage;
import kenshin.collection.PastAccounts;
import kenshin.intake.Contracts;
import kenshin.ledger.Account;
import kenshin.ledger.Arrears;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.ContractTerm;
import kenshin.store.Batch;
import kenshin.store.Groups;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/**
 * Adds what stood at the end of a day: the contracts in force, the ageing, and the unbilled revenue. Only what had been posted
 * by then counts. It goes through the contracts once, a page at a time, however many days are asked for.
 */
@Component
record MonthEnds(Contracts contracts, Subledgers subledgers, PastAccounts pastAccounts, InvoicedUsage invoiced) {
    void addTo(NavigableMap<LocalDate, Tally> tallies, Tariffs tariffs) {
        Groups<String> pages = new Groups<>(id -> id, Batch.chunkSize(), ids -> addPage(ids, tallies, tariffs));
        contracts.forEachId(pages::add);
        pages.finish();
    }

    private void addPage(List<String> ids, NavigableMap<LocalDate, Tally> tallies, Tariffs tariffs) {
        Map<String, List<ContractTerm>> terms = contracts.of(ids);
        List<Subledger> books = subledgers.of(ids);
        // An entry's date can be a day before its reading's.
        LocalDate since = tallies.firstKey().minusMonths(Accrual.MONTHS_LOOKED_BACK + 1);
        Map<String, InvoicedUsage.Usage> usage = invoiced.byNumber(books.stream()
                .flatMap(book -> book.entries().stream())
                .filter(entry ->
                        entry.kind() == EntryKind.INVOICE && entry.dated().isAfter(since))
                .map(Entry::id)
                .toList());
        tallies.forEach((day, tally) -> {
            Map<Party, Arrears.Overdue> overdue = new HashMap<>();
            pastAccounts.forEachOverdueAsPosted(books, terms, day, late -> overdue.put(late.party(), late));
            Map<String, List<Accrual.Basis>> invoices = new HashMap<>();
            for (Subledger book : books) {
                Ageing.add(tally, book, overdue.get(book.party()), day);
                invoices.computeIfAbsent(book.party().contractId(), id -> new ArrayList<>())
                        .addAll(standingOn(day, book, usage));
            }
            terms.forEach((id, rows) -> addContract(tally, rows, invoices.getOrDefault(id, List.of()), day, tariffs));
        });
    }

    private static void addContract(
            Tally tally, List<ContractTerm> rows, List<Accrual.Basis> invoices, LocalDate day, Tariffs tariffs) {
        ContractTerm term = Contracts.inForce(rows, day);
        String retailerId =
                tariffs.retailerOfPlan(term.planId()).map(Retailer::id).orElse("");
        Function<Section, Heading> heading = section ->
                Heading.ofPlan(retailerId, section, term.supplyPoint(), term.planId(), tariffs.plan(term.planId()));
        if (Accrual.daysSupplied(rows, day, day.plusDays(1)) > 0) {
            tally.add(heading.apply(Section.SALES), Amounts.ONE_CONTRACT);
        }
        Accrual accrual = Accrual.of(rows, invoices, day);
        if (accrual.estimate() != null) {
            tally.add(heading.apply(Section.UNBILLED_ESTIMATE), accrual.estimate());
        }
        if (accrual.doubt() != null) {
            tally.add(
                    Heading.of(
                            retailerId, Section.NOT_ESTIMATED, accrual.doubt().code()),
                    Amounts.ONE_CONTRACT);
        }
    }

    private static List<Accrual.Basis> standingOn(
            LocalDate day, Subledger book, Map<String, InvoicedUsage.Usage> usage) {
        Predicate<Entry> posted = entry -> !book.postedOn(entry).isAfter(day);
        List<Accrual.Basis> standing = new ArrayList<>();
        for (Entry entry : book.entries()) {
            InvoicedUsage.Usage billed = usage.get(entry.id());
            if (billed != null
                    && posted.test(entry)
                    && book.find(EntryKind.CREDIT_NOTE.idFor(entry.id()))
                            .filter(posted)
                            .isEmpty()) {
                standing.add(new Accrual.Basis(
                        billed.period(),
                        billed.kwh(),
                        entry.amount(Account.SALES).negate()));
            }
        }
        return standing;
    }
}
