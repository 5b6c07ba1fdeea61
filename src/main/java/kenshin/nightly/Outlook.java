package kenshin.nightly;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kenshin.billing.ReadingCalendar;
import kenshin.collection.DebitFile;
import kenshin.collection.Requests;
import kenshin.collection.konbini.StorePayments;
import kenshin.collection.transfer.BankLines;
import kenshin.core.BankCalendar;
import kenshin.intake.Backlog;
import kenshin.intake.PriceStore;
import kenshin.store.Count;
import kenshin.store.HomeMode;
import kenshin.store.Run;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.PriceBook;
import kenshin.tariff.ReadingSchedule;
import org.springframework.stereotype.Component;

/** Warns of what has not happened: a late reading file or bank result, holds near a cut-off, and a rebill left half done. */
@Component
public final class Outlook {
    /** A 検針日 may move by five days, and its file takes a few more. */
    private static final int DAYS_OF_GRACE_FOR_READINGS = 8;

    private static final int DAYS_OF_GRACE_AFTER_A_SCHEDULED_DATE = 4;
    private static final int BANK_DAYS_OF_GRACE_FOR_RESULTS = 5;
    private static final int DAYS_OF_NOTICE_OF_A_CUT_OFF = 7;

    private final ReadingCalendar calendar;
    private final Backlog backlog;
    private final PriceStore prices;
    private final Requests requests;
    private final Runs runs;
    private final HomeMode mode;
    private final BankLines bankLines;
    private final StorePayments stores;

    Outlook(
            ReadingCalendar calendar,
            Backlog backlog,
            PriceStore prices,
            Requests requests,
            Runs runs,
            HomeMode mode,
            BankLines bankLines,
            StorePayments stores) {
        this.stores = stores;
        this.mode = mode;
        this.bankLines = bankLines;
        this.calendar = calendar;
        this.backlog = backlog;
        this.prices = prices;
        this.requests = requests;
        this.runs = runs;
    }

    public void warn(Run run) {
        PriceBook book = prices.book();
        lateReadings(run);
        if (!mode.isTrial()) {
            nearCutOffs(run, book);
        }
        overdueResults(run, book.calendar());
        stores.warnOfUnconfirmed(run);
        unfinishedRebills(run);
        unmatchedTransfers(run);
    }

    private void unmatchedTransfers(Run run) {
        BankLines.Waiting waiting = bankLines.waiting();
        if (waiting.lines() > 0) {
            run.count(Count.TRANSFERS_UNMATCHED, waiting.lines());
            run.warn("nightly.transfers_waiting", waiting.lines(), waiting.inSuspense());
        }
    }

    /** A night makes good every other run that stopped, but only a person may correct invoices. */
    private void unfinishedRebills(Run run) {
        runs.unfinished().stream()
                .filter(stopped -> stopped.task().command() == Task.Command.REBILL)
                .forEach(stopped -> run.warn(
                        "nightly.rebill_unfinished",
                        stopped.id(),
                        stopped.task().commandLine()));
    }

    private void lateReadings(Run run) {
        YearMonth now = YearMonth.from(run.today());
        List<ReadingSchedule.Entry> schedule = calendar.districts().followed(now.minusMonths(3), now.plusMonths(1));
        lateByTheSchedule(run, schedule);
        LocalDate latest = run.today().minusDays(DAYS_OF_GRACE_FOR_READINGS).minusMonths(1);
        for (LocalDate before = latest.minusMonths(1); !before.isAfter(latest); before = before.plusDays(1)) {
            YearMonth next = YearMonth.from(before).plusMonths(1);
            calendar.mostlyUnreadSince(
                            before,
                            schedule.stream()
                                    .filter(entry -> entry.month().equals(next))
                                    .toList())
                    .ifPresent(late ->
                            run.warn("nightly.readings_late", late.lastRead(), late.missing(), late.expected()));
        }
    }

    private void lateByTheSchedule(Run run, List<ReadingSchedule.Entry> schedule) {
        LocalDate latest = run.today().minusDays(DAYS_OF_GRACE_AFTER_A_SCHEDULED_DATE);
        for (ReadingSchedule.Entry entry : schedule) {
            LocalDate date = entry.readingDate();
            if (!date.isAfter(latest) && !date.isBefore(latest.minusMonths(1))) {
                calendar.mostlyUnreadOn(entry)
                        .ifPresent(late -> run.warn(
                                "clauses.readings_late",
                                entry.area(),
                                entry.district(),
                                date,
                                late.unread(),
                                late.due()));
            }
        }
    }

    private void nearCutOffs(Run run, PriceBook book) {
        Map<String, Map<YearMonth, Long>> held = new TreeMap<>();
        for (Backlog.HeldOnPlan some : backlog.heldByPlan()) {
            book.tariffs()
                    .retailerOfPlan(some.planId())
                    .ifPresent(retailer -> held.computeIfAbsent(retailer.id(), id -> new TreeMap<>())
                            .merge(some.month(), some.count(), Long::sum));
        }
        held.forEach((retailerId, months) -> months.forEach((month, count) -> {
            PaymentTerms terms =
                    book.tariffs().retailer(retailerId).orElseThrow().payment();
            LocalDate cutOff = terms.cutOff(terms.debitDate(month, book.calendar()), book.calendar());
            if (run.today().isBefore(cutOff)
                    && !run.today().plusDays(DAYS_OF_NOTICE_OF_A_CUT_OFF).isBefore(cutOff)) {
                run.warn("nightly.cut_off_near", retailerId, month, cutOff, count);
            }
        }));
    }

    private void overdueResults(Run run, BankCalendar bankDays) {
        LocalDate latest = bankDays.bankDaysBefore(run.today(), BANK_DAYS_OF_GRACE_FOR_RESULTS);
        for (DebitFile file : requests.unanswered()) {
            if (file.day().date().isBefore(latest)) {
                run.warn("nightly.result_overdue", file.name(), file.day().date());
            }
        }
    }
}
