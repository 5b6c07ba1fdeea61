package kenshin.reconciliation;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Invoices;
import kenshin.core.Counts;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.intake.PriceStore;
import kenshin.ledger.ClosedMonths;
import kenshin.reconciliation.audit.AuditCheck;
import kenshin.reconciliation.audit.Auditor;
import kenshin.reconciliation.audit.FindingKind;
import kenshin.reconciliation.audit.Worksheet;
import kenshin.reconciliation.report.ReportFiles;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Notice;
import kenshin.store.Notice.Level;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import kenshin.store.StaleOutputs.Kind;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Checks a month and writes its report. */
@Component
public final class Reconciliation {
    private static final Table VERDICTS = new Table(
            "month_verdict", "report_month, checked_on, every_check, differences, difference_sen, open_points");
    private static final int DIFFERENCES_TOLD_OF_EACH_KIND = 3;

    private final Home home;
    private final Database database;
    private final PriceStore prices;
    private final Invoices invoices;
    private final StaleOutputs stale;

    Reconciliation(Database database, PriceStore prices, Home home, Invoices invoices, StaleOutputs stale) {
        this.home = home;
        this.database = database;
        this.prices = prices;
        this.invoices = invoices;
        this.stale = stale;
    }

    /** Runs every check. It refuses a database that has never been offered a file. */
    public void reconcile(Run run, YearMonth month) {
        if (database.number("select count(*) from input_file") == 0) {
            throw new RefusedException("reconciliation.no_books", home.root());
        }
        Auditor auditor = new Auditor(database, prices, home, run, Set.of());
        auditor.audit(month, AuditCheck.every(), sheet -> {
            MonthVerdict verdict = conclude(run, sheet, auditor, true);
            for (FindingKind kind : FindingKind.values()) {
                long count = sheet.findings().countOf(kind::equals);
                if (count > 0 && !kind.isDifference()) {
                    run.say("reconciliation.open_point", kind.label().in(run.language()), Counts.grouped(count));
                }
            }
            return verdict;
        });
    }

    /**
     * The months that have changed since their reports were written, and those that were out of balance. Only a month
     * with a difference gets the slowest checks, so that no night passes what {@link #reconcile} has failed.
     */
    public void reconcileChanged(Run run) {
        Set<YearMonth> changed = stale.subjects(Kind.RECONCILIATION).stream()
                .map(YearMonth::parse)
                .collect(Collectors.toSet());
        Set<YearMonth> inFull = Stream.concat(
                        verdicts().stream()
                                .filter(verdict -> !verdict.isSound())
                                .map(MonthVerdict::month),
                        stale.subjects(Kind.FULL_RECONCILIATION).stream().map(YearMonth::parse))
                .collect(Collectors.toSet());
        Set<YearMonth> months = new TreeSet<>(changed);
        months.addAll(inFull);
        if (months.isEmpty()) {
            return;
        }
        Auditor auditor = new Auditor(database, prices, home, run, changed);
        for (YearMonth month : months) {
            boolean passed = !inFull.contains(month)
                    && auditor.audit(
                            month,
                            AuditCheck.nightly(),
                            sheet -> sheet.isSound()
                                    && conclude(run, sheet, auditor, false).isSound());
            if (!passed) {
                auditor.audit(month, AuditCheck.every(), sheet -> conclude(run, sheet, auditor, false));
            }
        }
    }

    /**
     * Runs every check on every month that has a reading, an invoice or a posting, and writes nothing. The run is told
     * of differences, as errors. No other run may be writing meanwhile.
     *
     * @param withBankFiles false for a database whose home does not have its out/debit/
     */
    public List<MonthVerdict> checkEveryMonth(Run run, boolean withBankFiles) {
        Auditor auditor = new Auditor(database, prices, home, run, Set.of());
        Set<YearMonth> months = new TreeSet<>(auditor.postingMonths());
        months.addAll(invoices.months());
        months.addAll(database.list("select distinct filed_month from reading", row -> row.month("filed_month")));
        Set<AuditCheck> checks =
                withBankFiles ? AuditCheck.every() : EnumSet.complementOf(EnumSet.of(AuditCheck.BANK_FILES));
        return check(run, auditor, months, checks);
    }

    /**
     * Runs every check on a calendar month, on the earlier ones that closing it would lock too, and on the billing months to
     * which they have posted. It writes nothing. The run is told of differences, as errors.
     */
    @API(status = INTERNAL)
    public boolean isFitToClose(Run run, YearMonth month) {
        Auditor auditor = new Auditor(database, prices, home, run, Set.of());
        List<YearMonth> closed = new ClosedMonths(database).all();
        NavigableSet<YearMonth> months = new TreeSet<>(Set.of(month));
        auditor.postingMonths().stream()
                .filter(earlier -> earlier.isBefore(month) && closed.stream().allMatch(earlier::isAfter))
                .forEach(months::add);
        months.addAll(database.list(
                "select distinct billing_month from ledger_entry where posted_on between ? and ? and billing_month is not null",
                row -> row.month("billing_month"),
                months.first().atDay(1),
                month.atEndOfMonth()));
        return check(run, auditor, months, AuditCheck.every()).stream().allMatch(MonthVerdict::isSound);
    }

    /** How each month's last reconciliation ended, the latest month first. */
    public List<MonthVerdict> verdicts() {
        return database.list(
                "select * from month_verdict order by report_month desc",
                row -> new MonthVerdict(
                        row.month("report_month"),
                        row.date("checked_on"),
                        row.flag("every_check"),
                        row.number("differences"),
                        row.yen("difference_sen"),
                        row.number("open_points")));
    }

    /** Where the month's page is, once it has been reconciled. It needs no other file. */
    public Path reportOf(YearMonth month) {
        return ReportFiles.pageOf(home, month);
    }

    private static List<MonthVerdict> check(Run run, Auditor auditor, Set<YearMonth> months, Set<AuditCheck> checks) {
        return months.stream()
                .map(month -> auditor.audit(month, checks, sheet -> {
                    if (!sheet.isSound()) {
                        tell(run, sheet);
                    }
                    return verdictOn(sheet);
                }))
                .toList();
    }

    private static MonthVerdict verdictOn(Worksheet sheet) {
        return new MonthVerdict(
                sheet.month(),
                sheet.today(),
                sheet.runsEveryCheck(),
                sheet.differences(),
                sheet.difference(),
                sheet.openPoints());
    }

    /** The verdict counts whether or not its report can be written. If it cannot, the next night does the month again. */
    private MonthVerdict conclude(Run run, Worksheet sheet, Auditor auditor, boolean listTables) {
        MonthVerdict verdict = verdictOn(sheet);
        boolean written = new ReportFiles(home, sheet, run).write(listTables);
        database.inTransaction(() -> {
            database.update("delete from month_verdict where report_month = ?", verdict.month());
            database.insert(
                    VERDICTS,
                    sheet.isVacant() ? List.<MonthVerdict>of() : List.of(verdict),
                    each -> Values.of(
                            each.month(),
                            each.checkedOn(),
                            each.everyCheck(),
                            each.differences(),
                            each.difference(),
                            each.openPoints()));
            auditor.keepTotals();
            stale.unmark(Kind.RECONCILIATION, verdict.month().toString());
            stale.unmark(Kind.FULL_RECONCILIATION, verdict.month().toString());
            if (!written) {
                stale.mark(
                        verdict.everyCheck() ? Kind.FULL_RECONCILIATION : Kind.RECONCILIATION,
                        List.of(verdict.month()));
            }
        });
        tell(run, sheet);
        return verdict;
    }

    private static void tell(Run run, Worksheet sheet) {
        MonthVerdict verdict = verdictOn(sheet);
        Message summary = sheet.isVacant() ? Message.of("reconciliation.vacant", sheet.month()) : verdict.summary();
        run.tell(new Notice(verdict.isSound() ? Level.INFO : Level.ERROR, "", summary));
        for (FindingKind kind : FindingKind.values()) {
            if (kind.isDifference()) {
                sheet.findings().firstOf(kind).stream()
                        .limit(DIFFERENCES_TOLD_OF_EACH_KIND)
                        .forEach(finding -> run.tell(
                                new Notice(Level.ERROR, finding.subject().name(), finding.message())));
            }
        }
    }
}
