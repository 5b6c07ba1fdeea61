package kenshin.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import kenshin.collection.arrears.Addressee;
import kenshin.collection.arrears.Addressees;
import kenshin.collection.arrears.ChargeInvoice;
import kenshin.collection.arrears.Demand;
import kenshin.collection.arrears.Draft;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.LetterContent;
import kenshin.collection.arrears.LetterKind;
import kenshin.collection.arrears.LetterLine;
import kenshin.collection.arrears.Letters;
import kenshin.collection.arrears.Receipt;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.documents.layout.FontFinder;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.ledger.Subledger;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import kenshin.store.SafeFiles;

/** Turns any number of drafts into one change. It goes through them once to plan and again to store, and keeps none. */
final class Mailing {
    private static final int LETTERS_NAMED = 20;
    private static final int DIGEST_BYTES = 6;

    private final Workspace workspace;
    private final Run run;
    private final MessageDigest digest = SafeFiles.newSha256();
    private long count;
    private Yen total = Yen.ZERO;
    private String lastContractId = "";

    Mailing(Workspace workspace, Run run, LetterAct act) {
        // Today's figures under an earlier date would pass for a notice that was given then.
        if (workspace.get(Ledger.class).hasPostedAfter(run.today())) {
            throw new RefusedException("letters.backdated", run.today());
        }
        if (act.font() != null) {
            workspace.get(FontFinder.class).typeface(act.font());
        }
        this.workspace = workspace;
        this.run = run;
    }

    /** The member may hold a receipt or an invoice for an entry that is about to be taken back. */
    static void tellOfVoidLetters(MemberBooks books, Subledger book, Entry entry) {
        String contractId = book.party().contractId();
        books.workspace().get(Letters.class).sentTo(List.of(contractId)).getOrDefault(book.party(), List.of()).stream()
                .filter(letter -> letter.content()
                        .subject()
                        .flatMap(book::find)
                        .flatMap(book::standing)
                        .equals(Optional.of(entry)))
                .forEach(letter -> books.run()
                        .warn(
                                "letters.now_void",
                                letter.number(),
                                letter.kind().label().in(books.run().language()),
                                contractId));
    }

    /** One for each retailer that has posted to the contract. */
    List<Addressee> addressees(String contractId) {
        new MemberBooks(workspace, run).terms(contractId);
        return workspace.get(Addressees.class).of(List.of(contractId), run.today());
    }

    Addressee addresseeOf(Entry entry) {
        return addressees(entry.party().contractId()).stream()
                .filter(member -> member.book().party().equals(entry.party()))
                .findFirst()
                .orElseThrow();
    }

    void tellOfEarlier(Letter letter) {
        run.say(
                "letters.issued_before",
                letter.party().contractId(),
                letter.kind().label().in(run.language()),
                letter.number(),
                letter.issuedOn());
    }

    List<Change> issue(LetterKind kind, List<Draft> drafts) {
        return issue(kind, action -> action.accept(drafts), action -> action.accept(drafts));
    }

    /** Both give the same drafts; the first may also tell the run what it leaves out. */
    List<Change> issue(LetterKind kind, Letters.Drafts toPlan, Letters.Drafts toStore) {
        toPlan.forEachPage(page -> page.forEach(this::note));
        if (count == 0) {
            return List.of();
        }
        if (count > LETTERS_NAMED) {
            run.say("letters.more", count - LETTERS_NAMED);
        }
        // The digest makes the preview's seal cover the letters that it does not name.
        String whom = count == 1 ? lastContractId : "x" + count;
        String subject = String.join(
                " ", kind.code(), whom, total.toString(), HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES));
        return List.of(new Change(
                "letter",
                subject,
                Message.of("letters.issued", kind.label().in(run.language()), count, total),
                () -> workspace.get(Letters.class).add(toStore, run.today())));
    }

    private void note(Draft draft) {
        digest.update(draft.toString().getBytes(UTF_8));
        total = total.plus(draft.content().amount());
        lastContractId = draft.party().contractId();
        if (++count <= LETTERS_NAMED) {
            describe(lastContractId, draft.content());
        }
        if (draft.member().address().isEmpty()) {
            run.warn("letters.no_address", lastContractId);
        }
    }

    private void describe(String id, LetterContent content) {
        if (content instanceof Demand demand) {
            Yen transfer = LetterLine.total(demand.toTransfer());
            if (demand.terminatesOn() != null) {
                run.say("letters.notice", id, transfer, demand.payBy(), demand.terminatesOn(), demand.sentOn());
            } else if (transfer.isPositive()) {
                run.say("letters.transfer", id, transfer, demand.payBy());
            }
            demand.toBeDebited()
                    .forEach(line -> run.say("letters.retry", id, line.amount(), requireNonNull(line.debitDate())));
        } else if (content instanceof Receipt receipt) {
            run.say(
                    receipt.firstNo() == null ? "letters.receipt" : "letters.reissue",
                    id,
                    receipt.amount(),
                    receipt.receivedOn());
            if (receipt.stamped()) {
                run.say("letters.stamp");
            }
        } else if (content instanceof ChargeInvoice invoice) {
            run.say("letters.invoice", id, invoice.entryId(), invoice.amount(), invoice.tax());
        }
    }
}
