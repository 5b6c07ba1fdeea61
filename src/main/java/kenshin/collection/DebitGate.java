package kenshin.collection;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.formats.zengin.ResultReader;
import kenshin.intake.DoubtedContracts;
import kenshin.intake.DoubtedContracts.Doubt;
import kenshin.intake.InputFile;
import kenshin.intake.InputKind;
import kenshin.intake.PriceStore;
import kenshin.intake.UntakenFiles;
import kenshin.ledger.DueDates;
import kenshin.ledger.OpenItems;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Keeps a bank file from being frozen on facts that input which was turned away would have changed. */
@API(status = INTERNAL)
@Component
public record DebitGate(
        Database database,
        PriceStore prices,
        Requests requests,
        UntakenFiles untaken,
        DoubtedContracts doubted,
        OpenItems openItems) {
    private static final Set<InputKind> KINDS = Set.of(
            InputKind.CONTRACTS,
            InputKind.PAYMENTS,
            InputKind.STORE_RESULTS,
            InputKind.BANK_RESULT,
            InputKind.BANK_TRANSFERS,
            InputKind.OPENING_ITEMS,
            InputKind.OPENING_HISTORY);

    /** Taking a file away opens the gate as mending it does, but what it was to say is then missing. */
    public void watchForRemovals(Run run, Runnable importing) {
        List<InputFile> before = untaken.of(KINDS);
        importing.run();
        before.stream()
                .filter(file -> !Files.exists(file.path()))
                .forEach(file -> run.warn("collection.untaken_file_removed", file.name()));
    }

    /** For each retailer whose next bank file is held back, the files in its way and the deadline. */
    public List<Notice> deadlines(LocalDate today) {
        List<Notice> notices = new ArrayList<>();
        if (untaken.of(KINDS).isEmpty()) {
            return notices;
        }
        DueDates dueDates = new DueDates(database, prices.book().calendar(), today);
        for (Retailer retailer : prices.tariffs().retailers()) {
            obstacles(retailer).ifPresent(files -> {
                Optional<LocalDate> waiting = requests.waiting(retailer.id()).stream()
                        .map(DebitDay::date)
                        .filter(date -> !date.isBefore(today))
                        .findFirst();
                LocalDate next = nextDate(retailer, dueDates, today);
                LocalDate date = waiting.filter(day -> day.isBefore(next)).orElse(next);
                LocalDate cutOff = dueDates.cutOff(retailer, date);
                notices.add(
                        waiting.equals(Optional.of(date)) && !today.isBefore(cutOff)
                                ? heldBack(new DebitDay(retailer.id(), date), cutOff, files)
                                : Notice.of(
                                        Level.WARNING,
                                        "collection.will_be_held_back",
                                        retailer.id(),
                                        files,
                                        date,
                                        cutOff));
            });
        }
        return notices;
    }

    static Notice heldBack(DebitDay day, LocalDate cutOff, String files) {
        return Notice.of(Level.ERROR, "collection.held_back", day.fileName(1), files, day.date(), cutOff);
    }

    /** The names of the files that could concern the retailer; empty if there are none. */
    public Optional<String> obstacles(Retailer retailer) {
        return Optional.of(untaken.of(KINDS).stream()
                        .filter(file -> file.kind() != InputKind.BANK_RESULT || couldAnswer(file, retailer))
                        .map(InputFile::name)
                        .collect(Collectors.joining(", ")))
                .filter(names -> !names.isEmpty());
    }

    /** Names each contract that has something to be debited, and would be left out of its file. */
    void nameDoubtedContracts(Run run) {
        Groups<Doubt> pages = new Groups<>(Doubt::holdId, Batch.chunkSize(), page -> {
            Set<String> debited = openItems
                    .unfrozen(page.stream().map(Doubt::contractId).toList())
                    .stream()
                    .filter(item -> item.debitDate() != null)
                    .map(item -> item.party().contractId())
                    .collect(Collectors.toSet());
            page.stream()
                    .filter(doubt -> debited.contains(doubt.contractId()))
                    .forEach(
                            doubt -> run.warn("collection.doubted", doubt.contractId(), doubt.place(), doubt.holdId()));
        });
        doubted.forEach(pages::add);
        pages.finish();
    }

    /** The next open date that could get something to collect: a regular one, or the retry of an unanswered file. */
    private LocalDate nextDate(Retailer retailer, DueDates dueDates, LocalDate today) {
        return requests.unanswered().stream()
                .filter(file -> file.day().retailerId().equals(retailer.id()))
                .flatMap(file -> dueDates.retryAfter(retailer, file.day().date()).stream())
                .reduce(
                        dueDates.regularAfter(retailer, today.minusDays(1)),
                        (one, other) -> one.isBefore(other) ? one : other);
    }

    /** Only a result whose every header names another retailer is known not to. */
    private boolean couldAnswer(InputFile result, Retailer retailer) {
        Set<String> named = ResultReader.consignorsIn(result.path());
        Map<Boolean, Set<String>> byOwn = database
                .list(
                        "select distinct retailer, consignor_code from debit_file",
                        row -> Map.entry(row.text("retailer").equals(retailer.id()), row.text("consignor_code")))
                .stream()
                .collect(Collectors.partitioningBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
        return named.isEmpty()
                || named.stream().anyMatch(byOwn.getOrDefault(true, Set.of())::contains)
                || !byOwn.getOrDefault(false, Set.of()).containsAll(named);
    }
}
