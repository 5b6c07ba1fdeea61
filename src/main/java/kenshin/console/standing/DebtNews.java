package kenshin.console.standing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.collection.MemberDebits;
import kenshin.console.standing.Sentence.Tone;
import kenshin.core.Yen;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;

/** How and when each open amount is going to be paid. */
record DebtNews(Telling telling, Subledger book, List<MemberDebits.Debit> debits) {
    /** Debts that share one go into one sentence. */
    private record Way(String key, Tone tone, LocalDate date) {}

    void tell() {
        Map<Way, List<OpenItem>> ways = new LinkedHashMap<>();
        SortedMap<LocalDate, Yen> instalments = new TreeMap<>();
        List<OpenItem> deferred = new ArrayList<>();
        for (Statements.Debt debt : book.debts()) {
            OpenItem item = debt.item();
            boolean coming = !item.dueDate().isBefore(telling.today());
            if (coming && book.isInstalment(item.entryId())) {
                instalments.merge(item.dueDate(), item.amount(), Yen::plus);
            }
            if (coming && book.deferredTo(item.entryId()).isPresent()) {
                deferred.add(item);
            }
            if (debt.atBank() || instalments.size() <= 1 || !book.isInstalment(item.entryId())) {
                ways.computeIfAbsent(wayOf(debt), way -> new ArrayList<>()).add(item);
            }
        }
        deferred.stream()
                .collect(Collectors.groupingBy(OpenItem::dueDate, TreeMap::new, Collectors.toList()))
                .forEach((due, items) -> say(new Way("standing.deferred.to", Tone.INFO, due), items));
        if (!instalments.isEmpty()) {
            telling.say(
                    Tone.INFO,
                    "standing.instalments.left",
                    instalments.size(),
                    Yen.sum(instalments.values(), yen -> yen),
                    instalments.firstKey(),
                    instalments.lastKey());
        }
        ways.forEach(this::say);
    }

    private void say(Way way, List<OpenItem> items) {
        telling.say(way.tone(), way.key(), way.date(), Yen.sum(items, OpenItem::amount), telling.namesOf(book, items));
    }

    /** A credit is set off only when the bank file is written, so until then the debts stay open beside it. */
    private boolean creditCoversAll() {
        Yen owed = Yen.sum(book.debts(), debt -> debt.item().amount());
        return book.debts().stream().noneMatch(Statements.Debt::atBank)
                && !owed.minus(book.credit()).isPositive();
    }

    private Way wayOf(Statements.Debt debt) {
        OpenItem item = debt.item();
        LocalDate date = item.debitDate();
        if (date == null) {
            return item.dueDate().isBefore(telling.today())
                    ? new Way("standing.transfer.late", Tone.WARNING, item.dueDate())
                    : new Way("standing.transfer.due", Tone.INFO, item.dueDate());
        }
        if (creditCoversAll()) {
            return new Way("standing.debit.covered", Tone.INFO, date);
        }
        if (!debt.atBank()) {
            return item.failures() > 0
                    ? new Way("standing.retry.planned", Tone.WARNING, date)
                    : new Way("standing.debit.planned", Tone.INFO, date);
        }
        List<MemberDebits.Debit> records =
                debits.stream().filter(debit -> debit.date().equals(date)).toList();
        if (records.stream().anyMatch(MemberDebits.Debit::isUnknown)) {
            return new Way("standing.debit.unknown", Tone.WARNING, date);
        }
        if (item.failures() > 0) {
            return new Way("standing.retry.in_file", Tone.WARNING, date);
        }
        return new Way(
                records.stream().anyMatch(MemberDebits.Debit::sent) ? "standing.debit.sent" : "standing.debit.in_file",
                Tone.INFO,
                date);
    }
}
