package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Invoices;
import kenshin.core.Yen;
import kenshin.intake.Contracts;
import kenshin.ledger.Arrears;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.Settlement;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.ledger.TerminationNotices;
import kenshin.rating.ContractTerm;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.HomeMode;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * Members' balances and arrears as they stood at the end of a past day. It goes by the day on which each thing happened,
 * so a transfer of 31 March counts at that day though it was imported in April.
 */
@API(status = INTERNAL)
@Component
public record PastAccounts(
        Database database,
        Contracts contracts,
        Subledgers subledgers,
        Settlements settlements,
        Invoices invoices,
        HomeMode mode,
        TerminationNotices notices) {
    public void forEachBalance(LocalDate day, BiConsumer<String, Yen> action) {
        forEachPage(ids -> {
            List<Subledger> books = subledgers.of(ids);
            Predicate<Entry> happened = happenedBy(day, books);
            Map<String, Yen> balances = new HashMap<>();
            books.forEach(book -> balances.merge(book.party().contractId(), balanceOf(book, happened), Yen::plus));
            ids.forEach(id -> action.accept(id, balances.getOrDefault(id, Yen.ZERO)));
        });
    }

    public void forEachOverdue(LocalDate day, Consumer<Arrears.Overdue> action) {
        if (mode.wasTrialOn(day)) {
            return;
        }
        forEachPage(ids -> {
            List<Subledger> books = subledgers.of(ids);
            Predicate<Entry> happened = happenedBy(day, books);
            forEachOverdue(books, contracts.of(ids), day, book -> happened, action);
        });
    }

    /** By the day of posting instead, as the ledger's months go: nothing that is posted later counts. */
    public void forEachOverdueAsPosted(
            List<Subledger> books,
            Map<String, List<ContractTerm>> terms,
            LocalDate day,
            Consumer<Arrears.Overdue> action) {
        if (!mode.wasTrialOn(day)) {
            forEachOverdue(
                    books, terms, day, book -> entry -> !book.postedOn(entry).isAfter(day), action);
        }
    }

    private void forEachOverdue(
            List<Subledger> books,
            Map<String, List<ContractTerm>> terms,
            LocalDate day,
            Function<Subledger, Predicate<Entry>> countedIn,
            Consumer<Arrears.Overdue> action) {
        Map<Party, List<Settlement>> settled = settlements.of(books).stream()
                .collect(Collectors.groupingBy(each -> each.item().party()));
        Map<Party, List<TerminationNotices.Given>> given =
                notices.of(books.stream().map(book -> book.party().contractId()).toList());
        for (Subledger book : books) {
            Predicate<Entry> happened = countedIn.apply(book);
            List<OpenItem> open = openAt(book, settled.getOrDefault(book.party(), List.of()), happened);
            // Whatever of the balance those debts do not explain was a credit that had not yet been set off.
            Yen credit = Yen.sum(open, OpenItem::amount).minus(balanceOf(book, happened));
            boolean ended = Contracts.hasEnded(terms.getOrDefault(book.party().contractId(), List.of()), day);
            Arrears.age(overdueAmong(open, book, day), credit, ended, given.getOrDefault(book.party(), List.of()), day)
                    .ifPresent(action);
        }
    }

    private static Yen balanceOf(Subledger book, Predicate<Entry> happened) {
        return Yen.sum(book.entries().stream().filter(happened).toList(), Entry::owed);
    }

    private static List<OpenItem> openAt(Subledger book, List<Settlement> settled, Predicate<Entry> happened) {
        return Stream.concat(
                        book.debts().stream().map(Statements.Debt::item),
                        settled.stream()
                                .filter(each -> !happened.test(
                                        book.find(each.creditId()).orElseThrow()))
                                .map(Settlement::item))
                .filter(item -> happened.test(book.entryOf(item.entryId())))
                .toList();
    }

    private static List<OpenItem> overdueAmong(List<OpenItem> open, Subledger book, LocalDate day) {
        return open.stream()
                .flatMap(item -> Stream.ofNullable(book.overdueAfter(item, day))
                        .filter(day::isAfter)
                        .map(due -> item.dueOn(due, null)))
                .sorted(Comparator.comparing(OpenItem::dueDate))
                .toList();
    }

    /** A corrected invoice bears its reading's date, but came to be only with the credit note of the one before it. */
    private Predicate<Entry> happenedBy(LocalDate day, List<Subledger> books) {
        Set<String> correctedLater = invoices.correctionsAmong(books.stream()
                .flatMap(book -> book.entries().stream()
                        .filter(entry -> entry.kind() == EntryKind.INVOICE
                                && !entry.dated().isAfter(day)
                                && book.postedOn(entry).isAfter(day)))
                .map(Entry::id)
                .toList());
        return entry -> !entry.dated().isAfter(day) && !correctedLater.contains(entry.id());
    }

    private void forEachPage(Consumer<List<String>> action) {
        Groups<String> pages = new Groups<>(id -> id, Batch.chunkSize(), action);
        database.inSnapshot(() -> {
            contracts.forEachId(pages::add);
            pages.finish();
            return pages;
        });
    }
}
