package kenshin.collection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.collection.ResultMatcher.MatchedRequest;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.ledger.Party;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Run;
import org.springframework.stereotype.Component;

/** Tells, and posts, in what the group in {@link ResultRows} differs from what is posted for a file. */
@Component
record ResultRevisions(
        Answers answers,
        ResultCorrections corrections,
        Editions editions,
        Subledgers subledgers,
        LateReceipts receipts,
        LateFailures failures,
        DoubleDebits doubleDebits) {

    /** Some debits, and what they add up to. */
    private record Tally(long debits, Yen total) {
        static final Tally NONE = new Tally(0, Yen.ZERO);

        Tally plus(Tally other) {
            return new Tally(debits + other.debits, total.plus(other.total));
        }
    }

    /** Gives the sum of it, to be told once it is posted. */
    Message tell(Run run, MatchedRequest match) {
        Edition edition = match.edition();
        Map<Integer, Tally> bySign = new HashMap<>();
        Map<LocalDate, Tally> atTheBank = new TreeMap<>();
        answers.forEachCorrection(match, page -> {
            for (CorrectedDebit each : page) {
                bySign.merge(each.gain().compareTo(Yen.ZERO), new Tally(1, each.amount()), Tally::plus);
                if (each.before() != null) {
                    run.say(
                            "bankfile.correction",
                            each.party().contractId(),
                            each.amount(),
                            each.before().description().in(run.language()),
                            each.after().description().in(run.language()));
                }
            }
            lookAtItems(
                    run, edition, page.stream().filter(CorrectedDebit::collects).toList(), atTheBank);
        });
        atTheBank.forEach((date, asked) -> run.warn(
                date.isBefore(run.today()) ? "bankfile.also_asked" : "bankfile.also_to_be_asked",
                asked.debits(),
                asked.total(),
                date,
                edition.day().retailerId()));
        Tally gained = bySign.getOrDefault(1, Tally.NONE);
        Tally lost = bySign.getOrDefault(-1, Tally.NONE);
        return Message.of(
                "bankfile.revised",
                edition.file().name(),
                gained.debits(),
                gained.total(),
                lost.debits(),
                lost.total(),
                bySign.getOrDefault(0, Tally.NONE).debits());
    }

    void post(Run run, MatchedRequest match, String reason) {
        Edition edition = match.edition();
        Retries retries = failures.retriesAfter(edition.day(), run.today());
        int revision = corrections.open(edition, run.today());
        answers.forEachCorrection(match, page -> {
            List<CorrectedDebit> collected =
                    page.stream().filter(CorrectedDebit::collects).toList();
            doubleDebits.watch(run, contractsOf(collected), () -> {
                corrections.add(edition, revision, page);
                receipts.post(run, edition, revision, collected, reason);
            });
            page.stream()
                    .filter(each -> !each.collects() && each.before() != null)
                    .forEach(each -> failures.post(run, edition, each, retries, reason));
        });
    }

    private void lookAtItems(
            Run run, Edition edition, List<CorrectedDebit> collected, Map<LocalDate, Tally> atTheBank) {
        List<Subledger> books = subledgers.of(contractsOf(collected));
        Map<Party, Set<String>> items = editions.itemsOf(edition, books);
        Map<Party, List<Debt>> open = books.stream()
                .flatMap(book -> book.debts().stream())
                .filter(debt -> items.getOrDefault(debt.item().party(), Set.of())
                        .contains(debt.item().entryId()))
                .collect(Collectors.groupingBy(debt -> debt.item().party()));
        for (CorrectedDebit each : collected) {
            List<Debt> debts = open.getOrDefault(each.party(), List.of());
            debts.stream()
                    .filter(Debt::atBank)
                    .map(Debt::item)
                    .forEach(item -> atTheBank.merge(
                            requireNonNull(item.debitDate()), new Tally(1, item.amount()), Tally::plus));
            Yen closed = each.amount().minus(Yen.sum(debts, debt -> debt.item().amount()));
            if (closed.isPositive()) {
                run.say("bankfile.no_longer_owed", each.party().contractId(), closed);
            }
        }
    }

    private static List<String> contractsOf(List<CorrectedDebit> page) {
        return page.stream().map(each -> each.party().contractId()).toList();
    }
}
