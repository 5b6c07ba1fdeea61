package kenshin.reconciliation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.formats.table.ReportWriter;
import kenshin.reconciliation.audit.Measure;
import kenshin.reconciliation.audit.MonthFigures;
import kenshin.reconciliation.audit.RecordRef;
import kenshin.reconciliation.audit.RegisteredFile;
import kenshin.reconciliation.audit.Worksheet;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import kenshin.store.SideFiles;
import org.apiguardian.api.API;

/** Writes a month's page and its four tables. The tables' columns and codes are the same in every language. */
@API(status = INTERNAL)
public record ReportFiles(Home home, Worksheet sheet, Run run) {
    private static final String BY_READING_DATE = ".csv";
    private static final String BY_RETAILER = "-retailers.csv";
    private static final String BANK_FILES = "-bank-files.csv";
    private static final String RECORDS = "-records.csv";

    public static Path pageOf(Home home, YearMonth month) {
        return home.reports().resolve(nameOf(month, ".html"));
    }

    static String nameOfRecords(YearMonth month) {
        return nameOf(month, RECORDS);
    }

    /** Writes each file that it can, and says whether that was all. The run lists the page, and the tables if asked. */
    public boolean write(boolean listTables) {
        List<Boolean> tables = List.of(
                writeTable(BY_READING_DATE, this::byReadingDate, listTables),
                writeTable(BY_RETAILER, this::byRetailer, listTables),
                writeTable(BANK_FILES, this::bankFiles, listTables),
                writeTable(RECORDS, this::records, listTables));
        String page = new ReportPage(sheet).html();
        return writeFile(pageOf(home, sheet.month()), true, out -> out.write(page.getBytes(UTF_8)))
                && !tables.contains(false);
    }

    private boolean writeFile(Path file, boolean listed, SafeFiles.Content content) {
        boolean written = SideFiles.write(run::tell, file, content);
        if (written && listed) {
            run.wrote(file);
        }
        return written;
    }

    private static String nameOf(YearMonth month, String ending) {
        return "reconciliation-" + month + ending;
    }

    private boolean writeTable(String ending, Consumer<ReportWriter> rows, boolean listed) {
        return writeFile(home.reports().resolve(nameOf(sheet.month(), ending)), listed, out -> {
            try (ReportWriter csv = ReportWriter.forExcel(out)) {
                rows.accept(csv);
            }
        });
    }

    private void byReadingDate(ReportWriter csv) {
        List<Measure> columns = Measure.byReadingDate();
        csv.row(cells(columns, Measure::code, "retailer", "reading_date"));
        for (MonthFigures.RowKey key : sheet.figures().keysWith(columns)) {
            csv.row(cells(
                    columns,
                    measure -> measure.plain(sheet.figures().at(key).get(measure)),
                    key.retailer(),
                    Objects.toString(key.readingDate(), "")));
        }
    }

    private void byRetailer(ReportWriter csv) {
        List<Measure> columns = List.of(Measure.values());
        csv.row(cells(columns, Measure::code, "retailer"));
        for (String retailer : sheet.figures().retailersWith(columns)) {
            csv.row(cells(columns, measure -> measure.plain(sheet.figures().of(retailer, measure)), retailer));
        }
    }

    private static List<Object> cells(List<Measure> columns, Function<Measure, Object> cell, Object... first) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }

    private void bankFiles(ReportWriter csv) {
        csv.row(
                "file",
                "retailer",
                "debit_date",
                "status",
                "requested_records",
                "requested",
                "on_disk_records",
                "on_disk",
                "collected_records",
                "collected",
                "failed_records",
                "failed");
        for (RegisteredFile.ReadBack file : sheet.bankFiles()) {
            RegisteredFile part = file.part();
            List<Object> cells = new ArrayList<>(List.of(
                    part.name(),
                    file.day().retailerId(),
                    file.day().date(),
                    part.status(),
                    part.records(),
                    new Yen(part.totalSen()),
                    file.records(),
                    new Yen(file.sen())));
            RegisteredFile.BankTotals result = part.result();
            cells.addAll(
                    result == null
                            ? Collections.nCopies(4, "")
                            : List.of(
                                    result.collectedRecords(),
                                    new Yen(result.collectedSen()),
                                    result.failedRecords(),
                                    new Yen(result.failedSen())));
            csv.row(cells);
        }
    }

    private void records(ReportWriter csv) {
        csv.row("level", "check", "code", "record", "retailer", "contract_id", "amount", "message");
        sheet.findings().takeAll(finding -> {
            RecordRef subject = finding.subject();
            boolean digits = subject.name().chars().allMatch(Character::isDigit);
            csv.row(
                    finding.kind().isDifference() ? "difference" : "open",
                    finding.kind().check(),
                    finding.kind(),
                    digits ? ReportWriter.id(subject.name()) : subject.name(),
                    subject.retailer(),
                    ReportWriter.id(subject.contractId()),
                    finding.amount().isZero() ? null : finding.amount(),
                    finding.message().in(sheet.language()));
        });
    }
}
