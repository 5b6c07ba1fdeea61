package kenshin.desk;

import java.util.ArrayList;
import java.util.List;
import kenshin.collection.refund.RefundDispatches;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.collection.transfer.Ground;
import kenshin.collection.transfer.KnownPayers;
import kenshin.collection.transfer.LinePostings;
import kenshin.collection.transfer.LinePostings.Move;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.Entry;
import kenshin.ledger.TypedPayments;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/**
 * Has a line of the bank's that was matched or set aside wait again, and forgets its payer's name.
 *
 * @param nameOnly whether the line stays as it is
 */
@API(status = API.Status.INTERNAL)
public record UnmatchTransfer(String lineId, boolean nameOnly) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        BankLine line = MatchTransfer.lineNamed(workspace, lineId);
        List<Change> changes = new ArrayList<>();
        if (!nameOnly && !line.standing().waits()) {
            tellWhoLoses(new MemberBooks(workspace, run), line);
            List<BankLine> reopened = line.ground() == Ground.CANCELLED
                    ? List.of(
                            line, MatchTransfer.lineNamed(workspace, line.fate().partner()))
                    : List.of(line);
            reopened.forEach(each -> changes.add(reopening(workspace, run, each, reason)));
        }
        KnownPayers known = workspace.get(KnownPayers.class);
        if (known.knows(line) && (nameOnly || !changes.isEmpty())) {
            changes.add(new Change(
                    "forget-payer",
                    line.id(),
                    Message.of("transfer.forgotten", line.payer().name()),
                    () -> known.forget(line)));
        }
        return changes;
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(RefundDispatches.class).warnOfLostCredits(run);
    }

    /** For {@code reverse}: a line's entries follow the line, so one that stands is undone by unmatching that. */
    static List<Change> insteadOfReversing(MemberBooks books, Entry entry, boolean toAnother, String reason) {
        String lineId = BankLine.idBehind(entry.id()).orElseThrow();
        if (toAnother || !entry.owed().negate().isPositive()) {
            throw new RefusedException("transfer.follows_its_line", entry.id(), lineId);
        }
        return books.of(entry).standing(entry).isEmpty()
                ? List.of()
                : new UnmatchTransfer(lineId, false).plan(books.workspace(), books.run(), reason);
    }

    /** For {@code reverse}: once a typed payment is undone, the line that gave way to it is posted nowhere. */
    static List<Change> ofLinesThatRestOn(MemberBooks books, Entry entry, String reason) {
        return books.workspace().get(BankLines.class).typedAs(List.of(TypedPayments.firstIdOf(entry))).stream()
                .map(line -> reopening(books.workspace(), books.run(), line, reason))
                .toList();
    }

    static void tellWhoLoses(MemberBooks books, BankLine line) {
        for (Entry share : books.workspace().get(LinePostings.class).sharesOf(line)) {
            books.run()
                    .say(
                            "transfer.taken_from",
                            share.party().contractId(),
                            share.owed().negate());
            Mailing.tellOfVoidLetters(books, books.of(share), share);
        }
    }

    private static Change reopening(Workspace workspace, Run run, BankLine line, String reason) {
        return new Change(
                "unmatch",
                line.id() + " " + line.amount(),
                Message.of("transfer.unmatched", line.id(), line.amount()),
                () -> workspace.get(LinePostings.class).move(run, List.of(waitingAgain(line)), reason));
    }

    /** What the ledger may have under another entry stays out of suspense. */
    private static Move waitingAgain(BankLine line) {
        return switch (line.ground()) {
            case TYPED -> Move.beside(line, Ground.PERHAPS_TYPED, line.fate().partner());
            case REPEAT -> Move.beside(line, Ground.PERHAPS_REPEAT, line.fate().partner());
            case REMITTANCE -> Move.to(line, Ground.PERHAPS_REMITTANCE);
            default -> Move.to(line, line.amount().isPositive() ? Ground.TAKEN_BACK : Ground.CANCELLATION);
        };
    }
}
