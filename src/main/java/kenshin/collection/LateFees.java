package kenshin.collection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.PaymentHistory;
import kenshin.ledger.Posting;
import kenshin.ledger.Reversals;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** The fee on a debit that has finally failed (Kansai terms, article 20). None falls on what was paid before its date. */
@Component
record LateFees(Database database, Ledger ledger, Reversals reversals, Subledgers subledgers) {
    /** Each time that some items were asked for, and the bank's code if it came back. */
    private static final String ATTEMPTS = """
            select d.retailer, d.contract_id, d.entry_id, d.debit_date, (select f.result_code from debit_failure f
                where f.retailer = d.retailer and f.debit_date = d.debit_date and f.customer_no = r.customer_no) as code
            from %s left join debit_item d on d.entry_id = wanted.id
            left join debit_record r on r.contract_id = d.contract_id and r.debit_date = d.debit_date and r.retailer = d.retailer
            where d.entry_id is not null""".formatted(Database.WANTED);

    private record PastDebit(Party party, String itemId, LocalDate date, boolean failed) {
        static PastDebit of(Row row) {
            long code = row.number("code");
            return new PastDebit(
                    Party.of(row),
                    row.text("entry_id"),
                    row.date("debit_date"),
                    code != ResultCode.COLLECTED.digit() && code != ResultCode.STOPPED_BY_ORIGINATOR.digit());
        }
    }

    /** One fee for each contract whose items leave direct debit on that day, unless it had paid them all. */
    void charge(DebitDay day, List<OpenItem> givenUp, Yen fee, LocalDate today) {
        if (givenUp.isEmpty() || !fee.isPositive()) {
            return;
        }
        Map<Party, Set<String>> items = givenUp.stream()
                .collect(Collectors.groupingBy(
                        OpenItem::party, Collectors.mapping(OpenItem::entryId, Collectors.toSet())));
        ledger.post(
                subledgers.of(items.keySet().stream().map(Party::contractId).toList()).stream()
                        .filter(book -> items.containsKey(book.party())
                                && book.find(EntryKind.LATE_FEE.idFor(
                                                day.cause(book.party().contractId())))
                                        .isEmpty()
                                && !new PaymentHistory(book)
                                        .paidBefore(requireNonNull(items.get(book.party())), day.date()))
                        .map(Subledger::party)
                        .map(party -> Entry.against(
                                Account.OTHER_INCOME,
                                EntryKind.LATE_FEE,
                                day.cause(party.contractId()),
                                party,
                                day.date(),
                                "",
                                fee))
                        .map(entry -> Posting.byTransfer(entry, today.plusDays(Posting.DAYS_TO_PAY)))
                        .toList(),
                today);
    }

    /** For each late fee of these books, the items on which it fell. */
    Map<Entry, Set<String>> causesIn(List<Subledger> books) {
        Map<Party, List<PastDebit>> attempts = database
                .list(
                        ATTEMPTS,
                        PastDebit::of,
                        books.stream().flatMap(book -> book.itemIds().stream()).toList())
                .stream()
                .collect(Collectors.groupingBy(PastDebit::party));
        Map<Entry, Set<String>> causes = new LinkedHashMap<>();
        books.forEach(book -> book.entries().stream()
                .filter(entry -> entry.kind() == EntryKind.LATE_FEE)
                .forEach(fee -> causes.put(
                        fee,
                        book.withPartsSince(
                                itemsBehind(fee, attempts.getOrDefault(fee.party(), List.of())), fee.dated()))));
        return causes;
    }

    /** Takes back the fees that fell on these items alone, from the day of a debit of them that did not fail after all. */
    void takeBack(Run run, Party party, LocalDate from, Set<String> itemIds, String reason) {
        for (Entry fee : feesOn(party, from, itemIds)) {
            Subledger book = subledgers.of(party);
            book.standing(fee).ifPresent(live -> {
                reversals.takeBack(book, live, live.reversed(run.today(), reason), run.today());
                run.say("bankfile.fee_taken_back", party.contractId(), fee.owed(), fee.dated());
            });
        }
    }

    /** The opposite. A fee that an operator has waived stays waived, and so does one on what was paid in time. */
    void restore(Run run, Party party, LocalDate from, Set<String> itemIds, Retries retries, String reason) {
        for (Entry fee : feesOn(party, from, itemIds)) {
            Subledger book = subledgers.of(party);
            Entry last = book.lastWordOn(fee);
            if (last.kind() == EntryKind.CREDIT_NOTE && !new PaymentHistory(book).paidBefore(itemIds, fee.dated())) {
                reversals.withdraw(
                        book,
                        last,
                        last.opposite(EntryKind.REVERSAL, run.today(), reason),
                        Reversals.reopening(last, book.setOffs(), retries.retailer(), retries.dueDates()),
                        run.today());
                run.say("bankfile.fee_restored", party.contractId(), fee.owed(), fee.dated());
            }
        }
    }

    /** Those that fell on these items alone, from that day on, whether or not they stand. */
    List<Entry> feesOn(Party party, LocalDate from, Set<String> itemIds) {
        Subledger book = subledgers.of(party);
        List<PastDebit> attempts = database.list(ATTEMPTS, PastDebit::of, book.itemIds());
        return book.entries().stream()
                .filter(fee -> fee.kind() == EntryKind.LATE_FEE
                        && !fee.dated().isBefore(from)
                        && itemIds.containsAll(itemsBehind(fee, attempts)))
                .toList();
    }

    /** The failed record's retries; or all its items if it had none, as with a retailer that does not retry. */
    private static Set<String> itemsBehind(Entry fee, List<PastDebit> attempts) {
        Set<String> asked = attempts.stream()
                .filter(attempt -> attempt.date().equals(fee.dated()))
                .map(PastDebit::itemId)
                .collect(Collectors.toSet());
        Set<String> retried = attempts.stream()
                .filter(attempt -> attempt.failed() && attempt.date().isBefore(fee.dated()))
                .map(PastDebit::itemId)
                .filter(asked::contains)
                .collect(Collectors.toSet());
        return retried.isEmpty() ? asked : retried;
    }
}
