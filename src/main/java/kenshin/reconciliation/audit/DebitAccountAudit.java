package kenshin.reconciliation.audit;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.formats.zengin.Header;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;
import kenshin.tariff.CollectionAccount;

/** Sets a bank file's accounts against their sources: the one that receives against the tariff, a member's against the contract. */
final class DebitAccountAudit {
    /** A run that is resumed keeps its number, so its end counts too. */
    private static final String FILES_SINCE_RUN = """
            select f.file_id from input_file f left join run r on r.run_id = f.run_id
            where f.kind = 'contracts' and (f.run_id >= ? or r.ended_at > (select started_at from run where run_id = ?))""";

    private static final String ACCOUNTS = """
            select t.contract_id, t.start_date, t.bank_code, t.branch_code, t.account_type, t.account_number, t.file_id
            from %s left join contract_term t on t.contract_id = wanted.id where t.contract_id is not null""".formatted(Database.WANTED);

    private final AuditedBooks books;
    private final Database database;
    private final Findings findings;
    private final DebitRequest request;
    private final RegisteredFile part;
    private final Groups<DebitedAccount> debits =
            new Groups<>(DebitedAccount::contractId, Batch.chunkSize(), this::checkMembers);

    private record DebitedAccount(String contractId, long sen, String account) {}

    /** An account that a contract has or had, and the input file that gave it or took it away. */
    private record Mandate(String contractId, LocalDate start, String account, int fileId) {
        static Mandate of(Row row, LocalDate start) {
            return new Mandate(row.text("contract_id"), start, accountOf(row), row.integer("file_id"));
        }
    }

    DebitAccountAudit(AuditedBooks books, Findings findings, DebitRequest request, RegisteredFile part) {
        this.books = books;
        this.database = books.database();
        this.findings = findings;
        this.request = request;
        this.part = part;
    }

    /** Empty for a row that is paid by transfer. */
    static String accountOf(Row row) {
        return row.textOrNull("bank_code") == null
                ? ""
                : String.join(
                        "-",
                        row.text("bank_code"),
                        row.text("branch_code"),
                        row.text("account_type"),
                        row.text("account_number"));
    }

    /** Against the tariff that was in force when the file was written, whatever has been imported since. */
    void checkHeader(Header header) {
        String retailer = request.day().retailerId();
        List<String> fields = new ArrayList<>();
        if (database.number(
                        "select count(*) from tariff where file_id = ? and retailer = ?", request.tariffId(), retailer)
                == 0) {
            fields.add("tariff_id");
        } else {
            CollectionAccount ours =
                    books.prices().retailerAt(request.tariffId()).collection();
            if (!header.account().isSameAccountAs(ours.account())) {
                fields.add("account");
            }
            if (!header.consignorCode().equals(ours.consignorCode())
                    || !part.consignorCode().equals(ours.consignorCode())) {
                fields.add("consignor_code");
            }
        }
        if (!header.debitDay().equals(MonthDay.from(request.day().date()))) {
            fields.add("debit_date");
        }
        if (!fields.isEmpty()) {
            findings.addAmount(
                    FindingKind.FILE_HEADER_DIFFERS,
                    new RecordRef(part.name(), retailer, ""),
                    part.totalSen(),
                    String.join(", ", fields));
        }
    }

    /** Takes each stored record of the file. */
    void add(Row record) {
        debits.add(new DebitedAccount(record.text("contract_id"), record.number("amount_sen"), accountOf(record)));
    }

    void finish() {
        debits.finish();
    }

    private void checkMembers(List<DebitedAccount> page) {
        Map<String, List<Mandate>> current =
                database
                        .list(ACCOUNTS, row -> Mandate.of(row, row.date("start_date")), Set.copyOf(idsOf(page)))
                        .stream()
                        .collect(Collectors.groupingBy(Mandate::contractId));
        List<DebitedAccount> unlike = page.stream()
                .filter(debit -> inForce(current.getOrDefault(debit.contractId(), List.of()))
                        .filter(row -> row.account().equals(debit.account()))
                        .isEmpty())
                .toList();
        if (!unlike.isEmpty()) {
            lookForChanges(unlike, current);
        }
    }

    /** A file imported since may have taken the debited row away, or have put another before it. Nothing else excuses. */
    private void lookForChanges(List<DebitedAccount> unlike, Map<String, List<Mandate>> current) {
        Set<Integer> since = Set.copyOf(
                database.list(FILES_SINCE_RUN, row -> row.integer("file_id"), request.runId(), request.runId()));
        Set<List<String>> removed = database
                .withKeys("former_account", "contract_id", idsOf(unlike), row -> Mandate.of(row, LocalDate.MIN))
                .stream()
                .filter(former -> since.contains(former.fileId()))
                .map(former -> List.of(former.contractId(), former.account()))
                .collect(Collectors.toSet());
        for (DebitedAccount debit : unlike) {
            List<Mandate> rows = current.getOrDefault(debit.contractId(), List.of());
            boolean overtaken =
                    inForce(rows).filter(row -> since.contains(row.fileId())).isPresent()
                            && rows.stream().anyMatch(row -> row.account().equals(debit.account()));
            if (!overtaken && !removed.contains(List.of(debit.contractId(), debit.account()))) {
                RecordRef subject = new RecordRef(part.name(), request.day().retailerId(), debit.contractId());
                findings.addAmount(FindingKind.CONTRACT_ACCOUNT_DIFFERS, subject, debit.sen(), debit.contractId());
            }
        }
    }

    /** The last row to have started by the debit date, or else the first. */
    private Optional<Mandate> inForce(List<Mandate> rows) {
        return rows.stream()
                .filter(row -> !row.start().isAfter(request.day().date()))
                .max(Comparator.comparing(Mandate::start))
                .or(() -> rows.stream().min(Comparator.comparing(Mandate::start)));
    }

    private static List<String> idsOf(List<DebitedAccount> page) {
        return page.stream().map(DebitedAccount::contractId).toList();
    }
}
