package kenshin.reconciliation.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.core.BankAccount;
import kenshin.formats.zengin.ZenginText;
import kenshin.store.Row;
import kenshin.store.SafeFiles;
import kenshin.tariff.CollectionAccount;
import org.apache.commons.io.function.Uncheck;

/** Reads each refund file back from disk, byte for byte, and sets it against its records and their ledger entries. */
record RefundAudit(AuditedBooks books, Findings findings) {
    private static final Charset CHARSET = Charset.forName("windows-31j");
    private static final String ENTRY_ID =
            "'RF-' || replace(cast(f.pay_date as varchar), '-', '') || '-' || f.edition || '-' || f.retailer || '-' || r.contract_id";
    private static final String RECORDS = """
select r.*, e.entry_id, e.kind, e.retailer, e.contract_id as its_contract_id, e.dated, e.bank_sen,
    (select count(*) from ledger_entry u where u.contract_id = r.contract_id
        and regexp_replace(u.entry_id, '^(REV-)+', '') = e.entry_id) - 1 as undoings
from refund_file f left join refund_record r on r.file_name = f.name left join ledger_entry e on e.entry_id = %s
where f.name = ? and r.contract_id is not null order by r.contract_id""".formatted(ENTRY_ID);

    private record Registered(
            String name,
            String retailer,
            LocalDate date,
            String status,
            long records,
            long totalSen,
            String sha256,
            String header,
            boolean consistent) {
        RecordRef subject(String contractId) {
            return new RecordRef(name, retailer, contractId);
        }
    }

    /** A night looks at the files that are not sent, and at those from its month on. */
    void check(Worksheet sheet) {
        if (!sheet.runs(AuditCheck.BANK_FILES)) {
            return;
        }
        Path folder = books.home().refund();
        List<Registered> files = books.database().list("select * from refund_file order by name", this::registered);
        Set<String> sendable = files.stream()
                .filter(file -> !file.status().equals("withdrawn"))
                .map(Registered::name)
                .collect(Collectors.toSet());
        SafeFiles.entriesOf(folder).stream()
                .map(path -> String.valueOf(path.getFileName()))
                .filter(name -> name.matches("[^.].*\\.txt") && !sendable.contains(name))
                .forEach(name -> findings.add(FindingKind.REFUND_FILE_UNKNOWN, new RecordRef(name, "", "")));
        for (Registered file : files) {
            if (sheet.isThorough()
                    || file.status().equals("written")
                    || !file.date().isBefore(sheet.month().atDay(1))) {
                check(
                        file,
                        (sendable.contains(file.name()) ? folder : folder.resolve("withdrawn")).resolve(file.name()));
            }
        }
        if (sheet.isThorough()) {
            long posted = books.database()
                    .number("select sum(receivable_sen) from ledger_entry where entry_id between 'RF-' and 'RF-~'");
            Discrepancies totals = new Discrepancies();
            totals.compareSen(
                    "all_files", files.stream().mapToLong(Registered::totalSen).sum(), posted);
            totals.report(FindingKind.REFUND_DIFFERS, new RecordRef("out/refund", "", ""), findings);
        }
    }

    private Registered registered(Row row) {
        LocalDate date = row.date("pay_date");
        String stem = row.text("retailer") + "-" + date.toString().replace("-", "");
        boolean consistent = row.text("status_as").equals(row.text("status") + "/" + row.integer("tariff_id"))
                && row.text("name")
                        .equals(stem + (row.integer("edition") == 1 ? "" : "-" + row.integer("edition")) + ".txt");
        String header = "";
        if (consistent) {
            CollectionAccount payer =
                    books.prices().retailerAt(row.integer("tariff_id")).collection();
            BankAccount own = payer.account();
            header = "1210" + row.text("consignor_code")
                    + field(ZenginText.convert(payer.consignorName()).orElse(""), 40)
                    + stem.substring(stem.length() - 4) + own.bankCode() + field(row.text("bank_name"), 15)
                    + own.branchCode() + field(row.text("branch_name"), 15) + own.type() + own.number();
        }
        return new Registered(
                row.text("name"),
                row.text("retailer"),
                date,
                row.text("status"),
                row.number("records"),
                row.number("total_sen"),
                row.text("sha256"),
                header,
                consistent);
    }

    private void check(Registered file, Path path) {
        boolean intact = Files.isRegularFile(path) && SafeFiles.sha256(path).equals(file.sha256());
        if (!intact) {
            findings.addYen(FindingKind.REFUND_FILE_ALTERED, file.subject(""), file.totalSen(), file.date());
        }
        try (Reader disk = intact
                ? new BufferedReader(new InputStreamReader(Files.newInputStream(path), CHARSET))
                : Reader.nullReader()) {
            Predicate<String> isNext = record -> !intact || next(disk).equals(field(record, 120));
            Discrepancies columns = new Discrepancies();
            columns.compare("name_and_status_agree", file.consistent(), true);
            columns.compare("header_agrees", isNext.test(file.header()), true);
            LongSummaryStatistics sen = new LongSummaryStatistics();
            books.scan(
                    RECORDS,
                    row -> {
                        sen.accept(row.number("amount_sen"));
                        checkRecord(file, row, isNext.test(bytesOf(row)));
                    },
                    file.name());
            columns.compare("records", file.records(), sen.getCount());
            columns.compareSen("total", file.totalSen(), sen.getSum());
            columns.compare(
                    "trailer_agrees",
                    isNext.test("8" + digits(sen.getCount(), 6) + digits(sen.getSum() / 100, 12))
                            && isNext.test("9")
                            && next(disk).isEmpty(),
                    true);
            columns.report(FindingKind.REFUND_DIFFERS, file.subject(""), findings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void checkRecord(Registered file, Row row, boolean onDisk) {
        Discrepancies columns = new Discrepancies();
        columns.compare("bytes_agree", onDisk, true);
        columns.compareSen("amount", row.number("amount_sen"), -row.number("bank_sen"));
        if (row.textOrNull("entry_id") != null) {
            columns.compare(
                    "entry",
                    String.join(
                            " ",
                            row.text("kind"),
                            row.text("retailer"),
                            row.text("its_contract_id"),
                            row.date("dated").toString()),
                    String.join(
                            " ",
                            "refund",
                            file.retailer(),
                            row.text("contract_id"),
                            file.date().toString()));
            // A file that may yet be sent must not have given a credit back, and a withdrawn one must have.
            long undoings = row.number("undoings");
            columns.compare(
                    "reversal_fits_status",
                    switch (file.status()) {
                        case "written" -> undoings % 2 == 0;
                        case "withdrawn" -> undoings > 0;
                        default -> true;
                    },
                    true);
        }
        columns.report(FindingKind.REFUND_DIFFERS, file.subject(row.text("contract_id")), findings);
    }

    private static String bytesOf(Row row) {
        return "2" + row.text("bank_code") + field(row.text("bank_name"), 15) + row.text("branch_code")
                + field(row.text("branch_name"), 15) + "0000" + row.integer("account_type") + row.text("account_number")
                + field(row.text("account_holder"), 30) + digits(row.number("amount_sen") / 100, 10) + "0".repeat(21)
                + "7";
    }

    /** Filled with spaces, or cut; a kana is never parted from its voicing mark. */
    private static String field(String text, int width) {
        String cut =
                text.length() <= width ? text : text.substring(0, width + 1).replaceFirst("([^ﾞﾟ][ﾞﾟ]*)$", "");
        return cut + " ".repeat(Math.max(0, width - cut.length()));
    }

    private static String digits(long number, int width) {
        return String.format(Locale.ROOT, "%0" + width + "d", number);
    }

    /** The next record without its line end; empty at the end of the file. */
    private static String next(Reader disk) {
        StringBuilder record = new StringBuilder();
        while (record.length() < 120) {
            int letter = Uncheck.getAsInt(disk::read);
            if (letter < 0) {
                break;
            }
            if (letter != '\r' && letter != '\n') {
                record.append((char) letter);
            }
        }
        return record.toString();
    }
}
