package kenshin.console.receipts;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.collection.transfer.Debtor;
import kenshin.collection.transfer.PayerSearch;
import kenshin.collection.transfer.Suggestions;
import kenshin.collection.transfer.Suggestions.Suggestion;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.view.ValueFormat;
import kenshin.intake.Contracts;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import org.springframework.stereotype.Component;

/** Whose a waiting line may be. Finding out takes a pass over every contract, so the answer is kept until the next run or day. */
@Component
final class Likely {
    private static final int LINES_KEPT = 1_000;
    private final Map<BankLine, List<Suggestion>> known = new HashMap<>();
    private List<Object> asOf = List.of();

    /** What it asks. */
    record Books(Runs runs, Suggestions suggestions, PayerSearch payers, BankLines lines) {
        static Books of(Workspace books) {
            return new Books(
                    books.get(Runs.class),
                    books.get(Suggestions.class),
                    books.get(PayerSearch.class),
                    books.get(BankLines.class));
        }

        static Books of(Form form) {
            return new Books(
                    form.get(Runs.class),
                    form.get(Suggestions.class),
                    form.get(PayerSearch.class),
                    form.get(BankLines.class));
        }
    }

    /** By line, the likeliest first: members with their balance or, for money that went out, the lines that it may take back. */
    Map<String, List<Option<String>>> of(Books books, List<BankLine> page, LocalDate today, ValueFormat words) {
        Map<BankLine, List<Suggestion>> found = suggestionsFor(books, page, today);
        Map<String, Debtor> debtors = books.payers()
                .debtors(
                        found.values().stream()
                                .flatMap(List::stream)
                                .map(Suggestion::id)
                                .distinct()
                                .toList(),
                        today);
        Map<String, List<Option<String>>> options = new HashMap<>();
        found.forEach((line, its) -> options.put(
                line.id(),
                its.stream()
                        .flatMap(each -> (line.amount().isPositive()
                                        ? Optional.ofNullable(debtors.get(each.id()))
                                                .map(debtor -> describe(debtor, each, today, words))
                                        : books.lines()
                                                .find(each.id())
                                                .map(original -> TransferPages.describe(original, words)))
                                .map(text -> Option.of(each.id(), text)).stream())
                        .toList()));
        return options;
    }

    private synchronized Map<BankLine, List<Suggestion>> suggestionsFor(
            Books books, List<BankLine> page, LocalDate today) {
        Optional<String> stamp = books.runs().stamp();
        if (stamp.isEmpty() || !asOf.equals(List.of(stamp, today)) || known.size() > LINES_KEPT) {
            known.clear();
            asOf = List.of(stamp, today);
        }
        List<BankLine> fresh = page.stream()
                .filter(line -> !known.containsKey(line) || !line.amount().isPositive())
                .toList();
        if (!fresh.isEmpty()) {
            Map<String, List<Suggestion>> found = books.suggestions().of(fresh, today);
            fresh.forEach(line -> known.put(line, found.getOrDefault(line.id(), List.of())));
        }
        return page.stream().collect(Collectors.toMap(line -> line, line -> known.getOrDefault(line, List.of())));
    }

    private static String describe(Debtor debtor, Suggestion why, LocalDate today, ValueFormat words) {
        return words.text(
                "receipts.candidate",
                Contracts.inForce(debtor.terms(), today).member().name(),
                why.id(),
                debtor.balance(),
                why.clues().stream()
                        .map(clue -> words.text("receipts.clue." + clue.code()))
                        .collect(Collectors.joining(" / ")));
    }
}
