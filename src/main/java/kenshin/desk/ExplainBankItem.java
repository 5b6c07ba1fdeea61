package kenshin.desk;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kenshin.collection.transfer.BankLine;
import kenshin.collection.transfer.Ground;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.statement.BankNotes;
import kenshin.reconciliation.statement.ReconcilingItem;
import kenshin.reconciliation.statement.ReconcilingItems;
import kenshin.store.Change;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Clears an item of the bank reconciliation, and posts nothing.
 *
 * @param lineId a line that is part of the item; null to say that the bank will never show what is left of it
 * @param undo whether to forget all that was said of the item
 */
@API(status = API.Status.INTERNAL)
public record ExplainBankItem(String item, @Nullable String lineId, boolean undo) implements Act {
    @Override
    public List<Change> plan(Workspace workspace, Run run, String reason) {
        BankNotes notes = workspace.get(BankNotes.class);
        ReconcilingItems items = workspace.get(ReconcilingItems.class);
        if (undo && lineId != null) {
            throw new RefusedException("statement.undo_alone");
        }
        List<ReconcilingItem> found = items.named(item, run.today());
        if (found.isEmpty()) {
            throw new RefusedException("statement.no_item", item);
        }
        ReconcilingItem first = found.get(0);
        if (undo) {
            return notes.all().containsKey(item)
                    ? List.of(change(
                            workspace,
                            run,
                            first,
                            "undone",
                            Message.of("statement.forgotten", item),
                            () -> notes.remove(item)))
                    : List.of();
        }
        if (lineId != null) {
            return tie(workspace, run, first, MatchTransfer.lineNamed(workspace, lineId));
        }
        return found.stream()
                .filter(each -> each.verdict() != ReconcilingItem.Verdict.NOTHING || each.openSen() != 0)
                .map(each -> {
                    Yen open = new Yen(each.openSen());
                    return change(
                            workspace,
                            run,
                            each,
                            open.toString(),
                            Message.of("statement.explained", item, open),
                            () -> notes.add(new BankNotes.BankNote(item, each.retailer(), "", open.sen())));
                })
                .toList();
    }

    @Override
    public boolean needsAnOpenMonth() {
        return false;
    }

    private List<Change> tie(Workspace workspace, Run run, ReconcilingItem first, BankLine line) {
        BankNotes notes = workspace.get(BankNotes.class);
        Optional<BankNotes.BankNote> earlier = notes.all().values().stream()
                .flatMap(List::stream)
                .filter(note -> note.lineId().equals(line.id()))
                .findFirst();
        if (earlier.isPresent() && earlier.get().item().equals(item)) {
            return List.of();
        }
        earlier.ifPresent(note -> {
            throw new RefusedException("statement.line_taken", line.id(), note.item());
        });
        if (first.nature() == ReconcilingItem.Nature.BREAK
                || !isLoose(line)
                || !workspace
                        .get(ReconcilingItems.class)
                        .shareAccounts(first.retailer(), line.source().retailerId())) {
            throw new RefusedException("statement.line_unfit", line.id(), item);
        }
        return List.of(change(
                workspace,
                run,
                first,
                line.id(),
                Message.of("statement.tied", item, line.id(), line.amount()),
                () -> notes.add(new BankNotes.BankNote(item, first.retailer(), line.id(), 0))));
    }

    /** Whether it is on a statement and outside the ledger, and so can be part of an item. */
    public static boolean isLoose(BankLine line) {
        return line.sightings().containsKey(BankReport.Form.STATEMENT)
                && Set.of(Ground.REMITTANCE, Ground.PAID_OUT, Ground.NO_PAYER, Ground.NO_MEMBER)
                        .contains(line.ground());
    }

    private Change change(
            Workspace workspace, Run run, ReconcilingItem about, String detail, Message result, Runnable write) {
        return new Change("explain", item + " " + detail, result, () -> {
            write.run();
            workspace
                    .get(StaleOutputs.class)
                    .mark(
                            StaleOutputs.Kind.RECONCILIATION,
                            Stream.iterate(
                                            YearMonth.from(about.day()),
                                            month -> !month.atDay(1).isAfter(run.today()),
                                            month -> month.plusMonths(1))
                                    .toList());
        });
    }
}
