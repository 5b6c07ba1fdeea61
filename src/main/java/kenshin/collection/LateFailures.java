package kenshin.collection;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kenshin.collection.ResultCorrections.LateReceipt;
import kenshin.formats.zengin.ResultCode;
import kenshin.intake.PriceStore;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.DueDates;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.ItemMoves.Rescheduling;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.Party;
import kenshin.ledger.Reversals;
import kenshin.ledger.SetOffs;
import kenshin.ledger.Settlement;
import kenshin.ledger.Statements.Debt;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.store.Run;
import kenshin.tariff.Retailer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Puts right a debit that a later result calls not collected: its receipt, its items' count of failures, its retry and its fee. */
@Component
record LateFailures(
        PriceStore prices,
        DebitSchedule schedule,
        Requests requests,
        Editions editions,
        ResultCorrections corrections,
        Subledgers subledgers,
        Settlements settlements,
        Reversals reversals,
        OpenItems openItems,
        SetOffs setOffs,
        LateFees lateFees,
        LeftOutItems leftOut) {

    /** A retry whose file is being held back past its cut-off, perhaps by this very result, takes more debits too. */
    Retries retriesAfter(DebitDay day, LocalDate today) {
        Retailer retailer = prices.tariffs().retailer(day.retailerId()).orElseThrow();
        DueDates dueDates = schedule.openDates(prices.book().calendar(), today);
        return dueDates.plannedRetryAfter(retailer, day.date())
                .filter(date -> date.isAfter(today)
                        && requests.waiting(retailer.id()).contains(new DebitDay(retailer.id(), date)))
                .map(date -> new Retries(retailer, dueDates, date))
                .orElseGet(() -> Retries.after(day.date(), retailer, dueDates));
    }

    void post(Run run, Edition edition, CorrectedDebit correction, Retries retries, String reason) {
        new OneDebit(this, run, edition, correction, retries, reason).post();
    }

    /** Each step reads the member's subledger afresh, since the one before has changed it. */
    private record OneDebit(
            LateFailures with, Run run, Edition edition, CorrectedDebit correction, Retries retries, String reason) {
        void post() {
            if (correction.before() != ResultCode.COLLECTED) {
                recount(correction.before());
                return;
            }
            Optional<LateReceipt> late = with.corrections.lateReceiptsOf(List.of(party().contractId())).stream()
                    .filter(receipt -> receipt.day().equals(edition.day()) && receipt.edition() == edition.number())
                    .reduce((earlier, later) -> later);
            String id = late.map(LateReceipt::entryId)
                    .orElse(EntryKind.DEBIT_COLLECTED.idFor(edition.day().cause(party().contractId())));
            Subledger book = book();
            Optional<Entry> receipt = book.find(id).flatMap(book::standing);
            if (receipt.isEmpty()) {
                run.say("bankfile.reversed_before", party().contractId(), id);
            } else if (late.isEmpty() && receipt.get().id().equals(id)) {
                failForTheFirstTime(book, receipt.get());
            } else {
                reverse(book, receipt.get(), retries::asItWas);
                if (fails() || edition.isWithdrawn()) {
                    with.lateFees.restore(run, party(), date(), itemIds(), retries, reason);
                }
                late.ifPresent(undone -> recount(undone.before()));
            }
            debts().forEach(debt -> run.say(
                    "bankfile.open_again",
                    party().contractId(),
                    debt.item().amount(),
                    debt.standing().in(run.language())));
        }

        /** As if the first result had said so. */
        private void failForTheFirstTime(Subledger book, Entry receipt) {
            Set<String> old = book.itemIds();
            reverse(
                    book,
                    receipt,
                    item -> new Rescheduling(
                            item, fails() && !item.isDeferred() ? retries.failed(item) : retries.putOff(item)));
            if (!fails()) {
                return;
            }

            Subledger now = book();
            List<OpenItem> reopened = Stream.concat(
                            now.debts().stream().map(Debt::item),
                            now.setOffs().stream().map(Settlement::item))
                    .filter(item -> !old.contains(item.entryId())
                            && item.failures() > 0
                            && !item.dueDate().isAfter(date()))
                    .toList();
            charge(reopened);
            retries.dueDates()
                    .plannedRetryAfter(retries.retailer(), date())
                    .ifPresent(planned -> with.leftOut.note(
                            new DebitDay(party().retailerId(), planned),
                            reopened.stream()
                                    .filter(item -> item.debitDate() != null
                                            && item.debitDate().isAfter(planned))
                                    .map(item -> new Rescheduling(item, item))
                                    .toList()));
        }

        /** Between a failure and a debit that we stopped. Nobody fails by a file that was withdrawn. */
        private void recount(@Nullable ResultCode before) {
            if (edition.isWithdrawn() || CorrectedDebit.isFailure(before) == fails()) {
                return;
            }
            Subledger book = book();
            List<Debt> debts = debts().stream()
                    .filter(debt -> !fails() || couldFail(book, debt.item()))
                    .toList();
            List<OpenItem> items = debts.stream()
                    .map(debt -> fails()
                            ? retries.withFailure(debt.item(), debt.atBank())
                            : retries.withoutFailure(debt.item(), debt.atBank(), date()))
                    .toList();
            with.openItems.reschedule(items);
            if (!fails()) {
                with.lateFees.takeBack(run, party(), date(), itemIds(), reason);
            } else if (with.lateFees.feesOn(party(), date(), itemIds()).isEmpty()) {
                charge(items);
            } else {
                with.lateFees.restore(run, party(), date(), itemIds(), retries, reason);
            }
            with.setOffs.againstTransfers(run.today());
        }

        /** A member who has been given until a later day has not failed on this one. */
        private boolean couldFail(Subledger book, OpenItem item) {
            return item.debitDate() != null
                    && book.deferredTo(item.entryId()).filter(date()::isBefore).isEmpty();
        }

        /** The money never came, so the reversal bears the debit's own date. */
        private void reverse(Subledger book, Entry receipt, Function<OpenItem, Rescheduling> reopening) {
            List<Rescheduling> reopened = with.settlements.of(List.of(book)).stream()
                    .filter(each -> each.creditId().equals(receipt.id()))
                    .map(each -> reopening.apply(each.item()))
                    .toList();
            with.reversals.withdraw(
                    book, receipt, receipt.opposite(EntryKind.REVERSAL, date(), reason), reopened, run.today());
        }

        private void charge(List<OpenItem> items) {
            with.lateFees.charge(
                    edition.day(),
                    items.stream().filter(item -> item.debitDate() == null).toList(),
                    retries.retailer().payment().lateFee(),
                    run.today());
            with.setOffs.againstTransfers(run.today());
        }

        private List<Debt> debts() {
            Set<String> ids = itemIds();
            return book().debts().stream()
                    .filter(debt -> ids.contains(debt.item().entryId()))
                    .toList();
        }

        private Set<String> itemIds() {
            return with.editions.itemsOf(edition, List.of(book())).getOrDefault(party(), Set.of());
        }

        private Subledger book() {
            return with.subledgers.of(party());
        }

        private boolean fails() {
            return CorrectedDebit.isFailure(correction.after());
        }

        private Party party() {
            return correction.party();
        }

        private LocalDate date() {
            return edition.day().date();
        }
    }
}
