package kenshin.collection;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.BankAccount;
import kenshin.core.Yen;
import kenshin.formats.zengin.ResultCode;
import kenshin.ledger.Party;
import kenshin.store.Database;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the bank has been asked for from one member, and what it answered. */
@API(status = API.Status.INTERNAL)
@Component
public record MemberDebits(Database database) {
    private static final String DEBITS = """
            select r.debit_date, r.amount_sen, u.posted_on, case when %s then true else false end as sent,
                   coalesce((select c.result_code from result_correction c
                             where c.retailer = r.retailer and c.debit_date = r.debit_date
                               and c.customer_no = r.customer_no and c.edition = 0
                             order by c.revision desc limit 1), %s) as code
            from debit_record r
            left join debit_file f on f.retailer = r.retailer and f.debit_date = r.debit_date
                 and r.customer_no between f.first_customer_no and f.last_customer_no
            left join debit_result u on u.retailer = f.retailer and u.debit_date = f.debit_date and u.part = f.part
            where r.contract_id = ? and (u.posted_on is null or u.file_id is not null)
            order by r.debit_date""".formatted(Dispatches.SENT, Answers.FIRST_CODE);

    /**
     * One record of a bank file.
     *
     * @param sent whether an operator has said that the file has gone
     * @param result as the latest answer has it; null while there is none
     */
    @API(status = API.Status.INTERNAL)
    public record Debit(
            LocalDate date,
            Yen amount,
            boolean sent,
            boolean answered,
            @Nullable ResultCode result) {
        /** Whether the answer to its file has called it not yet known. */
        public boolean isUnknown() {
            return answered && result == null;
        }
    }

    /** Earliest first, without those of files that never reached the bank. */
    public List<Debit> of(String contractId) {
        return database.list(DEBITS, MemberDebits::debitOf, contractId);
    }

    /** The account that each bank file after a day has for these contracts, which a later change of account does not reach. */
    public Map<Party, Map<LocalDate, BankAccount>> accountsAfter(LocalDate day, Collection<String> contractIds) {
        Map<Party, Map<LocalDate, BankAccount>> accounts = new HashMap<>();
        database.forEach(
                "select r.* from " + Database.WANTED
                        + " left join debit_record r on r.contract_id = wanted.id where r.debit_date > ?",
                row -> accounts.computeIfAbsent(Party.of(row), party -> new HashMap<>())
                        .put(
                                row.date("debit_date"),
                                new BankAccount(
                                        row.text("bank_code"),
                                        row.text("branch_code"),
                                        row.integer("account_type"),
                                        row.text("account_number"),
                                        row.text("account_holder"))),
                contractIds,
                day);
        return accounts;
    }

    /** The dates of the files that have asked for any of these items. */
    public Set<LocalDate> datesOf(Collection<String> itemIds) {
        return DebitAttempt.byItem(database, itemIds).values().stream()
                .flatMap(List::stream)
                .map(DebitAttempt::debitDate)
                .collect(Collectors.toSet());
    }

    private static Debit debitOf(Row row) {
        boolean answered = row.dateOrNull("posted_on") != null;
        int code = row.integer("code");
        return new Debit(
                row.date("debit_date"),
                row.yen("amount_sen"),
                row.flag("sent"),
                answered,
                answered && code != ResultRows.UNKNOWN ? ResultCode.ofDigit(code) : null);
    }
}
