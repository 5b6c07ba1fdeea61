package kenshin.collection.transfer;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Coded;
import kenshin.core.Yen;
import kenshin.intake.ContractNumbers;
import kenshin.ledger.Party;
import kenshin.ledger.TransferDebts;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Tells a clerk whose a waiting line may be. A page costs one pass over the contracts, and one over the open items. */
@API(status = API.Status.INTERNAL)
@Component
public record Suggestions(
        PayerSearch payers,
        KnownPayers known,
        ContractNumbers numbers,
        TransferDebts debts,
        CancelledTransfers cancellations) {
    private static final int SHOWN = 5;
    private static final int LOOKED_AT = 50;

    /** What speaks for a suggestion, the strongest first. */
    public enum Clue implements Coded {
        NUMBER,
        CONFIRMED,
        NAME,
        AMOUNT
    }

    /** A contract or, for a cancellation, the line that it may take back. */
    public record Suggestion(String id, Set<Clue> clues) {
        @Override
        public String toString() {
            return clues.stream().map(Clue::code).collect(Collectors.joining("+", id + ":", ""));
        }
    }

    /** By line, the likeliest first. */
    public Map<String, List<Suggestion>> of(List<BankLine> page, LocalDate today) {
        Map<String, Map<String, Set<Clue>>> clues =
                gather(page.stream().filter(line -> line.amount().isPositive()).toList(), today);
        Map<String, Debtor> debtors = payers.debtors(
                clues.values().stream()
                        .flatMap(found -> found.keySet().stream())
                        .toList(),
                today);
        Map<String, List<Suggestion>> suggestions = new HashMap<>();
        for (BankLine line : page) {
            Map<String, Set<Clue>> found = clues.getOrDefault(line.id(), new HashMap<>());
            found.forEach((id, its) -> Optional.ofNullable(debtors.get(id))
                    .filter(debtor -> debtor.owes(line.amount()))
                    .ifPresent(debtor -> its.add(Clue.AMOUNT)));
            if (!line.amount().isPositive()) {
                cancellations
                        .candidatesFor(line)
                        .forEach(original -> found.put(original.id(), EnumSet.of(Clue.AMOUNT)));
            }
            suggestions.put(
                    line.id(),
                    found.entrySet().stream()
                            .map(each -> new Suggestion(each.getKey(), each.getValue()))
                            .sorted(Comparator.comparing(
                                            (Suggestion each) -> -each.clues().size())
                                    .thenComparing(each -> Collections.min(each.clues()))
                                    .thenComparing(Suggestion::id))
                            .limit(SHOWN)
                            .toList());
        }
        return suggestions;
    }

    private Map<String, Map<String, Set<Clue>>> gather(List<BankLine> page, LocalDate today) {
        Map<String, Map<String, Set<Clue>>> clues = new HashMap<>();
        if (page.isEmpty()) {
            return clues;
        }
        Map<String, List<PayerSearch.Mention>> mentions = payers.mentionsIn(page, today);
        Map<String, Set<Set<String>>> confirmed = known.of(page);
        Map<Yen, Set<Party>> owing =
                debts.owing(page.stream().map(BankLine::amount).collect(Collectors.toSet()), SHOWN + 1);
        Map<String, Set<String>> namesakes = namesakesIn(page);
        for (BankLine line : page) {
            Map<String, Set<Clue>> found = clues.computeIfAbsent(line.id(), id -> new HashMap<>());
            BiConsumer<String, Clue> note =
                    (id, clue) -> found.computeIfAbsent(id, absent -> EnumSet.noneOf(Clue.class))
                            .add(clue);
            mentions.getOrDefault(line.id(), List.of()).stream()
                    .flatMap(mention -> mention.debtors().stream())
                    .forEach(debtor -> note.accept(debtor.party().contractId(), Clue.NUMBER));
            confirmed.getOrDefault(KnownPayers.nameOf(line), Set.of()).stream()
                    .flatMap(Set::stream)
                    .forEach(id -> note.accept(id, Clue.CONFIRMED));
            namesakes
                    .getOrDefault(PayerText.bareKeyOf(line.title()), Set.of())
                    .forEach(id -> note.accept(id, Clue.NAME));
            // An amount that many owe says nothing.
            Optional.ofNullable(owing.get(line.amount()))
                    .filter(parties -> parties.size() <= SHOWN)
                    .ifPresent(parties -> parties.forEach(party -> note.accept(party.contractId(), Clue.AMOUNT)));
        }
        return clues;
    }

    private Map<String, Set<String>> namesakesIn(List<BankLine> page) {
        Map<String, Set<String>> namesakes = new HashMap<>();
        page.forEach(line -> namesakes.put(PayerText.bareKeyOf(line.title()), new TreeSet<>()));
        numbers.forEachWithKana(term -> PayerText.namesOf(term)
                .flatMap(name -> Stream.ofNullable(namesakes.get(name)))
                .filter(ids -> ids.size() < LOOKED_AT)
                .forEach(ids -> ids.add(term.contractId())));
        return namesakes;
    }
}
