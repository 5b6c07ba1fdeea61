package kenshin.collection;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of what later results have changed. A date's revisions count from 1, and the first result's rows stay. */
@Component
record ResultCorrections(Database database) {
    private static final Table TABLE = new Table(
            "result_correction",
            "retailer, debit_date, revision, edition, customer_no, contract_id, amount_sen, old_code, result_code");

    /**
     * A debit that a revision called collected.
     *
     * @param before its result until then
     */
    record LateReceipt(
            DebitDay day,
            int revision,
            int edition,
            Party party,
            Yen amount,
            @Nullable ResultCode before) {
        String entryId() {
            return EntryKind.DEBIT_COLLECTED.idFor(day.lateCause(revision, party.contractId()));
        }
    }

    /** The code of a record {@code r} as the corrections up to a revision leave it; null if none has touched it. */
    static String codeOf(Edition edition, int revision) {
        return """
                (select c.result_code from result_correction c where c.retailer = r.retailer and c.debit_date = r.debit_date
                    and c.customer_no = r.customer_no and c.edition = %d and c.revision <= %d order by c.revision desc limit 1)""".formatted(edition.number(), revision);
    }

    /** Earliest first. */
    List<Integer> revisionsOf(Edition edition) {
        return database.list(
                "select revision from result_revision where retailer = ? and debit_date = ? and edition = ? and part = ? order by revision",
                row -> row.integer("revision"),
                edition.day().retailerId(),
                edition.day().date(),
                edition.number(),
                edition.file().part());
    }

    /** Gives its number. Its control totals start at zero. */
    int open(Edition edition, LocalDate today) {
        DebitDay day = edition.day();
        int revision = 1
                + (int) database.number(
                        "select max(revision) from result_revision where retailer = ? and debit_date = ?",
                        day.retailerId(),
                        day.date());
        database.update(
                """
                insert into result_revision (retailer, debit_date, revision, edition, part, posted_on, corrections, code_sum)
                values (?, ?, ?, ?, ?, ?, 0, 0)""",
                day.retailerId(),
                day.date(),
                revision,
                edition.number(),
                edition.file().part(),
                today);
        return revision;
    }

    void add(Edition edition, int revision, List<CorrectedDebit> page) {
        DebitDay day = edition.day();
        database.insert(
                TABLE,
                page,
                each -> Values.of(
                        day.retailerId(),
                        day.date(),
                        revision,
                        edition.number(),
                        each.customerNo(),
                        each.party().contractId(),
                        each.amount(),
                        each.before() == null
                                ? ResultRows.UNKNOWN
                                : each.before().digit(),
                        each.after().digit()));
        database.update(
                "update result_revision set corrections = corrections + ?, code_sum = code_sum + ? where retailer = ? and debit_date = ? and revision = ?",
                page.size(),
                page.stream()
                        .mapToLong(each -> each.customerNo() * each.after().digit())
                        .sum(),
                day.retailerId(),
                day.date(),
                revision);
    }

    /** Earliest first, whether or not they have since been reversed. */
    List<LateReceipt> lateReceiptsOf(Collection<String> contractIds) {
        return database.list(
                "select c.* from " + Database.WANTED + " left join result_correction c on c.contract_id = wanted.id"
                        + " where c.result_code = 0 order by c.contract_id, c.debit_date, c.revision",
                row -> new LateReceipt(
                        DebitDay.of(row),
                        row.integer("revision"),
                        row.integer("edition"),
                        Party.of(row),
                        row.yen("amount_sen"),
                        CorrectedDebit.codeOf(row.integer("old_code"))),
                Set.copyOf(contractIds));
    }

    void forEachContractWithALateReceipt(Consumer<String> action) {
        database.forEach(
                "select distinct contract_id from result_correction where result_code = 0 order by contract_id",
                row -> action.accept(row.text("contract_id")));
    }
}
