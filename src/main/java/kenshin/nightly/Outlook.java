package kenshin.nightly;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;
import kenshin.collection.DebitFile;
import kenshin.collection.Requests;
import kenshin.core.BankCalendar;
import kenshin.intake.PriceStore;
import kenshin.store.Database;
import kenshin.store.Run;
import kenshin.tariff.PaymentTerms;
import kenshin.tariff.PriceBook;
import org.springframework.stereotype.Component;

/** Warns of what has not happened: a late reading file or bank result, holds near a cut-off, and a rebill left half done. */
@Component
public final class Outlook {
    /** A 検針日 may move by five days, and its file takes a few more. */
    private static final int DAYS_OF_GRACE_FOR_READINGS = 8;

    private static final int BANK_DAYS_OF_GRACE_FOR_RESULTS = 5;
    private static final int DAYS_OF_NOTICE_OF_A_CUT_OFF = 7;

    /** A missing file shows in any few of its supply points, so a night need not look at them all. */
    private static final int SAMPLE = 40;

    private static final String UNREAD = """
            select count(*) as expected, sum(case when exists (select 1 from reading r
                where r.supply_point = i.supply_point and r.period_start >= i.reading_date) then 0 else 1 end) as missing
            from (select supply_point, contract_id, reading_date from invoice where reading_date = ? limit ?) i
            where not exists (select 1 from contract_term t where t.contract_id = i.contract_id and t.end_date = i.reading_date)""";

    private final Database database;
    private final PriceStore prices;
    private final Requests requests;
    private final Runs runs;

    private record Unread(long expected, long missing) {}

    Outlook(Database database, PriceStore prices, Requests requests, Runs runs) {
        this.database = database;
        this.prices = prices;
        this.requests = requests;
        this.runs = runs;
    }

    public void warn(Run run) {
        PriceBook book = prices.book();
        lateReadings(run);
        nearCutOffs(run, book);
        overdueResults(run, book.calendar());
        unfinishedRebills(run);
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
        LocalDate latest = run.today().minusDays(DAYS_OF_GRACE_FOR_READINGS).minusMonths(1);
        for (LocalDate before = latest.minusMonths(1); !before.isAfter(latest); before = before.plusDays(1)) {
            Unread sample = unread(before, SAMPLE);
            if (sample.missing() * 2 > sample.expected()) {
                Unread all = unread(before, Integer.MAX_VALUE);
                run.warn("nightly.readings_late", before, all.missing(), all.expected());
            }
        }
    }

    private Unread unread(LocalDate lastRead, int limit) {
        return database.find(UNREAD, row -> new Unread(row.number("expected"), row.number("missing")), lastRead, limit)
                .orElseThrow();
    }

    private void nearCutOffs(Run run, PriceBook book) {
        Map<String, Map<YearMonth, Long>> held = new TreeMap<>();
        database.forEach(
                """
                select filed_month, plan, count(*) as held from (
                    select r.filed_month, (select max(t.plan) from contract_term t where t.supply_point = p.supply_point) as plan
                    from pending_reading p left join reading r on r.reading_id = p.reading_id where p.hold_reason is not null) h
                where plan is not null group by filed_month, plan""",
                row -> book.tariffs()
                        .retailerOfPlan(row.text("plan"))
                        .ifPresent(retailer -> held.computeIfAbsent(retailer.id(), id -> new TreeMap<>())
                                .merge(row.month("filed_month"), row.number("held"), Long::sum)));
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

    private void overdueResults(Run run, BankCalendar calendar) {
        LocalDate latest = calendar.bankDaysBefore(run.today(), BANK_DAYS_OF_GRACE_FOR_RESULTS);
        for (DebitFile file : requests.unanswered()) {
            if (file.day().date().isBefore(latest)) {
                run.warn("nightly.result_overdue", file.name(), file.day().date());
            }
        }
    }
}
