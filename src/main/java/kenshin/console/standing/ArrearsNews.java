package kenshin.console.standing;

import static java.util.Objects.requireNonNull;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.Letters;
import kenshin.console.standing.Sentence.Tone;
import kenshin.ledger.Arrears;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.TerminationNotices;
import kenshin.store.HomeMode;

/** What is overdue, and what the member has been told of it. */
record ArrearsNews(Telling telling, Subledger book) {
    void tell() {
        List<OpenItem> late = book.debts().stream()
                .map(Statements.Debt::item)
                .filter(item -> item.overdueAfter() != null && item.dueDate().isBefore(telling.today()))
                .toList();
        if (late.isEmpty() || telling.get(HomeMode.class).isTrial()) {
            return;
        }
        List<String> id = List.of(telling.contractId());
        List<TerminationNotices.Given> notices =
                telling.get(TerminationNotices.class).of(id).getOrDefault(book.party(), List.of());
        Arrears.age(late, book.credit(), telling.hasEnded(), notices, telling.today())
                .ifPresent(overdue -> {
                    telling.say(
                            Tone.FAILED,
                            "standing.overdue.since",
                            overdue.amount(),
                            overdue.since(),
                            ChronoUnit.DAYS.between(overdue.since(), telling.today()));
                    letters(overdue, telling.get(Letters.class).sentTo(id).getOrDefault(book.party(), List.of()));
                });
    }

    private void letters(Arrears.Overdue overdue, List<Letter> sent) {
        Optional<Letter> last = sent.stream()
                .filter(letter ->
                        letter.content() instanceof Demand && !letter.issuedOn().isBefore(overdue.since()))
                .findFirst();
        TerminationNotices.Given notice = overdue.notice();
        if (notice != null) {
            telling.link(
                    MemberLetters.pdfOf(telling.contractId(), notice.letterNo()),
                    Tone.FAILED,
                    "standing.notice.given",
                    notice.sentOn(),
                    requireNonNull(overdue.earliestTermination()));
        } else if (overdue.liableSince() != null) {
            telling.say(Tone.WARNING, "standing.notice.none", overdue.liableSince());
        }
        if (last.isEmpty()) {
            telling.say(Tone.WARNING, "standing.letter.none");
        } else if (last.get().content() instanceof Demand demand
                && (notice == null || notice.letterNo() != last.get().number())) {
            telling.link(
                    MemberLetters.pdfOf(telling.contractId(), last.get().number()),
                    Tone.WARNING,
                    demand.toTransfer().isEmpty() ? "standing.letter.of_retry" : "standing.letter.sent",
                    last.get().issuedOn(),
                    last.get().kind().label(),
                    demand.payBy());
        }
    }
}
