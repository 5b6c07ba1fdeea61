package kenshin.collection;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.Account;
import kenshin.ledger.CreditListener;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Ledger;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.PaymentHistory;
import kenshin.ledger.Posting;
import kenshin.ledger.SetOffs;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** The fee on a debit that has finally failed (Kansai terms, article 20). None falls on what was paid before its date. */
@Component
final class LateFees implements CreditListener {
    /** Each time that an item of some contracts was asked for, and the bank's code if it came back. */
    private static final String ATTEMPTS = """
            select d.retailer, d.contract_id, d.entry_id, d.debit_date, (select f.result_code from debit_failure f
                where f.retailer = d.retailer and f.debit_date = d.debit_date and f.customer_no = c.customer_no) as code
            from %s left join contract c on c.contract_id = wanted.id
            left join ledger_entry e on e.contract_id = c.contract_id
            left join debit_item d on d.entry_id = e.entry_id where d.entry_id is not null""".formatted(Database.WANTED);

    private final Database database;
    private final Ledger ledger;
    private final SetOffs setOffs;
    private final PaymentHistory.Source histories;

    private record Attempt(Party party, String itemId, LocalDate date, boolean failed) {
        static Attempt of(Row row) {
            long code = row.number("code");
            return new Attempt(
                    Party.of(row),
                    row.text("entry_id"),
                    row.date("debit_date"),
                    code != ResultCode.COLLECTED.digit() && code != ResultCode.STOPPED_BY_ORIGINATOR.digit());
        }
    }

    LateFees(Database database, Ledger ledger, SetOffs setOffs, PaymentHistory.Source histories) {
        this.database = database;
        this.ledger = ledger;
        this.setOffs = setOffs;
        this.histories = histories;
    }

    /** One fee for each contract whose items leave direct debit on that day, unless it had paid them all. */
    void charge(DebitDay day, List<OpenItem> givenUp, Yen fee, LocalDate today) {
        if (givenUp.isEmpty() || !fee.isPositive()) {
            return;
        }
        Map<Party, Set<String>> items = givenUp.stream()
                .collect(Collectors.groupingBy(
                        OpenItem::party,
                        LinkedHashMap::new,
                        Collectors.mapping(OpenItem::entryId, Collectors.toSet())));
        PaymentHistory history = histories.of(items.keySet());
        ledger.post(
                items.entrySet().stream()
                        .filter(owed -> !history.paidBefore(owed.getKey(), owed.getValue(), day.date()))
                        .map(Map.Entry::getKey)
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

    /** A payment may be imported after the result, and show that a fee was never due. */
    @Override
    public void credited(Run run, List<Entry> credits) {
        List<Entry> fees = histories.feesDatedAfter(credits);
        if (fees.isEmpty()) {
            return;
        }
        Set<Party> parties = fees.stream().map(Entry::party).collect(Collectors.toSet());
        PaymentHistory history = histories.of(parties);
        Map<Party, List<Attempt>> attempts =
                database
                        .list(
                                ATTEMPTS,
                                Attempt::of,
                                parties.stream()
                                        .map(Party::contractId)
                                        .distinct()
                                        .toList())
                        .stream()
                        .collect(Collectors.groupingBy(Attempt::party));
        List<Entry> undue = fees.stream()
                .filter(fee -> history.paidBefore(
                        fee.party(), itemsBehind(fee, attempts.getOrDefault(fee.party(), List.of())), fee.dated()))
                .toList();
        ledger.post(
                undue.stream()
                        .map(fee -> Posting.byTransfer(
                                fee.reversed(run.today(), run.language().text("collection.fee_not_due", fee.dated())),
                                run.today()))
                        .toList(),
                run.today());
        setOffs.ofReversals(undue, run.today());
        setOffs.againstTransfers(run.today());
        undue.forEach(fee -> run.say("collection.fee_taken_back", fee.party().contractId(), fee.owed(), fee.dated()));
    }

    /** The failed record's retries; or all its items if it had none, as with a retailer that does not retry. */
    private static Set<String> itemsBehind(Entry fee, List<Attempt> attempts) {
        Set<String> asked = attempts.stream()
                .filter(attempt -> attempt.date().equals(fee.dated()))
                .map(Attempt::itemId)
                .collect(Collectors.toSet());
        Set<String> retried = attempts.stream()
                .filter(attempt -> attempt.failed() && attempt.date().isBefore(fee.dated()))
                .map(Attempt::itemId)
                .filter(asked::contains)
                .collect(Collectors.toSet());
        return retried.isEmpty() ? asked : retried;
    }
}
