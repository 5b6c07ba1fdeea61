package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Set;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Reversals;
import kenshin.ledger.Subledger;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Takes back one late fee, entry of late interest, penalty or one-off charge (免除), and no other debt. */
@API(status = INTERNAL)
public record Waive(String item) implements Act {
    private static final Set<EntryKind> WAIVABLE =
            Set.of(EntryKind.LATE_FEE, EntryKind.LATE_INTEREST, EntryKind.ONE_OFF_CHARGE, EntryKind.PENALTY);

    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        MemberBooks books = new MemberBooks(workspace, run);
        Entry named = books.entryNamed(item);
        if (named.kind() == EntryKind.INVOICE) {
            throw new RefusedException("acts.is_an_invoice", named.id());
        }
        if (!appliesTo(named)) {
            throw new RefusedException("acts.waive.not_a_charge", named.id());
        }
        Subledger book = books.of(named);
        return book.standing(named).stream()
                .map(charge -> {
                    tellWhatBecomesOf(books, book, charge);
                    Mailing.tellOfVoidLetters(books, book, charge);
                    Entry waiver = charge.opposite(EntryKind.WAIVER, run.today(), reason);
                    return new Change(
                            "waive",
                            named.party().contractId() + " " + named.id() + " " + named.owed(),
                            Message.of(
                                    "acts.waive.done", named.id(), named.party().contractId(), named.owed()),
                            () -> workspace.get(Reversals.class).takeBack(book, charge, waiver, run.today()));
                })
                .toList();
    }

    public static boolean appliesTo(Entry entry) {
        return WAIVABLE.contains(entry.kind()) && entry.owed().isPositive();
    }

    /** Of a debt that is about to be taken back. */
    static void tellWhatBecomesOf(MemberBooks books, Subledger book, Entry debt) {
        books.notAtTheBank(book.debtsOf(debt), "acts.taken_back_at_the_bank");
        Yen settled = debt.owed()
                .minus(Yen.sum(book.debtsOf(debt), open -> open.item().amount()));
        Yen writtenOff = Yen.sum(
                book.setOffs().stream()
                        .filter(setOff -> book.itemIdsOf(debt)
                                        .contains(setOff.item().entryId())
                                && book.find(setOff.creditId()).orElseThrow().kind() == EntryKind.WRITE_OFF)
                        .toList(),
                setOff -> setOff.item().amount());
        if (writtenOff.isPositive()) {
            books.run().say("acts.lessens_loss", writtenOff);
        }
        if (settled.compareTo(writtenOff) > 0) {
            books.run().say("acts.becomes_credit", settled.minus(writtenOff));
        }
    }
}
