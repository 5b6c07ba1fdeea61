package kenshin.collection.refund;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.ledger.Entry;
import kenshin.ledger.Party;
import kenshin.ledger.Payouts;
import kenshin.ledger.Subledger;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** What operators say of a refund file: that it has gone to the bank, that it has not after all, or that it never will. */
@API(status = API.Status.INTERNAL)
@Component
public record RefundDispatches(RefundFiles files, Payouts payouts) {
    public List<Change> plan(Run run, String retailerId, LocalDate date, RefundFile.Status wanted, String reason) {
        RefundFile file = files.latest(retailerId, date)
                .orElseThrow(() -> new RefusedException("refund.no_file", retailerId, date));
        if (file.status() == wanted) {
            return List.of();
        }
        if (file.status() == RefundFile.Status.WITHDRAWN) {
            throw new RefusedException("refund.is_withdrawn", file.name(), "REV-" + file.entryIdOf("CONTRACT"));
        }
        Runnable mark = () -> files.mark(file, wanted);
        return List.of(
                switch (wanted) {
                    case SENT -> new Change("refund-sent", file.name(), Message.of("refund.sent", file.name()), mark);
                    case WRITTEN -> {
                        requireNoneReturned(file);
                        yield new Change(
                                "refund-undo-sent", file.name(), Message.of("refund.sent_undone", file.name()), mark);
                    }
                    case WITHDRAWN -> withdrawal(run, file, reason);
                });
    }

    /** The id of the entry to undo when the bank has returned a member's refund of that day. */
    public String returnedEntry(String contractId, LocalDate date) {
        return files.of(List.of(contractId)).stream()
                .map(RefundFiles.Filed::file)
                .filter(file -> file.date().equals(date) && file.status() != RefundFile.Status.WITHDRAWN)
                .findFirst()
                .orElseThrow(() -> new RefusedException("refund.not_in_file", contractId, date))
                .entryIdOf(contractId);
    }

    /** To undo a refund whose file can still be sent would let its credit be paid twice. */
    public void requireUndoable(Entry entry) {
        for (RefundFiles.Filed filed : files.of(List.of(entry.party().contractId()))) {
            RefundFile file = filed.file();
            if (file.status() == RefundFile.Status.WRITTEN
                    && entry.id()
                            .replaceFirst("^(REV-)+", "")
                            .equals(file.entryIdOf(filed.refund().contractId()))) {
                throw new RefusedException("refund.not_sent_yet", file.name(), file.date(), file.retailerId());
            }
        }
    }

    /** A payment can be reversed, unmatched or cancelled after its credit has gone into a file that can still be stopped. */
    public void warnOfLostCredits(Run run) {
        files.all().stream()
                .filter(file -> file.status() == RefundFile.Status.WRITTEN)
                .forEach(file -> forEachEntry(file, (book, refund) -> {
                    Yen lost = Yen.sum(book.debtsOf(refund), debt -> debt.item().amount());
                    if (lost.isPositive()) {
                        run.warn(
                                "refund.credit_lost",
                                file.name(),
                                book.party().contractId(),
                                lost,
                                file.date(),
                                file.retailerId());
                    }
                }));
    }

    private Change withdrawal(Run run, RefundFile file, String reason) {
        if (file.status() == RefundFile.Status.SENT) {
            throw new RefusedException("refund.is_sent", file.name(), file.date(), file.retailerId());
        }
        return new Change(
                "refund-withdraw",
                file.name() + " " + file.total(),
                Message.of("refund.withdrawn", file.name(), file.records(), file.total()),
                () -> {
                    files.forEachPage(
                            file,
                            page -> payouts.takeBack(
                                    page.stream()
                                            .map(refund -> new Party(file.retailerId(), refund.contractId()))
                                            .toList(),
                                    file.date(),
                                    file.edition(),
                                    reason,
                                    run.today()));
                    files.mark(file, RefundFile.Status.WITHDRAWN);
                });
    }

    private void requireNoneReturned(RefundFile file) {
        forEachEntry(file, (book, refund) -> {
            if (book.standing(refund).isEmpty()) {
                throw new RefusedException(
                        "refund.has_returned",
                        file.name(),
                        book.lastWordOn(refund).id());
            }
        });
    }

    private void forEachEntry(RefundFile file, BiConsumer<Subledger, Entry> action) {
        files.forEachPage(
                file,
                page -> payouts.subledgers()
                        .of(page.stream().map(Refund::contractId).toList())
                        .forEach(book -> book.find(file.entryIdOf(book.party().contractId()))
                                .ifPresent(refund -> action.accept(book, refund))));
    }
}
