package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.ledger.Arrears;
import kenshin.ledger.OpenItem;
import kenshin.ledger.Party;
import kenshin.ledger.Statements;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The letters that were issued, and what has become of each. */
@API(status = INTERNAL)
@Component
public record LetterHistory(Letters letters, Subledgers subledgers) {
    /** What has become of a letter. */
    @API(status = INTERNAL)
    public enum State implements Coded {
        ISSUED,
        WITHDRAWN,
        /** A notice whose debts have all been paid, taken back, written off or given more time. */
        LAPSED,
        /** A receipt or an invoice whose entry has been taken back. */
        VOID;

        public Message label() {
            return Message.of("letters.state." + code());
        }
    }

    /** A letter, as it stands today. */
    @API(status = INTERNAL)
    public record Filed(Letter letter, State state) {}

    /** One contract's letters or, with null, everyone's: the latest before a number, newest first. */
    public List<Filed> before(long number, @Nullable String contractId, int limit) {
        return of(letters.before(number, contractId, limit));
    }

    public List<Filed> of(List<Letter> page) {
        Map<Party, Subledger> books = subledgers
                .of(page.stream()
                        .filter(letter -> letter.kind() != LetterKind.REMINDER)
                        .map(letter -> letter.party().contractId())
                        .toList())
                .stream()
                .collect(Collectors.toMap(Subledger::party, book -> book));
        return page.stream()
                .map(letter -> new Filed(letter, stateOf(letter, books.get(letter.party()))))
                .toList();
    }

    private static State stateOf(Letter letter, @Nullable Subledger book) {
        if (letter.withdrawnOn() != null) {
            return State.WITHDRAWN;
        }
        if (book == null) {
            return State.ISSUED;
        }
        if (letter.content()
                .subject()
                .filter(id -> book.find(id).flatMap(book::standing).isEmpty())
                .isPresent()) {
            return State.VOID;
        }
        List<OpenItem> unpaid = Arrears.uncovered(
                book.debts().stream()
                        .map(Statements.Debt::item)
                        .filter(item -> item.overdueAfter() != null)
                        .toList(),
                book.credit());
        return GivenNotices.among(List.of(letter)).stream()
                        .anyMatch(given -> given.earliestTermination(unpaid).isEmpty())
                ? State.LAPSED
                : State.ISSUED;
    }
}
