package kenshin.desk.export;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
import kenshin.core.Yen;
import kenshin.documents.SlipList;
import kenshin.formats.table.ReportWriter;
import kenshin.ledger.Account;
import kenshin.ledger.Arrears;
import kenshin.ledger.Entry;
import kenshin.ledger.Statements;
import kenshin.ledger.TerminationNotices;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.store.Audit;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Streams the rows of an export. The language is that of any message among its cells. */
@API(status = API.Status.INTERNAL)
public record ExportRows(Workspace workspace, LocalDate today, Language language, ZoneId zone) {
    private static final List<String> LINE_FIELDS = List.of("kind", "label", "quantity", "unit_price", "amount");
    private static final int AUDIT_PAGE = 1_000;

    /** The figures are those of a past day, if one is given. */
    public void write(Export subject, @Nullable YearMonth month, @Nullable LocalDate pastDay, RowSink writer) {
        switch (subject) {
            case INVOICES ->
                workspace
                        .get(InvoiceTable.class)
                        .forEach(month, (cells, bill) -> writer.row(cells, () -> Map.of("lines", linesOf(bill.get()))));
            case HOLDS ->
                workspace.get(HoldList.class).forEach(month, item -> writer.row(item.cells(language), Map::of));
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
                    workspace.get(Arrears.class).forEachOverdue(today, row);
                } else {
                    workspace.get(PastAccounts.class).forEachOverdue(pastDay, row);
                }
            }
            case REFUNDS ->
                workspace
                        .get(Arrears.class)
                        .forEachRefund(
                                today,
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
                workspace.get(LineLists.class).forEachUnmatched(today, language, cells -> writer.row(cells, Map::of));
            case BANK_LINES -> workspace.get(LineLists.class).forEachLine(month, cells -> writer.row(cells, Map::of));
            case AUDIT -> writeAudit(writer, workspace.get(Audit.class));
        }
    }

    private static List<?> linesOf(Bill bill) {
        return bill.lines().stream()
                .map(line -> RowSink.fields(
                        LINE_FIELDS,
                        Arrays.asList(
                                line.kind().code(),
                                line.label().in(Language.JA),
                                line.quantity(),
                                line.unitPrice(),
                                line.amount())))
                .toList();
    }

    private static void writeEntry(RowSink writer, LocalDate postedOn, Entry entry) {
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

    private static void writeOverdue(RowSink writer, Arrears.Overdue overdue) {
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

    private void writeAudit(RowSink writer, Audit audit) {
        for (List<Audit.Entry> page = audit.before(Long.MAX_VALUE, AUDIT_PAGE);
                !page.isEmpty();
                page = audit.before(page.get(page.size() - 1).id(), AUDIT_PAGE)) {
            for (Audit.Entry entry : page) {
                String at = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        entry.at().truncatedTo(ChronoUnit.SECONDS).atZone(zone));
                writer.row(at, entry.operator(), entry.action(), entry.subject(), entry.reason());
            }
        }
    }
}
