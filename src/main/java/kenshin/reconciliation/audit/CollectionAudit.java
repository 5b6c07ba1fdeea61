package kenshin.reconciliation.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.collection.DebitDay;
import kenshin.formats.table.Tables;
import kenshin.reconciliation.audit.ContractSums.Query;
import kenshin.store.SafeFiles;

/** Checks the debit dates that concern a month, from the items asked for, through the files, to the receipts. */
final class CollectionAudit {
    private static final String AMOUNTS_OF_THE_DAY =
            "select retailer, contract_id, amount_sen as sen from %s where retailer = ? and debit_date = ?";

    /** An invoice's number starts with a digit, and its own month's audit follows it. Any other item must be in the ledger. */
    private static final String KNOWN_ITEMS = AMOUNTS_OF_THE_DAY.formatted("debit_item d") + """
             and (entry_id < 'A' or exists (select 1 from ledger_entry e where e.entry_id = d.entry_id)
                or exists (select 1 from item_move m where m.contract_id = d.contract_id and m.item_id = d.entry_id))
            """;

    private static final String OF_OTHER_MONTHS = """
            select sum(case when entry_id between ? and ? then 0 else amount_sen end) from debit_item
            where retailer = ? and debit_date = ?""";

    /** A subquery, and not a join, so that PostgreSQL looks failures up by key even before it has statistics. */
    private static final String COLLECTED = """
            select r.retailer, r.contract_id, r.amount_sen as sen from debit_record r
            where r.retailer = ? and r.debit_date = ? and r.customer_no between ? and ? and (select f.result_code from debit_failure f
                where f.retailer = r.retailer and f.debit_date = r.debit_date and f.customer_no = r.customer_no) is null and not\s""" + LateAnswerAudit.UNKNOWN;

    private final AuditedBooks books;
    private final ContractSums sums;
    private final Worksheet sheet;
    private final Findings findings;
    private final Map<DebitDay, DebitRequest> requests;

    CollectionAudit(AuditedBooks books, Worksheet sheet, Map<DebitDay, DebitRequest> requests) {
        this.books = books;
        this.sums = new ContractSums(books);
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.requests = requests;
    }

    void run(Set<DebitDay> daysOfItsInvoices) {
        requests.values().stream()
                .filter(request ->
                        daysOfItsInvoices.contains(request.day()) || (sheet.isThorough() && fallsInTheMonth(request)))
                .sorted(Comparator.comparing(
                                (DebitRequest request) -> request.day().date())
                        .thenComparing(DebitRequest::name))
                .forEach(this::check);
        requests.values()
                .forEach(request -> request.results()
                        .filter(this::isPostedInTheMonth)
                        .forEach(result -> sheet.figures()
                                .add(request.day().retailerId(), Measure.COLLECTED_IN_RESULTS, result.collectedSen())));
        if (sheet.isThorough()) {
            LateAnswerAudit.check(books.database(), findings);
        }
        LateAnswerAudit.countInTheirOwnMonth(books.database(), sheet);
        if (sheet.runs(AuditCheck.BANK_FILES)) {
            nameUnknownFiles();
            noteIfEveryFileIsMissing();
        }
    }

    private boolean fallsInTheMonth(DebitRequest request) {
        return YearMonth.from(request.day().date()).equals(sheet.month())
                || request.results().anyMatch(this::isPostedInTheMonth);
    }

    private boolean isPostedInTheMonth(RegisteredFile.BankTotals result) {
        return YearMonth.from(result.postedOn()).equals(sheet.month());
    }

    private void check(DebitRequest request) {
        String retailer = request.day().retailerId();
        LocalDate date = request.day().date();
        if (!request.released()) {
            RecordRef subject = new RecordRef(request.name(), retailer, "");
            Discrepancies columns = new Discrepancies();
            columns.compare(
                    "status",
                    request.status(),
                    request.parts().isEmpty() && !request.status().equals("sealed") ? "building" : "sealed");
            columns.report(FindingKind.FILE_TOTAL_DIFFERS, subject, findings);
            findings.add(FindingKind.FILE_UNFINISHED, subject);
            return;
        }
        for (RegisteredFile part : request.parts()) {
            RegisteredFile.ReadBack file =
                    new BankFileAudit(books, sheet, request, part).run(sheet.runs(AuditCheck.BANK_FILES));
            sheet.bankFiles().add(file);
            sheet.figures().add(retailer, Measure.BANK_FILES_ON_DISK, file.sen());
        }
        long ofOtherMonths =
                books.database().number(OF_OTHER_MONTHS, sheet.prefix(), sheet.afterPrefix(), retailer, date);
        sheet.figures().add(retailer, Measure.OTHER_MONTHS_IN_FILES, ofOtherMonths);
        sums.forEachDifference(
                List.of(Query.of(AMOUNTS_OF_THE_DAY.formatted("debit_record"), retailer, date)),
                List.of(Query.of(KNOWN_ITEMS, retailer, date)),
                each -> each.report(
                        FindingKind.DEBIT_ITEMS_DIFFER, each.named(request.name()), findings, each.contractId()));
        checkReceipts(request, retailer, date);
    }

    /** A receipt counts only if it moved its amount from the member's debt to the bank. */
    private void checkReceipts(DebitRequest request, String retailer, LocalDate date) {
        List<Query> collected = request.parts().stream()
                .filter(part -> part.result() != null && part.result().sent())
                .map(part -> Query.of(COLLECTED, retailer, date, part.firstCustomerNo(), part.lastCustomerNo()))
                .toList();
        String prefix = request.receiptPrefix();
        // The last condition leaves out a retailer whose id starts with this one's.
        Query receipts = Query.of("""
                select retailer, contract_id, case when kind = 'debit_collected' and bank_sen = -receivable_sen then bank_sen else 0 end as sen
                from ledger_entry where entry_id between ? and ? and entry_id = cast(? as varchar) || contract_id""", prefix, prefix + "~", prefix);
        sums.forEachDifference(
                List.of(receipts),
                collected,
                each -> each.report(FindingKind.RECEIPT_DIFFERS, each.named(prefix + each.contractId()), findings));
    }

    /** Then this is another home, or its out/ is not mounted, and a month without bank files of its own is not proved either. */
    private void noteIfEveryFileIsMissing() {
        Path folder = books.home().debit();
        List<Path> written = requests.values().stream()
                .filter(DebitRequest::released)
                .flatMap(request ->
                        request.parts().stream().map(part -> WithdrawnFileAudit.placeOf(books, request.day(), part)))
                .toList();
        if (sheet.bankFiles().isEmpty()
                && !written.isEmpty()
                && written.stream().noneMatch(Files::exists)) {
            findings.add(FindingKind.ALL_FILES_MISSING, new RecordRef("out/debit/", "", ""), written.size(), folder);
        }
    }

    /** Nobody knows which month such a file is for, so it fails every month. Drafts are hidden. */
    private void nameUnknownFiles() {
        Set<String> known = requests.values().stream()
                .flatMap(request -> request.parts().stream())
                .map(RegisteredFile::name)
                .collect(Collectors.toSet());
        SafeFiles.entriesOf(books.home().debit()).stream()
                .filter(path -> Files.isRegularFile(path) && !Tables.isStray(path))
                .map(path -> path.getFileName().toString())
                .filter(name -> !name.startsWith(".") && !known.contains(name))
                .forEach(name -> findings.add(FindingKind.FILE_UNKNOWN, new RecordRef(name, "", "")));
    }
}
