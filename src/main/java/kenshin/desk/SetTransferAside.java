package kenshin.desk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.collection.refund.RefundDispatches;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.BankLines;
import kenshin.collection.transfer.Ground;
import kenshin.collection.transfer.KnownPayers;
import kenshin.collection.transfer.LinePostings;
import kenshin.collection.transfer.LinePostings.Move;
import kenshin.collection.transfer.Standing;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.ledger.TypedPayments;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Says that waiting lines of the bank's are no new payment of a member, and takes their money out of suspense.
 *
 * @param typed the reference of the row of payments/ that has posted the line's money
 * @param cancels the line that this one takes back
 * @param remember whether the payer's later lines are set aside too
 */
@API(status = API.Status.INTERNAL)
public record SetTransferAside(
        List<String> lineIds,
        @Nullable String typed,
        @Nullable String cancels,
        boolean remember) implements SettlingAct {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        int partners = (typed == null ? 0 : 1) + (cancels == null ? 0 : 1);
        if (partners > 0 && partners + lineIds.size() + (remember ? 1 : 0) > 2) {
            throw new RefusedException("transfer.one_at_a_time");
        }
        return lineIds.stream()
                .distinct()
                .map(id -> MatchTransfer.lineNamed(workspace, id))
                .flatMap(line -> (cancels == null
                                ? aside(workspace, run, line, reason)
                                : cancel(workspace, run, line, MatchTransfer.lineNamed(workspace, cancels), reason))
                        .stream())
                .toList();
    }

    @Override
    public void followUp(Workspace workspace, Run run) {
        workspace.get(RefundDispatches.class).warnOfLostCredits(run);
    }

    private Optional<Change> aside(Workspace workspace, Run run, BankLine line, String reason) {
        Move move = typed == null
                ? plainly(line)
                : Move.beside(line, Ground.TYPED, paymentFor(workspace, run, line, typed));
        if (line.standing() == Standing.ASIDE
                && move.rememberedAs().equals(remember ? line.fate().rememberedAs() : "")
                && (typed == null || move.partner().equals(line.fate().partner()))) {
            return Optional.empty();
        }
        if (!line.standing().waits() && line.ground() != Ground.NO_MEMBER && line.ground() != Ground.NO_PAYER) {
            throw new RefusedException("transfer.decided", line.id(), line.ground());
        }
        return Optional.of(new Change(
                "set-aside",
                (line.id() + " " + line.amount() + " " + move.partner()).strip(),
                Message.of("transfer.set_aside", line.id(), line.amount(), line.title()),
                () -> workspace.get(LinePostings.class).move(run, List.of(move), reason)));
    }

    private Move plainly(BankLine line) {
        if (remember && (KnownPayers.nameOf(line).isEmpty() || !line.amount().isPositive())) {
            throw new RefusedException("transfer.no_name", line.id());
        }
        return line.ground() == Ground.PERHAPS_REPEAT
                ? Move.beside(line, Ground.REPEAT, line.fate().partner())
                : new Move(line, Ground.NO_MEMBER, "", Map.of(), remember ? KnownPayers.nameOf(line) : "");
    }

    private static String paymentFor(Workspace workspace, Run run, BankLine line, String reference) {
        MemberBooks books = new MemberBooks(workspace, run);
        Entry payment = books.entryNamed(reference);
        if (!TypedPayments.isOne(payment)
                || !payment.owed().negate().equals(line.amount())
                || !stands(books, payment)) {
            throw new RefusedException("transfer.not_that_payment", line.id(), line.amount(), payment.id());
        }
        String id = TypedPayments.firstIdOf(payment);
        workspace.get(BankLines.class).typedAs(List.of(id)).stream()
                .filter(other -> !other.id().equals(line.id()))
                .findFirst()
                .ifPresent(other -> {
                    throw new RefusedException("transfer.payment_taken", id, other.id());
                });
        return id;
    }

    /** Whether a member has it: its own, or the one to whom it was moved. */
    private static boolean stands(MemberBooks books, Entry payment) {
        Entry moved = books.workspace()
                .get(Ledger.class)
                .entries(List.of(payment.movedId()))
                .get(payment.movedId());
        return moved == null ? books.of(payment).standing(payment).isPresent() : stands(books, moved);
    }

    private static Optional<Change> cancel(
            Workspace workspace, Run run, BankLine line, BankLine original, String reason) {
        if (line.ground() == Ground.CANCELLED && line.fate().partner().equals(original.id())) {
            return Optional.empty();
        }
        if (line.amount().isPositive()
                || !original.amount().equals(line.amount().negate())
                || !original.source().account().equals(line.source().account())) {
            throw new RefusedException("transfer.does_not_cancel", line.id(), original.id());
        }
        for (BankLine each : List.of(line, original)) {
            if (each.ground() == Ground.CANCELLED) {
                throw new RefusedException("transfer.decided", each.id(), each.ground());
            }
        }
        if (original.ground() == Ground.TYPED || original.ground() == Ground.PERHAPS_TYPED) {
            run.warn(
                    "transfer.reverse_the_typed", original.id(), original.fate().partner());
        }
        LinePostings postings = workspace.get(LinePostings.class);
        UnmatchTransfer.tellWhoLoses(new MemberBooks(workspace, run), original);
        return Optional.of(new Change(
                "set-aside",
                line.id() + " " + line.amount() + " " + original.id(),
                Message.of("transfer.cancels", line.id(), original.id(), original.amount()),
                () -> postings.cancel(run, original, line, reason)));
    }
}
