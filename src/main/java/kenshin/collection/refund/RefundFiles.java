package kenshin.collection.refund;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The register of refund files, and of the transfers in each. */
@API(status = API.Status.INTERNAL)
@Component
public record RefundFiles(Database database) {
    private static final Table FILES = new Table(
            "refund_file",
            "name, retailer, pay_date, edition, tariff_id, consignor_code, bank_name, branch_name, records, total_sen, sha256, status, status_as");
    private static final Table RECORDS = new Table(
            "refund_record",
            "file_name, contract_id, amount_sen, bank_code, branch_code, account_type, account_number, account_holder, bank_name, branch_name");

    /** A member's refund, and the file that it is in. */
    public record Filed(RefundFile file, Refund refund) {}

    /** Those whose day is from one day to another, both included, withdrawn ones too. */
    public List<RefundFile> between(LocalDate from, LocalDate to) {
        return database.list(
                "select * from refund_file where pay_date between ? and ? order by pay_date, retailer, edition",
                RefundFile::of,
                from,
                to);
    }

    /** A page of a file's refunds, after a contract id. */
    public List<Refund> after(RefundFile file, String contractId, int limit) {
        return database.list(
                "select * from refund_record where file_name = ? and contract_id > ? order by file_name, contract_id limit ?",
                Refund::of,
                file.name(),
                contractId,
                limit);
    }

    /** Every refund by file of a page of contracts. */
    public List<Filed> of(Collection<String> contractIds) {
        List<Map.Entry<String, Refund>> records = database.withKeys(
                "refund_record", "contract_id", contractIds, row -> Map.entry(row.text("file_name"), Refund.of(row)));
        Map<String, RefundFile> files = database
                .withKeys(
                        "refund_file",
                        "name",
                        records.stream().map(Map.Entry::getKey).toList(),
                        RefundFile::of)
                .stream()
                .collect(Collectors.toMap(RefundFile::name, file -> file));
        return records.stream()
                .map(each -> new Filed(requireNonNull(files.get(each.getKey())), each.getValue()))
                .toList();
    }

    public List<RefundFile> all() {
        return database.list("select * from refund_file order by pay_date, retailer, edition", RefundFile::of);
    }

    /** The retailer's latest for that day. */
    public Optional<RefundFile> latest(String retailerId, LocalDate date) {
        return database.find(
                "select * from refund_file where retailer = ? and pay_date = ? order by edition desc limit 1",
                RefundFile::of,
                retailerId,
                date);
    }

    void forEachPage(RefundFile file, Consumer<List<Refund>> action) {
        for (List<Refund> page = after(file, "", Batch.chunkSize());
                !page.isEmpty();
                page = after(file, page.get(page.size() - 1).contractId(), Batch.chunkSize())) {
            action.accept(page);
        }
    }

    void add(RefundFile file) {
        database.insert(
                FILES,
                List.of(file),
                each -> Values.of(
                        file.name(),
                        file.retailerId(),
                        file.date(),
                        file.edition(),
                        file.tariffId(),
                        file.consignorCode(),
                        file.ownBranch().bank(),
                        file.ownBranch().branch(),
                        file.records(),
                        file.total(),
                        file.sha256(),
                        file.status(),
                        copyOf(file, file.status())));
    }

    void add(RefundFile file, List<Refund> refunds) {
        database.insert(
                RECORDS,
                refunds,
                refund -> Values.of(
                        file.name(),
                        refund.contractId(),
                        refund.amount(),
                        refund.account().bankCode(),
                        refund.account().branchCode(),
                        refund.account().type(),
                        refund.account().number(),
                        refund.account().holder(),
                        refund.names().bank(),
                        refund.names().branch()));
    }

    void mark(RefundFile file, RefundFile.Status status) {
        database.update(
                "update refund_file set status = ?, status_as = ? where name = ?",
                status,
                copyOf(file, status),
                file.name());
    }

    /** No other table has these. This copy lets reconciliation tell if they were changed. */
    private static String copyOf(RefundFile file, RefundFile.Status status) {
        return status.code() + "/" + file.tariffId();
    }
}
