package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.ledger.DueDates;
import kenshin.ledger.ItemMoves;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.SetOffs;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import kenshin.store.Change;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Spreads what a contract owes over regular debit dates (分割払い), the oldest debt first.
 *
 * @param from the first part falls on no earlier day; null for the earliest due date
 */
@API(status = INTERNAL)
public record Instalments(
        String contractId, int count, @Nullable LocalDate from) implements Act {
    private static final int MAX_COUNT = 36;

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        if (count < 1 || count > MAX_COUNT) {
            throw new RefusedException("acts.instalments.bad_count", MAX_COUNT);
        }
        // A slip in the year would have the member debited at once, or never.
        if (from != null
                && (from.isBefore(run.today()) || from.isAfter(run.today().plusMonths(Defer.MAX_MONTHS_AHEAD)))) {
            throw new RefusedException("desk.instalments.bad_start", from, run.today(), Defer.MAX_MONTHS_AHEAD);
        }
        MemberBooks books = new MemberBooks(workspace, run);
        List<Subledger> owing = books.of(contractId).stream()
                .filter(book -> !book.debts().isEmpty())
                .toList();
        if (owing.isEmpty()) {
            throw new RefusedException("acts.nothing_open", contractId);
        }
        return owing.stream().flatMap(book -> changeFor(books, book).stream()).toList();
    }

    private Optional<Change> changeFor(MemberBooks books, Subledger book) {
        List<OpenItem> items = books.notAtTheBank(book.debts(), "acts.instalments.at_the_bank");
        if (items.isEmpty()) {
            throw new RefusedException("acts.all_at_the_bank", contractId);
        }
        Yen total = Yen.sum(items, OpenItem::amount);
        if (total.wholeYen() < count) {
            throw new RefusedException("acts.instalments.too_small", total, count);
        }
        List<Rescheduling> parts = cut(items, schedule(books, book.party(), items, total), books.terms(contractId));
        List<OpenItem> after = parts.stream().map(Rescheduling::after).toList();
        Set<String> leftOut = books.leftOutBefore(after.get(0).dueDate(), List.of(contractId));
        if (after.equals(items) && items.stream().map(OpenItem::entryId).noneMatch(leftOut::contains)) {
            return Optional.empty();
        }
        Run run = books.run();
        after.stream()
                .collect(Collectors.groupingBy(OpenItem::dueDate, TreeMap::new, Collectors.toList()))
                .forEach((date, due) -> run.say(
                        "acts.instalments.part",
                        date,
                        Yen.sum(due, OpenItem::amount),
                        new Debt(due.get(0), false).standing().in(run.language())));
        Yen sooner = Yen.sum(
                parts.stream()
                        .filter(part ->
                                part.after().dueDate().isBefore(part.before().dueDate()))
                        .toList(),
                part -> part.after().amount());
        if (sooner.isPositive()) {
            run.say("desk.instalments.sooner", sooner);
        }
        if (book.credit().isPositive()) {
            run.say("acts.instalments.credit", book.credit());
        }
        return Optional.of(new Change(
                "instalments",
                contractId + " " + total + " / " + count,
                Message.of("acts.instalments.done", contractId, total, count),
                () -> {
                    books.workspace().get(ItemMoves.class).divide(book, parts, run.today());
                    books.workspace().get(SetOffs.class).againstTransfers(run.today());
                }));
    }

    /** The yen that do not divide go with the first part. */
    private Map<LocalDate, Yen> schedule(MemberBooks books, Party party, List<OpenItem> items, Yen total) {
        DueDates dueDates = books.dueDates();
        Retailer retailer = books.retailerOf(party);
        Yen each = Yen.of(total.wholeYen() / count);
        Map<LocalDate, Yen> schedule = new TreeMap<>();
        LocalDate date =
                Objects.requireNonNullElse(from, items.get(0).dueDate()).minusDays(1);
        for (int part = 1; part <= count; part++) {
            date = dueDates.regularAfter(retailer, date);
            schedule.put(date, part == 1 ? total.minus(each.times(count - 1L)) : each);
        }
        return schedule;
    }

    private static List<Rescheduling> cut(
            List<OpenItem> items, Map<LocalDate, Yen> schedule, List<ContractTerm> terms) {
        List<Rescheduling> parts = new ArrayList<>();
        Map<LocalDate, Yen> room = new TreeMap<>(schedule);
        for (OpenItem item : items) {
            Yen left = item.amount();
            for (Map.Entry<LocalDate, Yen> part : room.entrySet()) {
                Yen amount = left.min(part.getValue());
                if (amount.isPositive()) {
                    LocalDate date = part.getKey();
                    LocalDate debitDate = Contracts.inForce(terms, date).debitAccount() == null ? null : date;
                    parts.add(new Rescheduling(
                            item,
                            new OpenItem(
                                    item.entryId(),
                                    item.party(),
                                    item.billingMonth(),
                                    amount,
                                    date,
                                    debitDate,
                                    item.attempts(),
                                    0)));
                    part.setValue(part.getValue().minus(amount));
                    left = left.minus(amount);
                }
            }
        }
        return parts;
    }
}
