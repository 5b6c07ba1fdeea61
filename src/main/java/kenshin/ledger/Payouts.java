package kenshin.ledger;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The ledger's side of refunds that go by bank file. Each uses up its credit at once, so nothing else can spend it. */
@API(status = API.Status.INTERNAL)
@Component
public record Payouts(
        Database database,
        Ledger ledger,
        SetOffBook book,
        SetOffs setOffs,
        Reversals reversals,
        Subledgers subledgers) {
    /** No reference in payments/ can give an id that starts so. */
    private static final String PREFIX = "RF-";

    /** Our choice: a bank statement is typed in within about a month. */
    private static final int DAYS_OF_DOUBT = 35;

    /** A refund by file that a typed one looks like, and the member's surplus since. */
    record Twin(Entry filed, Yen surplus) {}

    /** What is left of a member's credit once all that is owed has been paid from it. */
    public static Yen surplusOf(Subledger book) {
        Yen owed = Yen.sum(book.debts(), debt -> debt.item().amount());
        return book.credit().minus(book.credit().min(owed)).toWholeYen(Rounding.CUT);
    }

    public static String idOf(Party party, LocalDate date, int edition) {
        return PREFIX + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + edition + "-" + party.retailerId() + "-"
                + party.contractId();
    }

    /** Whether money that came in on that day may be this refund by file, sent back by the bank less its fee. */
    public static boolean mayHaveComeBack(Entry refund, Yen amount, LocalDate day) {
        return refund.id().startsWith(PREFIX)
                && !day.isBefore(refund.dated())
                && !day.isAfter(refund.dated().plusDays(DAYS_OF_DOUBT))
                && amount.compareTo(refund.owed()) <= 0
                && TypedPayments.differByAFee(amount, refund.owed());
    }

    /** A page of the contracts that have any credit, after an id. */
    public List<String> creditedAfter(String contractId, int limit) {
        return database.list(
                "select distinct contract_id from open_credit where contract_id > ? order by contract_id limit ?",
                row -> row.text("contract_id"),
                contractId,
                limit);
    }

    public void post(Map<Party, Yen> refunds, LocalDate date, int edition, String reason, LocalDate today) {
        List<Posting> postings = refunds.entrySet().stream()
                .map(refund -> Posting.byTransfer(
                        new Entry(
                                idOf(refund.getKey(), date, edition),
                                EntryKind.REFUND,
                                refund.getKey(),
                                null,
                                date,
                                reason,
                                Map.of(
                                        Account.RECEIVABLE,
                                        refund.getValue(),
                                        Account.BANK,
                                        refund.getValue().negate())),
                        date))
                .toList();
        ledger.post(postings, today);
        book.setOff(
                refunds.keySet().stream().map(Party::contractId).toList(),
                today,
                (credit, items) -> items.stream()
                        .filter(item -> item.entryId().equals(idOf(credit.party(), date, edition)))
                        .toList());
    }

    /** Gives the credits back as of the refunds' own day, since the money never left. */
    public void takeBack(List<Party> parties, LocalDate date, int edition, String reason, LocalDate today) {
        Map<Entry, Set<String>> opposites = new LinkedHashMap<>();
        for (Subledger member :
                subledgers.of(parties.stream().map(Party::contractId).toList())) {
            if (parties.contains(member.party())) {
                member.find(idOf(member.party(), date, edition))
                        .flatMap(member::standing)
                        .ifPresent(refund -> opposites.put(
                                refund.opposite(EntryKind.REVERSAL, date, reason), member.itemIdsOf(refund)));
            }
        }
        reversals.takeBackAll(opposites, today);
        setOffs.againstTransfers(today);
    }

    /** For each typed refund that looks like one in a bank file, that one. */
    Map<Entry, Twin> twinsOf(List<Entry> typed) {
        Map<Entry, Twin> twins = new HashMap<>();
        for (Subledger member : subledgers.of(
                typed.stream().map(entry -> entry.party().contractId()).toList())) {
            member.entries().stream()
                    .filter(entry -> entry.id().startsWith(PREFIX)
                            && member.standing(entry).isPresent())
                    .forEach(filed -> typed.stream()
                            .filter(entry -> isLike(entry, filed))
                            .forEach(entry -> twins.put(entry, new Twin(filed, surplusOf(member)))));
        }
        return twins;
    }

    private static boolean isLike(Entry typed, Entry filed) {
        return typed.party().equals(filed.party())
                && typed.owed().equals(filed.owed())
                && Math.abs(ChronoUnit.DAYS.between(typed.dated(), filed.dated())) <= DAYS_OF_DOUBT;
    }
}
