package kenshin.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.collection.arrears.Addressee;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.DemandSlips;
import kenshin.collection.arrears.DemandTerms;
import kenshin.collection.arrears.Draft;
import kenshin.collection.arrears.DueLetters;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterKind;
import kenshin.collection.transfer.BankLines;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Notice;
import kenshin.store.Run;

/** What a reminder and a notice have in common: they go to one contract, or to all that are due one. */
record Demands(Workspace workspace, Run run, Mailing mailing, DemandTerms terms) {
    Demands {
        workspace.get(DueLetters.class).obstacle().ifPresent(obstacle -> {
            throw new RefusedException(obstacle);
        });
        long unmatched = workspace.get(BankLines.class).waiting().lines();
        if (unmatched > 0) {
            run.warn("letters.unmatched", unmatched);
        }
    }

    List<Change> toAll() {
        DueLetters due = workspace.get(DueLetters.class);
        List<Change> changes = mailing.issue(
                terms.kind(),
                action -> due.forEachPage(
                        terms, run.today(), action, doubt -> run.tell(new Notice(Notice.Level.WARNING, "", doubt))),
                action -> due.forEachPage(terms, run.today(), action, doubt -> {}));
        if (changes.isEmpty()) {
            run.say("letters.nobody_due");
        }
        return changes;
    }

    /** Asked for again, the same letter is still issued only once a day. */
    List<Change> to(String contractId, boolean again) {
        List<Addressee> books = mailing.addressees(contractId);
        List<Addressee> owing = books.stream()
                .filter(member -> terms.obstacle(member).isEmpty())
                .toList();
        if (owing.isEmpty()) {
            throw new RefusedException(books.stream()
                    .flatMap(member -> terms.obstacle(member).stream())
                    .findFirst()
                    .orElseGet(() -> Message.of("letters.nothing_overdue", contractId)));
        }
        List<Draft> drafts = new ArrayList<>();
        for (Addressee member : owing) {
            Draft draft = terms.draftFor(member);
            Letter last = lastLetterTo(member).orElse(null);
            if (last == null || terms.isNewTo(member) || (again && !isTodaysCopy(last, draft))) {
                drafts.add(draft);
            } else {
                mailing.tellOfEarlier(last);
                if (!again && !namesTheseDays(last)) {
                    run.say("letters.days_stand", last.number());
                }
            }
        }
        return mailing.issue(terms.kind(), workspace.get(DemandSlips.class).addTo(drafts));
    }

    private Optional<Letter> lastLetterTo(Addressee member) {
        return member.sent().stream()
                .filter(letter -> letter.kind() == LetterKind.NOTICE || letter.kind() == terms.kind())
                .findFirst();
    }

    private boolean isTodaysCopy(Letter last, Draft draft) {
        return last.issuedOn().equals(run.today())
                && namesTheseDays(last)
                && last.draft().member().equals(draft.member())
                && last.content().amount().equals(draft.content().amount());
    }

    private boolean namesTheseDays(Letter letter) {
        return letter.content() instanceof Demand demand
                && terms.equals(new DemandTerms(demand.sentOn(), demand.payBy(), demand.terminatesOn()));
    }
}
