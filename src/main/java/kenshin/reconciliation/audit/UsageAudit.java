package kenshin.reconciliation.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;

/** Sets each invoice that stands against the reading that it was issued on. */
final class UsageAudit {
    private final Database database;
    private final Worksheet sheet;
    private final Findings findings;
    private final ReadingOrigins sources;
    private final Groups<BilledUsage> withoutReading =
            new Groups<>(BilledUsage::subject, Batch.chunkSize(), this::lookForReadings);
    private final Groups<Pair> unlike = new Groups<>(Pair::invoice, Batch.chunkSize(), this::lookAtLines);

    private final Groups<Pair> longer = new Groups<>(Pair::invoice, Batch.chunkSize(), this::lookForEarlierRows);

    private record Pair(BilledUsage invoice, ReadingRow reading) {}

    UsageAudit(Database database, Worksheet sheet, ReadingOrigins sources) {
        this.database = database;
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.sources = sources;
    }

    void check(BilledUsage invoice, ReadingRow reading) {
        if (invoice.periodStart().isBefore(reading.periodStart())) {
            longer.add(new Pair(invoice, reading));
        } else {
            checkWhole(invoice, reading);
        }
    }

    private void checkWhole(BilledUsage invoice, ReadingRow reading) {
        sheet.figuresOf(invoice.subject(), reading.readingDate())
                .add(Measure.READINGS, 1)
                .add(Measure.READ_KWH, reading.roundedKwh());
        if (!reading.isNowhereElse()) {
            findings.add(
                    FindingKind.READING_COUNTED_TWICE,
                    invoice.subject(),
                    sources.placeOf(reading.id(), reading.line()),
                    "billed",
                    (reading.queued() + " " + reading.retired()).strip());
        }
        if (invoice.kwh() != reading.roundedKwh() && invoice.meteredWattHours() == BilledUsage.UNKNOWN) {
            unlike.add(new Pair(invoice, reading));
        } else {
            compare(invoice, reading);
        }
    }

    /** For an invoice whose reading was not filed under this month. */
    void lookForReading(BilledUsage invoice) {
        withoutReading.add(invoice);
    }

    /** Takes one supply point's invoices. */
    void checkOverlaps(List<BilledUsage> invoices) {
        for (int index = 1; index < invoices.size(); index++) {
            BilledUsage later = invoices.get(index);
            for (BilledUsage earlier : invoices.subList(0, index)) {
                if (earlier.periodStart().isBefore(later.readingDate())
                        && later.periodStart().isBefore(earlier.readingDate())) {
                    findings.add(
                            FindingKind.BILLED_TWICE,
                            later.subject(),
                            earlier.subject().name());
                }
            }
        }
    }

    void finish() {
        withoutReading.finish();
        longer.finish();
        unlike.finish();
    }

    private void lookForReadings(List<BilledUsage> page) {
        Object ids = page.stream().map(BilledUsage::readingId).toArray(Long[]::new);
        Map<Long, ReadingRow> readings =
                database.list(ReadingRow.SELECT + "where r.reading_id = any(?)", ReadingRow::of, ids).stream()
                        .collect(Collectors.toMap(ReadingRow::id, reading -> reading));
        for (BilledUsage invoice : page) {
            ReadingRow reading = readings.get(invoice.readingId());
            if (reading == null) {
                findings.add(
                        FindingKind.INVOICE_WITHOUT_READING,
                        invoice.subject(),
                        sources.placeOf(invoice.readingId(), 0));
            } else {
                check(invoice, reading);
            }
        }
    }

    /** A month in several rows is billed on the last, and those before it must join up with no day between. */
    private void lookForEarlierRows(List<Pair> page) {
        Map<Long, List<ReadingRow>> earlier = new HashMap<>();
        database.forEach(
                """
                select r.*, '' as queued, '' as hold_message, '' as retired, t.successor_id from %s
                left join reading r on r.supply_point = wanted.id left join retired_reading t on t.reading_id = r.reading_id
                where t.outcome = 'joined' order by r.period_start desc""".formatted(Database.WANTED),
                row -> earlier.computeIfAbsent(row.number("successor_id"), id -> new ArrayList<>())
                        .add(ReadingRow.of(row)),
                page.stream()
                        .map(pair -> pair.reading().supplyPoint())
                        .distinct()
                        .toList());
        for (Pair pair : page) {
            ReadingRow whole = pair.reading();
            for (ReadingRow row : earlier.getOrDefault(whole.id(), List.of())) {
                whole = row.readingDate().equals(whole.periodStart()) ? whole.after(row) : whole;
            }
            checkWhole(pair.invoice(), whole);
        }
    }

    /** A time-of-use plan bills the sum of its rounded bands, so only its lines can vouch for its reading. */
    private void lookAtLines(List<Pair> page) {
        List<String> numbers =
                page.stream().map(pair -> pair.invoice().subject().name()).toList();
        Map<String, InvoiceRow> rows =
                database.withKeys("invoice", "invoice_no", numbers, row -> InvoiceRow.of(row, true)).stream()
                        .collect(Collectors.toMap(InvoiceRow::number, row -> row));
        for (Pair pair : page) {
            InvoiceRow row =
                    Objects.requireNonNull(rows.get(pair.invoice().subject().name()));
            compare(BilledUsage.of(row, row.bill()), pair.reading());
        }
    }

    private void compare(BilledUsage invoice, ReadingRow reading) {
        Discrepancies columns = new Discrepancies();
        columns.compare("supply_point", invoice.supplyPoint(), reading.supplyPoint());
        columns.compare("period_start", invoice.periodStart(), reading.periodStart());
        columns.compare("reading_date", invoice.readingDate(), reading.readingDate());
        if (invoice.meteredWattHours() == BilledUsage.UNKNOWN) {
            columns.compare("kwh", invoice.kwh(), reading.roundedKwh());
        } else if (invoice.meteredWattHours() == reading.wattHours()) {
            sheet.figuresOf(invoice.subject(), reading.readingDate())
                    .add(Measure.TIME_BAND_KWH, invoice.kwh() - reading.roundedKwh());
        } else {
            columns.compare("kwh", kwhOf(invoice.meteredWattHours()), kwhOf(reading.wattHours()));
        }
        columns.report(FindingKind.USAGE_DIFFERS, invoice.subject(), findings);
    }

    private static String kwhOf(long wattHours) {
        return BigDecimal.valueOf(wattHours, 3).stripTrailingZeros().toPlainString();
    }
}
