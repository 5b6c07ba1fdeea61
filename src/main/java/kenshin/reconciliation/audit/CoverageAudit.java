package kenshin.reconciliation.audit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;
import kenshin.store.Sorter;

/** Finds the days of supply that no reading covers: contracts without a reading, and gaps between two periods. */
final class CoverageAudit implements AutoCloseable {
    private static final String NOT_RETIRED =
            " and not exists (select 1 from retired_reading t where t.reading_id = r.reading_id and t.outcome <> 'joined')";

    private static final String PAST_PERIODS =
            "select supply_point, reading_date from usage_history where billing_month = ?";

    private static final int ROWS_SCANNED_PER_LOOK_UP = 5;

    private final AuditedBooks books;
    private final Database database;
    private final Worksheet sheet;
    private final ReadingOrigins sources;
    private final LocalDate firstDay;
    private final boolean monthIsOver;
    private final Sorter<End> monthBefore = new Sorter<>(Comparator.comparing(End::supplyPoint), End::read);
    private final Sorter<End> billedElsewhere = new Sorter<>(Comparator.comparing(End::supplyPoint), End::read);
    private final Groups<PossibleGap> suspects = new Groups<>(PossibleGap::reading, Batch.chunkSize(), this::lookBack);
    private boolean hasHistory;

    /** Where a period ended. */
    record End(String supplyPoint, LocalDate readingDate) implements Sorter.Spillable {
        static End of(Row row) {
            return new End(row.text("supply_point"), row.date("reading_date"));
        }

        static End read(DataInput in) throws IOException {
            return new End(in.readUTF(), LocalDate.ofEpochDay(in.readLong()));
        }

        @Override
        public void writeTo(DataOutput out) throws IOException {
            out.writeUTF(supplyPoint);
            out.writeLong(readingDate.toEpochDay());
        }
    }

    /** A reading that follows none of this month or the last, though its contract was supplied the day before it starts. */
    private record PossibleGap(ReadingRow reading, RecordRef subject, LocalDate suppliedSince) {}

    CoverageAudit(AuditedBooks books, Worksheet sheet, ReadingOrigins sources) {
        this.books = books;
        this.database = books.database();
        this.sheet = sheet;
        this.sources = sources;
        this.firstDay = sheet.month().atDay(1);
        this.monthIsOver = sheet.today().isAfter(sheet.month().atEndOfMonth());
    }

    /** While few contracts have been read, looking their last periods up costs less than reading the month before. */
    void prepare(long readings, long terms) {
        hasHistory = database.find(
                                "select filed_month from reading order by filed_month limit 1",
                                row -> row.text("filed_month"))
                        .filter(first -> first.compareTo(sheet.month().toString()) < 0)
                        .isPresent()
                || database.number("select 1 from usage_history limit 1") > 0;
        books.scan(PAST_PERIODS, row -> billedElsewhere.add(End.of(row)), sheet.month());
        if (readings * ROWS_SCANNED_PER_LOOK_UP > terms) {
            books.scan(
                    "select supply_point, reading_date from reading r where filed_month = ?" + NOT_RETIRED,
                    row -> monthBefore.add(End.of(row)),
                    sheet.month().minusMonths(1));
            books.scan(
                    PAST_PERIODS,
                    row -> monthBefore.add(End.of(row)),
                    sheet.month().minusMonths(1));
        }
    }

    /** Takes each supply point in order, with its readings of the month. */
    void check(List<SupplyTerm> terms, List<ReadingRow> filed) {
        if (terms.isEmpty()) {
            return;
        }
        String point = terms.get(0).supplyPoint();
        List<LocalDate> ends = endsAt(point, monthBefore);
        List<LocalDate> pastEnds = endsAt(point, billedElsewhere);
        ends.addAll(pastEnds);
        List<ReadingRow> readings = new ArrayList<>(filed);
        readings.removeIf(
                reading -> !reading.retired().isEmpty() && !reading.retired().equals(ReadingRow.JOINED));
        readings.forEach(reading -> ends.add(reading.readingDate()));
        countContract(terms, readings, !pastEnds.isEmpty());
        for (ReadingRow reading : readings) {
            boolean couldFollowAny = hasHistory || readings.size() > 1;
            SupplyTerm before = couldFollowAny && !ends.contains(reading.periodStart())
                    ? SupplyTerm.onTheEveOf(reading.periodStart(), terms)
                    : null;
            if (before != null) {
                suspects.add(new PossibleGap(
                        reading,
                        sources.subjectOf(point, before),
                        rowsOf(before, terms).get(0).start()));
            }
        }
    }

    void finish() {
        suspects.finish();
    }

    @Override
    public void close() {
        monthBefore.close();
        billedElsewhere.close();
    }

    private static List<LocalDate> endsAt(String point, Sorter<End> sorted) {
        List<LocalDate> ends = new ArrayList<>();
        sorted.takeWhile(end -> end.supplyPoint().compareTo(point) <= 0, end -> {
            if (end.supplyPoint().equals(point)) {
                ends.add(end.readingDate());
            }
        });
        return ends;
    }

    /** A contract that is supplied as the month begins is read in that month, regularly or for the last time. */
    private void countContract(List<SupplyTerm> terms, List<ReadingRow> readings, boolean inHistory) {
        SupplyTerm term = SupplyTerm.onTheEveOf(firstDay, terms);
        if (term == null) {
            return;
        }
        RecordRef subject = sources.subjectOf(term.supplyPoint(), term);
        boolean read = inHistory
                || readings.stream().anyMatch(reading -> reading.periodStart().isBefore(term.end()));
        sheet.figuresOf(subject, null)
                .add(Measure.CONTRACTS, 1)
                .add(read ? Measure.CONTRACTS_READ : Measure.CONTRACTS_UNREAD, 1);
        if (read) {
            return;
        }
        if (monthIsOver || sheet.isThorough()) {
            sheet.findings()
                    .add(monthIsOver ? FindingKind.NO_READING : FindingKind.NOT_READ_YET, subject, term.contractId());
        } else {
            // Early in a month this is nearly every contract.
            sheet.findings().count(FindingKind.NOT_READ_YET);
        }
    }

    private static List<SupplyTerm> rowsOf(SupplyTerm contract, List<SupplyTerm> terms) {
        return terms.stream()
                .filter(term -> term.contractId().equals(contract.contractId()))
                .toList();
    }

    /** Nearly all follow a recent period, so few need their whole history. */
    private void lookBack(List<PossibleGap> page) {
        Map<PossibleGap, LocalDate> lastRead = lastReadSince(firstDay.minusMonths(2), page);
        lastRead.putAll(lastReadSince(
                LocalDate.EPOCH,
                page.stream().filter(suspect -> !lastRead.containsKey(suspect)).toList()));
        lastRead.forEach((suspect, day) -> {
            ReadingRow reading = suspect.reading();
            if (day.isBefore(reading.periodStart())) {
                sheet.figuresOf(suspect.subject(), reading.readingDate()).add(Measure.GAPS, 1);
                sheet.findings()
                        .add(
                                FindingKind.GAP,
                                suspect.subject(),
                                day.isBefore(suspect.suppliedSince()) ? suspect.suppliedSince() : day,
                                reading.periodStart().minusDays(1));
            }
        });
    }

    /** Where the periods end that start between that day and each suspect's own; without those that have none. */
    private Map<PossibleGap, LocalDate> lastReadSince(LocalDate since, List<PossibleGap> page) {
        Map<String, List<PossibleGap>> byPoint = page.stream()
                .collect(Collectors.groupingBy(suspect -> suspect.reading().supplyPoint()));
        LocalDate latest = page.stream()
                .map(suspect -> suspect.reading().periodStart())
                .max(Comparator.naturalOrder())
                .orElse(since);
        Map<PossibleGap, LocalDate> lastRead = new HashMap<>();
        Consumer<Row> note = row -> byPoint.getOrDefault(row.text("supply_point"), List.of()).stream()
                .filter(suspect ->
                        row.date("period_start").isBefore(suspect.reading().periodStart()))
                .forEach(suspect -> lastRead.merge(
                        suspect, row.date("reading_date"), BinaryOperator.maxBy(Comparator.naturalOrder())));
        String within =
                " r on r.supply_point = wanted.id and r.period_start >= ? and r.period_start < ? where r.supply_point is not null";
        database.forEach(
                "select r.reading_id, r.supply_point, r.period_start, r.reading_date from " + Database.WANTED
                        + " left join reading" + within + NOT_RETIRED,
                row -> {
                    if (sources.isImported(row.number("reading_id"))) {
                        note.accept(row);
                    }
                },
                byPoint.keySet(),
                since,
                latest);
        database.forEach(
                "select r.* from " + Database.WANTED + " left join usage_history" + within,
                note,
                byPoint.keySet(),
                since,
                latest);
        return lastRead;
    }
}
