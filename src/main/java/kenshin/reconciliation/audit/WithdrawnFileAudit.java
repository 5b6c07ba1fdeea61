package kenshin.reconciliation.audit;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import kenshin.collection.DebitDay;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.table.Tables;
import kenshin.formats.zengin.Debit;
import kenshin.formats.zengin.Header;
import kenshin.formats.zengin.ZenginReader;
import kenshin.formats.zengin.ZenginRecord;
import kenshin.reconciliation.audit.ContractSums.Query;
import kenshin.store.Row;
import kenshin.store.SafeFiles;

/** Sets each withdrawn file against the rows that were kept of it, by which a result for it would be posted. */
final class WithdrawnFileAudit {
    private static final String OF_THE_EDITION = " where retailer = ? and debit_date = ? and edition = ?";

    /** Records under another member's number, and items that are not the member's own. */
    private static final String STRANGERS = """
            select retailer, debit_date, contract_id from withdrawn_record r
            where not exists (select 1 from contract c where c.contract_id = r.contract_id and c.customer_no = r.customer_no)
            union all select retailer, debit_date, contract_id from withdrawn_item i
            where not exists (select 1 from ledger_entry e where e.entry_id = i.entry_id and e.contract_id = i.contract_id)
                and not exists (select 1 from item_move m where m.contract_id = i.contract_id and m.item_id = i.entry_id)""";

    private final AuditedBooks books;
    private final Worksheet sheet;
    private final Findings findings;

    private record Kept(DebitDay day, int edition, int tariffId, RegisteredFile file) {
        static Kept of(Row row) {
            return new Kept(
                    DebitRequest.dayOf(row), row.integer("edition"), row.integer("tariff_id"), RegisteredFile.of(row));
        }

        RecordRef subject(String contractId) {
            return new RecordRef("withdrawn/" + file.name(), day.retailerId(), contractId);
        }
    }

    /** Debits, counted and added up, with a checksum of all their fields. */
    private static final class Contents {
        private final LongSummaryStatistics sen = new LongSummaryStatistics();

        private long checksum;

        void add(BigInteger customerNo, long amountSen, long accountHash) {
            sen.accept(amountSen);

            checksum += ContractSums.hashOf(customerNo + " " + amountSen + " " + accountHash);
        }
    }

    WithdrawnFileAudit(AuditedBooks books, Worksheet sheet) {
        this.books = books;
        this.sheet = sheet;
        this.findings = sheet.findings();
    }

    /** A file that was declared not sent is in withdrawn/, once a run has got round to moving it. */
    static Path placeOf(AuditedBooks books, DebitDay day, RegisteredFile part) {
        Path written = books.home().debit().resolve(part.name());
        return part.result() == null || part.result().sent() || Files.exists(written)
                ? written
                : books.database()
                        .find(
                                "select name from withdrawn_file where retailer = ? and debit_date = ? and part = ? order by edition desc limit 1",
                                row -> books.home().withdrawn().resolve(row.text("name")),
                                day.retailerId(),
                                day.date(),
                                part.number())
                        .orElse(written);
    }

    void run() {
        List<Kept> all =
                books.database().list("select f.*, cast(null as date) as posted_on from withdrawn_file f", Kept::of);
        all.stream()
                .filter(kept ->
                        sheet.isThorough() || YearMonth.from(kept.day().date()).equals(sheet.month()))
                .forEach(this::check);
        if (sheet.isThorough()) {
            books.database()
                    .forEach(
                            STRANGERS,
                            row -> findings.add(
                                    FindingKind.WITHDRAWN_FILE_DIFFERS,
                                    RecordRef.of(DebitRequest.dayOf(row).fileName(1), row),
                                    "contract_id " + row.text("contract_id"),
                                    "-"));
        }
        if (sheet.runs(AuditCheck.BANK_FILES)) {
            SafeFiles.entriesOf(books.home().withdrawn()).stream()
                    .filter(path -> Files.isRegularFile(path) && !Tables.isStray(path))
                    .map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> !name.startsWith(".")
                            && all.stream().noneMatch(kept -> kept.file().name().equals(name)))
                    .forEach(
                            name -> findings.add(FindingKind.FILE_UNKNOWN, new RecordRef("withdrawn/" + name, "", "")));
        }
    }

    private void check(Kept kept) {
        RegisteredFile file = kept.file();
        DebitDay day = kept.day();
        Contents stored = new Contents();
        LongSummaryStatistics customerNos = new LongSummaryStatistics();
        books.scan(
                "select * from withdrawn_record" + OF_THE_EDITION + " and customer_no between ? and ?",
                row -> {
                    customerNos.accept(row.number("customer_no"));
                    stored.add(
                            BankFileAudit.sentNoOf(row),
                            row.number("amount_sen"),
                            BankFileAudit.hashOf(
                                    DebitAccountAudit.accountOf(row),
                                    row.text("account_holder"),
                                    row.integer("new_code")));
                },
                day.retailerId(),
                day.date(),
                kept.edition(),
                file.firstCustomerNo(),
                file.lastCustomerNo());
        Discrepancies columns = new Discrepancies();
        columns.compare(
                "name",
                file.name(),
                day.fileName(file.number()).replaceFirst("txt$", "withdrawn-" + kept.edition() + ".txt"));
        columns.compare("first_customer_no", file.firstCustomerNo(), customerNos.getMin());
        columns.compare("last_customer_no", file.lastCustomerNo(), customerNos.getMax());
        columns.compare("records", file.records(), stored.sen.getCount());
        columns.compareSen("total", file.totalSen(), stored.sen.getSum());
        columns.compare(
                "tariffs",
                books.database()
                        .number(
                                "select count(*) from tariff where file_id = ? and retailer = ?",
                                kept.tariffId(),
                                day.retailerId()),
                1L);
        if (sheet.runs(AuditCheck.BANK_FILES)) {
            intactFile(kept).ifPresent(path -> compare(path, file, stored, columns));
        }
        columns.report(FindingKind.WITHDRAWN_FILE_DIFFERS, kept.subject(""), findings);
        String amounts = "select retailer, contract_id, amount_sen as sen from %s" + OF_THE_EDITION;
        new ContractSums(books)
                .forEachDifference(
                        List.of(Query.of(
                                amounts.formatted("withdrawn_record"), day.retailerId(), day.date(), kept.edition())),
                        List.of(Query.of(
                                amounts.formatted("withdrawn_item"), day.retailerId(), day.date(), kept.edition())),
                        each -> each.report(
                                FindingKind.DEBIT_ITEMS_DIFFER,
                                kept.subject(each.contractId()),
                                findings,
                                each.contractId()));
    }

    /** It may still lie where it was written, after a kill or an upgrade. */
    private Optional<Path> intactFile(Kept kept) {
        Path place = books.home().withdrawn().resolve(kept.file().name());
        Path path = Files.exists(place)
                ? place
                : books.home().debit().resolve(kept.day().fileName(kept.file().number()));
        if (Files.isRegularFile(path)
                && SafeFiles.sha256(path).equals(kept.file().sha256())) {
            return Optional.of(path);
        }
        if (Files.exists(place)) {
            findings.add(FindingKind.FILE_ALTERED, kept.subject(""), kept.day().date());
        } else {
            findings.addYen(
                    FindingKind.FILE_MISSING,
                    kept.subject(""),
                    kept.file().totalSen(),
                    kept.day().date());
        }
        return Optional.empty();
    }

    private static void compare(Path path, RegisteredFile file, Contents stored, Discrepancies columns) {
        Contents onDisk = new Contents();
        try (RecordReader<ZenginRecord> reader = ZenginReader.open(path)) {
            for (ZenginRecord next = reader.next(); next != null; next = reader.next()) {
                if (next instanceof Header header) {
                    columns.compare("consignor_code", file.consignorCode(), header.consignorCode());
                } else if (next instanceof Debit debit) {
                    onDisk.add(debit.customerNo(), Yen.of(debit.yen()).sen(), BankFileAudit.hashOf(debit));
                }
            }
        }
        columns.compare("checksum", Long.toHexString(stored.checksum), Long.toHexString(onDisk.checksum));
    }
}
