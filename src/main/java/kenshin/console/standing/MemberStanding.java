package kenshin.console.standing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kenshin.collection.MemberDebits;
import kenshin.console.view.ValueFormat;
import kenshin.ledger.Subledger;
import kenshin.nightly.Workspace;
import kenshin.rating.ContractTerm;
import org.apiguardian.api.API;

/** Says how things stand with a member, from the queries that the command line and the letters use. */
@API(status = API.Status.INTERNAL)
public final class MemberStanding {
    private MemberStanding() {}

    /** The most pressing first. */
    public static List<Sentence> of(
            List<ContractTerm> terms, List<Subledger> books, Workspace workspace, ValueFormat words, LocalDate today) {
        Telling telling = new Telling(workspace, words, today, terms, new ArrayList<>());
        List<MemberDebits.Debit> debits = workspace.get(MemberDebits.class).of(telling.contractId());
        new DebitNews(telling, debits).tell(books);
        for (Subledger book : books) {
            new ArrearsNews(telling, book).tell();
            new DebtNews(telling, book, debits).tell();
            new CreditNews(telling, book).tell();
        }
        if (books.stream().allMatch(book -> book.debts().isEmpty())) {
            telling.say(Sentence.Tone.DONE, "standing.payment.nothing_owed");
        }
        new ContractNews(telling).tell();
        return telling.sentences().stream()
                .sorted(Comparator.comparing(Sentence::tone))
                .toList();
    }
}
