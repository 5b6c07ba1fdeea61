package kenshin.reconciliation.audit;

import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import kenshin.core.UsagePeriod;
import kenshin.store.Row;

/** Proves that each line of the bank's is credited to members, in suspense or without effect, just as its standing says. */
record TransferAudit(AuditedBooks books, Worksheet sheet) {
    private static final String LINE_COLUMNS =
            "line_id account retailer download_no booked_on paid_on kind amount_sen payer_code payer edi summary"
                    + " in_notice in_statement standing ground partner remembered_as postings";
    private static final String DOWNLOAD_COLUMNS =
            "download_no file_id form account made_on first_day last_day opening_sen closing_sen lines net_sen new_lines new_sen";
    /** The entries of a line {@code l} that start so. */
    private static final String ITS_ENTRIES =
            "(select %1$s from ledger_entry e where e.entry_id between '%2$s' || l.line_id || '-' and '%2$s' || l.line_id || '.')";

    private static final String LINES =
            "select l.*, " + total("sum(e.suspense_sen)", "TRF- SUS- REV-TRF-") + " as suspense_sen, "
                    + total("sum(e.receivable_sen)", "TRF- SUS- REV-TRF-") + " as receivable_sen, "
                    + total("count(*)", "TRF- SUS-") + " as entries, "
                    + total("count(nullif(e.contract_id, ''))", "SUS-") + " as with_a_member, " + """
            (select p.amount_sen from bank_line p where p.line_id = l.partner and p.partner = l.line_id) as cancelled_sen,
            (select e.bank_sen from ledger_entry e where e.entry_id = l.partner) as typed_sen
            from bank_line l where l.line_id between ? and ?""";
    private static final String DOWNLOADS = """
            select d.*, (select count(*) from bank_line l where l.download_no = d.download_no) as found_lines,
                (select sum(l.amount_sen) from bank_line l where l.download_no = d.download_no) as found_sen
            from bank_download d where d.last_day >= ? and d.first_day <= ?""";
    private static final String SUSPENSE = """
            select retailer, sum(ledger_sen) as ledger_sen, sum(lines_sen) as lines_sen from (
                select retailer, -amount_sen as ledger_sen, 0 as lines_sen from day_book where account = 'suspense'
                union all select retailer, 0, amount_sen from bank_line where standing = 'suspense') sides
            group by retailer""";
    private static final String WITHOUT_A_LINE = """
            select entry_id, retailer, contract_id, bank_sen + suspense_sen as sen from ledger_entry e where entry_id between ? and ?
                and not exists (select 1 from bank_line l where l.line_id = regexp_replace(substring(e.entry_id from 5), '-[0-9]+$', ''))""";

    /** A night looks at the lines that were booked in its month, and any other run at all of them. */
    void run() {
        if (!sheet.runs(AuditCheck.TRANSFERS)
                || (!sheet.isThorough() && books.database().number("select 1 from bank_download limit 1") == 0)) {
            return;
        }
        String month = "B" + sheet.month().toString().replace("-", "");
        String prefix = sheet.isThorough() ? "" : month;
        books.scan(LINES, this::checkLine, prefix, prefix + "~");
        UsagePeriod ever = UsagePeriod.EVER;
        books.scan(
                DOWNLOADS,
                this::checkDownload,
                sheet.isThorough() ? ever.start() : sheet.month().atDay(1),
                sheet.isThorough() ? ever.readingDate() : sheet.month().atEndOfMonth());
        books.scan(
                SUSPENSE,
                row -> sheet.findings()
                        .compare(
                                FindingKind.SUSPENSE_DIFFERS,
                                new RecordRef(row.text("retailer"), row.text("retailer"), ""),
                                row.number("ledger_sen"),
                                row.number("lines_sen")));
        for (String kind : List.of("TRF-", "SUS-")) {
            books.scan(
                    WITHOUT_A_LINE,
                    row -> sheet.findings()
                            .addYen(
                                    FindingKind.ENTRY_WITHOUT_LINE,
                                    RecordRef.of(row.text("entry_id"), row),
                                    row.number("sen")),
                    kind + prefix,
                    kind + prefix + "~");
        }
    }

    private void checkLine(Row row) {
        long sen = row.number("amount_sen");
        String standing = row.text("standing");
        RecordRef subject = new RecordRef(row.text("line_id"), row.text("retailer"), "");
        Discrepancies columns = checksumOf(row, LINE_COLUMNS);
        columns.compareSen("receivable", row.number("receivable_sen"), standing.equals("matched") ? -sen : 0);
        columns.compareSen("suspense", row.number("suspense_sen"), standing.equals("suspense") ? -sen : 0);
        columns.compare("entries", row.number("entries"), row.number("postings"));
        columns.compare("suspense_with_a_member", row.number("with_a_member"), 0L);
        if (row.text("ground").equals("cancelled")) {
            columns.compareSen("partner", row.number("cancelled_sen"), -sen);
        } else if (row.text("ground").equals("typed")) {
            columns.compareSen("partner", row.number("typed_sen"), sen);
        }
        columns.report(FindingKind.BANK_LINE_DIFFERS, subject, sheet.findings());
        if (Set.of("suspense", "doubted").contains(standing)
                && YearMonth.from(row.date("paid_on")).equals(sheet.month())) {
            sheet.findings().addYen(FindingKind.TRANSFER_UNMATCHED, subject, sen, row.date("paid_on"));
        }
    }

    private void checkDownload(Row row) {
        Discrepancies columns = checksumOf(row, DOWNLOAD_COLUMNS);
        columns.compare("lines", row.number("found_lines"), row.number("new_lines"));
        columns.compareSen("amount", row.number("found_sen"), row.number("new_sen"));
        columns.report(
                FindingKind.DOWNLOAD_DIFFERS,
                new RecordRef(row.date("first_day") + "/" + row.date("last_day"), "", ""),
                sheet.findings());
    }

    private static Discrepancies checksumOf(Row row, String names) {
        CRC32 checksum = new CRC32();
        Stream.of(names.split(" "))
                .forEach(name -> checksum.update(
                        (Objects.toString(row.textOrNull(name), "") + "\n").getBytes(StandardCharsets.UTF_8)));
        Discrepancies columns = new Discrepancies();
        columns.compare("checksum", checksum.getValue(), row.number("checksum"));
        return columns;
    }

    private static String total(String measure, String prefixes) {
        return Stream.of(prefixes.split(" "))
                .map(prefix -> "coalesce(" + ITS_ENTRIES.formatted(measure, prefix) + ", 0)")
                .collect(Collectors.joining(" + "));
    }
}
