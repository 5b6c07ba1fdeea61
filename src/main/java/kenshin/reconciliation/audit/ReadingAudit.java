package kenshin.reconciliation.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kenshin.core.Message;
import kenshin.intake.RowIds;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Sorter;
import org.jspecify.annotations.Nullable;

/**
 * Sorts contracts, readings and invoices by supply point, and walks them side by side. A reading belongs to the month
 * of its invoice or, while it has none, to the month under which it was filed.
 */
final class ReadingAudit implements AutoCloseable {
    private final AuditedBooks books;
    private final Worksheet sheet;
    private final Findings findings;
    private final ReadingOrigins sources;
    private final Sorter<SupplyTerm> terms = new Sorter<>(SupplyTerm.ORDER, SupplyTerm::read);
    private final Sorter<ReadingRow> readings =
            new Sorter<>(Comparator.comparing(ReadingRow::supplyPoint), ReadingRow::read);
    private final Sorter<BilledUsage> invoices = new Sorter<>(
            Comparator.comparing(BilledUsage::supplyPoint).thenComparingLong(BilledUsage::readingId),
            BilledUsage::read);
    private final Map<Integer, Long> seenByFile = new HashMap<>();
    private final UsageAudit usage;
    private final CoverageAudit coverage;
    private final Groups<Stray> strays = new Groups<>(Stray::reading, Batch.chunkSize(), this::lookForInvoices);

    private final Groups<Stray> joined = new Groups<>(Stray::reading, Batch.chunkSize(), this::lookForTheirMonths);

    /** A reading that is neither queued nor retired, and has no invoice of this month. */
    private record Stray(ReadingRow reading, RecordRef subject) {}

    ReadingAudit(AuditedBooks books, Worksheet sheet, ReadingOrigins sources) {
        this.books = books;
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.sources = sources;
        this.usage = new UsageAudit(books.database(), sheet, sources);
        this.coverage = new CoverageAudit(books, sheet, sources);
    }

    /** May be called while another thread is in {@link #load}. */
    void add(BilledUsage invoice) {
        invoices.add(invoice);
    }

    void load() {
        books.scan(
                ReadingRow.SELECT + "where r.filed_month = ?",
                row -> {
                    ReadingRow reading = ReadingRow.of(row);
                    if (sources.isImported(reading.id())) {
                        readings.add(reading);
                        seenByFile.merge(RowIds.fileOf(reading.id()), 1L, Long::sum);
                    }
                },
                sheet.month());
        books.scan(SupplyTerm.SELECT, row -> terms.add(SupplyTerm.of(row)));
        coverage.prepare(readings.added(), terms.added());
        // A file that has lost its last reading belongs to no month any more.
        for (int fileId : sheet.isThorough() ? sources.fileIds() : seenByFile.keySet()) {
            sources.checkRows(fileId, seenByFile.getOrDefault(fileId, 0L), findings);
        }
        countRejections();
    }

    void run() {
        for (String next = nextPoint(); next != null; next = nextPoint()) {
            String point = next;
            check(
                    terms.takeWhile(term -> term.supplyPoint().equals(point)),
                    readings.takeWhile(reading -> reading.supplyPoint().equals(point)),
                    invoices.takeWhile(invoice -> invoice.supplyPoint().equals(point)));
        }
        strays.finish();
        joined.finish();
        usage.finish();
        coverage.finish();
    }

    @Override
    public void close() {
        try (terms;
                readings;
                invoices) {
            coverage.close();
        }
    }

    private @Nullable String nextPoint() {
        SupplyTerm term = terms.peek();
        ReadingRow reading = readings.peek();
        BilledUsage invoice = invoices.peek();
        return least(
                least(term == null ? null : term.supplyPoint(), reading == null ? null : reading.supplyPoint()),
                invoice == null ? null : invoice.supplyPoint());
    }

    private static @Nullable String least(@Nullable String one, @Nullable String other) {
        return one == null || (other != null && other.compareTo(one) < 0) ? other : one;
    }

    private void check(List<SupplyTerm> termsHere, List<ReadingRow> readingsHere, List<BilledUsage> invoicesHere) {
        coverage.check(termsHere, readingsHere);
        usage.checkOverlaps(invoicesHere);
        for (ReadingRow reading : readingsHere) {
            int index = 0;
            while (index < invoicesHere.size() && invoicesHere.get(index).readingId() != reading.id()) {
                index++;
            }
            if (index < invoicesHere.size()) {
                usage.check(invoicesHere.remove(index), reading);
            } else {
                countUnbilled(
                        reading,
                        sources.subjectOf(
                                reading.supplyPoint(), SupplyTerm.onTheEveOf(reading.readingDate(), termsHere)));
            }
        }
        invoicesHere.forEach(usage::lookForReading);
    }

    private void countUnbilled(ReadingRow reading, RecordRef subject) {
        if (reading.isNowhereElse()) {
            strays.add(new Stray(reading, subject));
            return;
        }
        MonthFigures.RowFigures cells =
                sheet.figuresOf(subject, reading.readingDate()).add(Measure.READINGS, 1);
        if (reading.queued().equals(ReadingRow.WAITING)) {
            cells.add(Measure.WAITING, 1);
            findings.add(FindingKind.WAITING, subject, placeOf(reading), reading.readingDate());
        } else if (!reading.queued().isEmpty()) {
            cells.add(Measure.HELD, 1);
            findings.add(
                    FindingKind.HELD,
                    subject,
                    placeOf(reading),
                    Message.unpack(reading.holdMessage()).in(sheet.language()),
                    RowIds.show(reading.id()));
        }
        if (reading.retired().equals(ReadingRow.JOINED)) {
            joined.add(new Stray(reading, subject));
        } else if (!reading.retired().isEmpty()) {
            cells.add(reading.retired().equals("discarded") ? Measure.DISCARDED : Measure.SUPERSEDED, 1);
        }
        if (!reading.queued().isEmpty() && !reading.retired().isEmpty()) {
            findings.add(
                    FindingKind.READING_COUNTED_TWICE, subject, placeOf(reading), reading.queued(), reading.retired());
        }
    }

    /** The last reading of a contract is often billed under the next month. */
    private void lookForInvoices(List<Stray> page) {
        Set<Long> billedElsewhere = new HashSet<>(books.database()
                .list(
                        "select i.reading_id from " + Database.WANTED + """
                 left join invoice i on i.supply_point = wanted.id and i.reading_date >= ?
                where i.invoice_no not between ? and ? and not exists (select 1 from replacement x where x.replaced_no = i.invoice_no)""",
                        row -> row.number("reading_id"),
                        page.stream()
                                .map(stray -> stray.reading().supplyPoint())
                                .toList(),
                        page.stream()
                                .map(stray -> stray.reading().readingDate())
                                .min(Comparator.naturalOrder())
                                .orElseThrow(),
                        sheet.prefix(),
                        sheet.afterPrefix()));
        for (Stray stray : page) {
            if (!billedElsewhere.contains(stray.reading().id())) {
                sheet.figuresOf(stray.subject(), stray.reading().readingDate()).add(Measure.READINGS, 1);
                findings.add(FindingKind.READING_UNACCOUNTED, stray.subject(), placeOf(stray.reading()));
            }
        }
    }

    /** A row that was joined to a later one must lie within the invoice that stands on that one. */
    private void lookForTheirMonths(List<Stray> page) {
        Set<Long> billed = new HashSet<>(books.database()
                .list(
                        """
                select r.reading_id from unnest(cast(? as bigint array)) as wanted(id)
                left join reading r on r.reading_id = wanted.id left join retired_reading t on t.reading_id = wanted.id
                where exists (select 1 from invoice i where i.supply_point = r.supply_point and i.reading_date > r.reading_date
                    and i.period_start <= r.period_start and i.reading_id = t.successor_id
                    and not exists (select 1 from replacement x where x.replaced_no = i.invoice_no))""",
                        row -> row.number("reading_id"),
                        page.stream().map(row -> row.reading().id()).toList()));
        for (Stray row : page) {
            if (billed.contains(row.reading().id())) {
                sheet.figuresOf(row.subject(), row.reading().readingDate()).add(Measure.JOINED, 1);
            } else {
                findings.add(FindingKind.READING_UNACCOUNTED, row.subject(), placeOf(row.reading()));
            }
        }
    }

    private void countRejections() {
        books.scan(
                """
                select j.row_id, j.line, j.message, j.closed_as, j.reading_date, coalesce(j.supply_point, '') as supply_point,
                    t.contract_id, t.plan, t.start_date, t.end_date
                from rejection j left join contract_term t on t.supply_point = j.supply_point and not exists (select 1 from contract_term u
                    where u.supply_point = t.supply_point and (u.start_date, u.contract_id) > (t.start_date, t.contract_id))
                where j.filed_month = ? and j.kind in ('readings', 'grid_usage')""",
                row -> {
                    long rowId = row.number("row_id");
                    if (sources.isImported(rowId)) {
                        String place = sources.placeOf(rowId, row.number("line"));
                        RecordRef subject =
                                sources.subjectOf(place, row.textOrNull("plan") == null ? null : SupplyTerm.of(row));
                        sheet.figuresOf(subject, row.dateOrNull("reading_date"))
                                .add(Measure.READINGS, 1)
                                .add(Measure.REJECTED, 1);
                        if (row.textOrNull("closed_as") == null) {
                            findings.add(
                                    FindingKind.REJECTED,
                                    subject,
                                    row.message("message").in(sheet.language()),
                                    RowIds.show(rowId));
                        }
                    }
                },
                sheet.month());
    }

    private String placeOf(ReadingRow reading) {
        return sources.placeOf(reading.id(), reading.line());
    }
}
