package kenshin.reconciliation.audit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import kenshin.collection.DebitDay;
import kenshin.core.BadFileException;
import kenshin.core.BankAccount;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import kenshin.core.Yen;
import kenshin.formats.zengin.Debit;
import kenshin.formats.zengin.Header;
import kenshin.formats.zengin.ZenginReader;
import kenshin.formats.zengin.ZenginRecord;
import kenshin.reconciliation.audit.RegisteredFile.ReadBack;
import kenshin.store.Row;
import kenshin.store.SafeFiles;
import kenshin.store.Sorter;

/** Reads one bank file back from disk, and sets each of its debits against the record that it was written from. */
final class BankFileAudit {
    /** The field takes 30 letters, less a kana that would lose its voicing mark. */
    private static final int HOLDER_NEVER_CUT = 28;

    private final AuditedBooks books;
    private final Findings findings;
    private final DebitDay day;
    private final RegisteredFile part;
    private final RecordRef file;
    private final DebitAccountAudit accounts;
    private final boolean withContracts;
    private final LongSummaryStatistics customerNos = new LongSummaryStatistics();
    private boolean readToTheEnd;

    // The debits' sen, counted and added up.
    private final LongSummaryStatistics onDisk = new LongSummaryStatistics();
    private final LongSummaryStatistics stored = new LongSummaryStatistics();
    private final LongSummaryStatistics failed = new LongSummaryStatistics();
    private long codeSum;
    private final LongSummaryStatistics unknown = new LongSummaryStatistics();

    /** It has a hash of the account, as it may wait in a temporary file. */
    record Written(BigInteger customerNo, long sen, long accountHash) implements Sorter.Spillable {
        static Written read(DataInput in) throws IOException {
            return new Written(new BigInteger(in.readUTF()), in.readLong(), in.readLong());
        }

        @Override
        public void writeTo(DataOutput out) throws IOException {
            out.writeUTF(customerNo.toString());
            out.writeLong(sen);
            out.writeLong(accountHash);
        }
    }

    BankFileAudit(AuditedBooks books, Worksheet sheet, DebitRequest request, RegisteredFile part) {
        this.books = books;
        this.findings = sheet.findings();
        this.day = request.day();
        this.part = part;
        this.file = new RecordRef(part.name(), day.retailerId(), "");
        this.accounts = new DebitAccountAudit(books, findings, request, part);
        this.withContracts = sheet.isThorough() || part.result() == null;
    }

    /** Without the disk, the records stand in for the file. */
    ReadBack run(boolean fromDisk) {
        try (Sorter<Written> debits = new Sorter<>(Comparator.comparing(Written::customerNo), Written::read)) {
            if (fromDisk) {
                read(WithdrawnFileAudit.placeOf(books, day, part), debits);
            }
            String failure = part.result() == null ? "cast(null as integer)" : """
                    (select f.result_code from debit_failure f
                        where f.retailer = r.retailer and f.debit_date = r.debit_date and f.customer_no = r.customer_no)""";
            books.scan(
                    """
                    select contract_id, customer_no, sent_no, amount_sen, bank_code, branch_code, account_type, account_number, account_holder,
                        new_code, case when sent_no is not null
                            then (select c.customer_no from contract c where c.contract_id = r.contract_id) end as own_no,
                        %s as failure, %s as not_known
                    from debit_record r where retailer = ? and debit_date = ? and customer_no between ? and ?
                    order by %s""".formatted(
                            failure, part.result() == null ? "false" : LateAnswerAudit.UNKNOWN, orderOfSentNumbers()),
                    row -> match(row, debits),
                    day.retailerId(),
                    day.date(),
                    part.firstCustomerNo(),
                    part.lastCustomerNo());
            debits.takeAll(this::notRequested);
        }
        accounts.finish();
        Discrepancies totals = new Discrepancies();
        totals.compare("name", part.name(), day.fileName(part.number()));
        if (stored.getCount() > 0) {
            totals.compare("first_customer_no", part.firstCustomerNo(), customerNos.getMin());
            totals.compare("last_customer_no", part.lastCustomerNo(), customerNos.getMax());
        }
        totals.compare("records", part.records(), stored.getCount());
        totals.compareSen("total", part.totalSen(), stored.getSum());
        totals.report(FindingKind.FILE_TOTAL_DIFFERS, file, findings);
        checkResult();
        return fromDisk
                ? new ReadBack(day, part, onDisk.getCount(), onDisk.getSum())
                : new ReadBack(day, part, stored.getCount(), stored.getSum());
    }

    /** An index gives that order, unless some contracts go by other numbers than their running ones. */
    private String orderOfSentNumbers() {
        return books.database().number("select 1 from bank_customer limit 1") == 0
                ? "retailer, debit_date, customer_no"
                : "cast(coalesce(sent_no, cast(customer_no as varchar)) as numeric(20))";
    }

    static BigInteger sentNoOf(Row record) {
        String sent = record.textOrNull("sent_no");
        return sent == null ? BigInteger.valueOf(record.number("customer_no")) : new BigInteger(sent);
    }

    private void read(Path path, Sorter<Written> debits) {
        if (!Files.isRegularFile(path)) {
            findings.addYen(FindingKind.FILE_MISSING, file, part.totalSen(), day.date());
            return;
        }
        if (!SafeFiles.sha256(path).equals(part.sha256())) {
            findings.add(FindingKind.FILE_ALTERED, file, day.date());
        }
        try (RecordReader<ZenginRecord> reader = ZenginReader.open(path)) {
            for (ZenginRecord next = reader.next(); next != null; next = reader.next()) {
                if (next instanceof Header header) {
                    accounts.checkHeader(header);
                } else if (next instanceof Debit debit) {
                    Written written =
                            new Written(debit.customerNo(), Yen.of(debit.yen()).sen(), hashOf(debit));
                    debits.add(written);
                    onDisk.accept(written.sen());
                }
            }
            readToTheEnd = true;
        } catch (BadFileException e) {
            Fault fault = e.faults().get(0);
            findings.addAmount(
                    FindingKind.FILE_UNREADABLE,
                    new RecordRef(fault.placeIn(part.name()), day.retailerId(), ""),
                    part.totalSen() - onDisk.getSum());
            readToTheEnd = fault.message().key().equals("zengin.trailer_differs");
        }
    }

    private void match(Row record, Sorter<Written> debits) {
        long customerNo = record.number("customer_no");
        long sen = record.number("amount_sen");
        stored.accept(sen);
        customerNos.accept(customerNo);
        if (withContracts) {
            accounts.add(record);
        }
        if (record.numberOrNull("failure") != null) {
            failed.accept(sen);
            codeSum += customerNo * record.number("failure");
        } else if (record.flag("not_known")) {
            unknown.accept(sen);
        }
        BigInteger sentNo = sentNoOf(record);
        debits.takeWhile(debit -> debit.customerNo().compareTo(sentNo) < 0, this::notRequested);
        List<Written> written = debits.takeWhile(debit -> debit.customerNo().equals(sentNo));
        if (written.isEmpty() && !readToTheEnd) {
            return;
        }
        RecordRef subject = new RecordRef(part.name(), day.retailerId(), record.text("contract_id"));
        long accountHash =
                hashOf(DebitAccountAudit.accountOf(record), record.text("account_holder"), record.integer("new_code"));
        // The file does not have the running number of such a record, and its result is filed under that.
        Long ownNo = record.numberOrNull("own_no");
        if (ownNo != null && ownNo != customerNo) {
            findings.add(FindingKind.DEBIT_ACCOUNT_DIFFERS, subject, sentNo, subject.contractId());
        }
        long writtenSen = 0;
        for (Written debit : written) {
            writtenSen += debit.sen();
            if (debit.accountHash() != accountHash) {
                findings.add(FindingKind.DEBIT_ACCOUNT_DIFFERS, subject, sentNo, subject.contractId());
            }
        }
        findings.compare(FindingKind.DEBIT_DIFFERS, subject, writtenSen, sen, sentNo, subject.contractId());
    }

    static long hashOf(Debit debit) {
        BankAccount account = debit.account();
        return hashOf(
                String.join(
                        "-",
                        account.bankCode(),
                        account.branchCode(),
                        Integer.toString(account.type()),
                        account.number()),
                account.holder(),
                debit.newCode().digit());
    }

    static long hashOf(String account, String holder, int newCode) {
        String uncut =
                holder.substring(0, Math.min(holder.length(), HOLDER_NEVER_CUT)).strip();
        return ContractSums.hashOf(account + ' ' + newCode + ' ' + uncut);
    }

    private void notRequested(Written debit) {
        String contractId = books.database()
                .find(
                        "select contract_id from bank_customer where bank_no = ? union all select contract_id from contract c where customer_no = ?"
                                + " and not exists (select 1 from bank_customer b where b.contract_id = c.contract_id) order by contract_id limit 1",
                        row -> row.text("contract_id"),
                        debit.customerNo().toString(),
                        debit.customerNo()
                                .min(BigInteger.valueOf(Long.MAX_VALUE))
                                .longValueExact())
                .orElse("");
        findings.compare(
                FindingKind.DEBIT_DIFFERS,
                new RecordRef(part.name(), day.retailerId(), contractId),
                debit.sen(),
                0,
                debit.customerNo(),
                contractId.isEmpty() ? "?" : contractId);
    }

    private void checkResult() {
        RegisteredFile.BankTotals result = part.result();
        if (result == null) {
            findings.addYen(FindingKind.RESULT_AWAITED, file, part.totalSen(), day.date());
            return;
        }
        if (unknown.getCount() > 0) {
            findings.addYen(FindingKind.RESULT_AWAITED, file, unknown.getSum(), day.date());
        }
        Discrepancies columns = new Discrepancies();
        columns.compare(
                "collected_records",
                result.collectedRecords(),
                result.sent() ? stored.getCount() - failed.getCount() - unknown.getCount() : 0);
        columns.compareSen(
                "collected",
                result.collectedSen(),
                result.sent() ? stored.getSum() - failed.getSum() - unknown.getSum() : 0);
        if (result.sent()) {
            columns.compare("posted_on", result.postedOn().toString(), Objects.toString(result.importedOn(), "-"));
        }
        columns.compare("failed_records", result.failedRecords(), failed.getCount());
        columns.compareSen("failed", result.failedSen(), failed.getSum());
        columns.compare("code_sum", result.codeSum(), codeSum);
        columns.report(FindingKind.RESULT_DIFFERS, file, findings);
    }
}
