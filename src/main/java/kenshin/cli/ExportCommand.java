package kenshin.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import kenshin.billing.HoldList;
import kenshin.billing.InvoiceTable;
import kenshin.billing.OpeningTotals;
import kenshin.collection.DoubleDebits;
import kenshin.collection.PastAccounts;
import kenshin.collection.konbini.StorePaymentTable;
import kenshin.collection.transfer.LineLists;
import kenshin.core.Language;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.documents.SlipList;
import kenshin.formats.table.ReportWriter;
import kenshin.ledger.Account;
import kenshin.ledger.Arrears;
import kenshin.ledger.Entry;
import kenshin.ledger.Ledger;
import kenshin.ledger.Statements;
import kenshin.ledger.TerminationNotices;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.store.Audit;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export")
final class ExportCommand extends Subcommand {
    private static final List<String> LINE_FIELDS = List.of("kind", "label", "quantity", "unit_price", "amount");
    private static final int AUDIT_PAGE = 1_000;

    @Parameters(paramLabel = "WHAT", descriptionKey = "export_what")
    private Subject subject;

    @Option(names = "--month", paramLabel = "MONTH")
    private @Nullable YearMonth month;

    @Option(names = "--as-of", paramLabel = "DATE")
    private @Nullable LocalDate asOf;

    @Option(names = "--format", paramLabel = "csv|json")
    private RecordWriter.Format format = RecordWriter.Format.CSV;

    /** Columns may be added at the end of each list, and never removed or renamed. */
    private enum Subject {
        INVOICES(String.join(",", InvoiceTable.COLUMNS)),
        HOLDS(String.join(",", HoldList.COLUMNS)),
        BALANCES("contract_id,balance"),
        JOURNAL("entry_id,posted_on,date,kind,retailer,contract_id,billing_month,account,debit,credit,memo"),
        OVERDUE("contract_id,retailer,overdue,since,days_1_30,days_31_60,days_61_90,days_over_90,earliest_termination"
                + ",liable_since,notice_no,notice_sent_on"),
        REFUNDS("contract_id,retailer,refund"),
        DEBITED_TWICE("contract_id,retailer,debit_date,entry_id,paid_twice,credit"),
        OPENING(OpeningTotals.COLUMNS),
        UNMATCHED(LineLists.UNMATCHED_COLUMNS),
        BANK_LINES(LineLists.ALL_COLUMNS),
        SLIPS(SlipList.COLUMNS),
        STORE_PAYMENTS(StorePaymentTable.COLUMNS),
        AUDIT("at,operator,action,subject,reason");

        private final String columns;

        Subject(String columns) {
            this.columns = columns;
        }

        /** As it is typed. */
        @Override
        public String toString() {
            return name().replace('_', '-');
        }
    }

    @Override
    public Integer call() {
        if (month != null
                && Set.of(Subject.OVERDUE, Subject.REFUNDS, Subject.DEBITED_TWICE, Subject.UNMATCHED, Subject.AUDIT)
                        .contains(subject)) {
            throw new RefusedException("cli.no_month_here");
        }
        if (asOf != null
                && (month != null || !Set.of(Subject.OVERDUE, Subject.BALANCES).contains(subject))) {
            throw new RefusedException("acts.no_as_of_here");
        }
        if (month == null && subject == Subject.SLIPS) {
            throw new RefusedException("konbini.month_needed");
        }
        try (Workspace workspace = session.openToRead()) {
            LocalDate pastDay = pastDayIn(workspace);
            // Not closed after a failure, so that half an export never looks like valid JSON.
            RecordWriter writer = new RecordWriter(
                    format,
                    List.of(subject.columns.split(",", -1)),
                    session.terminal().out());
            write(workspace, writer, pastDay);
            writer.close();
        }
        return ExitCode.DONE.number();
    }

    /** A business date that the books have passed asks for that day's figures, and never gets today's under its name. */
    private @Nullable LocalDate pastDayIn(Workspace workspace) {
        if (asOf != null && asOf.isAfter(session.today())) {
            throw new RefusedException("acts.as_of_in_the_future", asOf, session.today());
        }
        Optional<LocalDate> passed = session.namedDay()
                .filter(day -> month == null && workspace.get(Ledger.class).hasPostedAfter(day));
        if (subject == Subject.REFUNDS && passed.isPresent()) {
            throw new RefusedException("acts.refunds_of_the_past", passed.get());
        }
        return asOf == null ? passed.orElse(null) : asOf;
    }

    private void write(Workspace workspace, RecordWriter writer, @Nullable LocalDate pastDay) {
        switch (subject) {
            case INVOICES ->
                workspace
                        .get(InvoiceTable.class)
                        .forEach(month, (cells, bill) -> writer.row(cells, () -> Map.of("lines", linesOf(bill.get()))));
            case HOLDS ->
                workspace.get(HoldList.class).forEach(month, item -> writer.row(item.cells(Language.EN), Map::of));
            case BALANCES -> {
                BiConsumer<String, Yen> row = (contractId, balance) -> writer.row(ReportWriter.id(contractId), balance);
                if (pastDay == null) {
                    workspace.get(Statements.class).forEachBalance(month, row);
                } else {
                    workspace.get(PastAccounts.class).forEachBalance(pastDay, row);
                }
            }
            case JOURNAL ->
                workspace
                        .get(Statements.class)
                        .forEachEntry(month, (postedOn, entry) -> writeEntry(writer, postedOn, entry));
            case OVERDUE -> {
                Consumer<Arrears.Overdue> row = overdue -> writeOverdue(writer, overdue);
                if (pastDay == null) {
                    workspace.get(Arrears.class).forEachOverdue(session.today(), row);
                } else {
                    workspace.get(PastAccounts.class).forEachOverdue(pastDay, row);
                }
            }
            case REFUNDS ->
                workspace
                        .get(Arrears.class)
                        .forEachRefund(
                                session.today(),
                                (party, refund) ->
                                        writer.row(ReportWriter.id(party.contractId()), party.retailerId(), refund));
            case DEBITED_TWICE ->
                workspace
                        .get(DoubleDebits.class)
                        .forEach(excess -> writer.row(
                                ReportWriter.id(excess.party().contractId()),
                                excess.party().retailerId(),
                                excess.debitDate(),
                                excess.entryId(),
                                excess.amount(),
                                excess.credit()));
            case OPENING -> workspace.get(OpeningTotals.class).forEachRow(month, cells -> writer.row(cells, Map::of));
            case SLIPS ->
                workspace.get(SlipList.class).forEachRow(requireNonNull(month), cells -> writer.row(cells, Map::of));
            case STORE_PAYMENTS ->
                workspace.get(StorePaymentTable.class).forEachRow(month, cells -> writer.row(cells, Map::of));
            case UNMATCHED ->
                workspace
                        .get(LineLists.class)
                        .forEachUnmatched(session.today(), Language.EN, cells -> writer.row(cells, Map::of));
            case BANK_LINES -> workspace.get(LineLists.class).forEachLine(month, cells -> writer.row(cells, Map::of));
            case AUDIT -> writeAudit(writer, workspace.get(Audit.class));
        }
    }

    private static List<?> linesOf(Bill bill) {
        return bill.lines().stream()
                .map(line -> RecordWriter.fields(
                        LINE_FIELDS,
                        Arrays.asList(
                                line.kind().code(),
                                line.label().in(Language.JA),
                                line.quantity(),
                                line.unitPrice(),
                                line.amount())))
                .toList();
    }

    private static void writeEntry(RecordWriter writer, LocalDate postedOn, Entry entry) {
        for (Account account : Account.values()) {
            Yen amount = entry.amount(account);
            if (!amount.isZero()) {
                writer.row(
                        entry.id(),
                        postedOn,
                        entry.dated(),
                        entry.kind().code(),
                        entry.party().retailerId(),
                        ReportWriter.id(entry.party().contractId()),
                        entry.billingMonth(),
                        account.code(),
                        amount.isPositive() ? amount : Yen.ZERO,
                        amount.isPositive() ? Yen.ZERO : amount.negate(),
                        entry.memo());
            }
        }
    }

    private static void writeOverdue(RecordWriter writer, Arrears.Overdue overdue) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(
                ReportWriter.id(overdue.party().contractId()),
                overdue.party().retailerId(),
                overdue.amount(),
                overdue.since()));
        cells.addAll(overdue.aged());
        cells.add(overdue.earliestTermination());
        cells.add(overdue.liableSince());
        TerminationNotices.Given notice = overdue.notice();
        cells.add(notice == null ? null : notice.letterNo());
        cells.add(notice == null ? null : notice.sentOn());
        writer.row(cells, Map::of);
    }

    private static void writeAudit(RecordWriter writer, Audit audit) {
        for (List<Audit.Entry> page = audit.before(Long.MAX_VALUE, AUDIT_PAGE);
                !page.isEmpty();
                page = audit.before(page.get(page.size() - 1).id(), AUDIT_PAGE)) {
            for (Audit.Entry entry : page) {
                String at = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        entry.at().truncatedTo(ChronoUnit.SECONDS).atZone(Surroundings.TOKYO));
                writer.row(at, entry.operator(), entry.action(), entry.subject(), entry.reason());
            }
        }
    }
}
