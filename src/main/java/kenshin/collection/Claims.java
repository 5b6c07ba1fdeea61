package kenshin.collection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.BankAccount;
import kenshin.intake.BankCustomers;
import kenshin.intake.Contracts;
import kenshin.ledger.DebitSchedule;
import kenshin.ledger.OpenItem;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Partitions.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads what is due on a debit date, a page of contracts at a time. */
@Component
record Claims(Database database, Contracts contracts, DebitSchedule schedule, BankCustomers customers) {
    List<Claim> page(DebitDay day, String after, String limit) {
        String upTo = schedule.keyAhead(day.retailerId(), day.date(), new Range(after, limit), Batch.chunkSize());
        Map<String, List<OpenItem>> items = new LinkedHashMap<>();
        schedule.forEachItem(
                day.retailerId(),
                day.date(),
                new Range(after, upTo),
                item -> items.computeIfAbsent(item.party().contractId(), id -> new ArrayList<>())
                        .add(item));
        Map<String, List<ContractTerm>> terms = contracts.of(items.keySet());
        Map<String, String> otherNumbers = customers.otherNumbersOf(items.keySet());
        Map<String, Long> customerNos = new HashMap<>();
        Map<String, BankAccount> lastDebited = new HashMap<>();
        database.forEach(
                """
                select c.contract_id, c.customer_no, r.bank_code, r.branch_code, r.account_type, r.account_number, r.account_holder
                from %s left join contract c on c.contract_id = wanted.id
                left join debit_record r on r.contract_id = c.contract_id and r.debit_date =
                    (select e.debit_date from debit_record e where e.contract_id = c.contract_id and e.debit_date < ?
                     and not exists (select 1 from debit_result u join debit_file f
                             on f.retailer = u.retailer and f.debit_date = u.debit_date and f.part = u.part
                         where u.retailer = e.retailer and u.debit_date = e.debit_date and u.file_id is null
                           and e.customer_no between f.first_customer_no and f.last_customer_no)
                     order by e.contract_id desc, e.debit_date desc limit 1)""".formatted(Database.WANTED),
                row -> {
                    customerNos.put(row.text("contract_id"), row.number("customer_no"));
                    if (row.textOrNull("bank_code") != null) {
                        lastDebited.put(row.text("contract_id"), Contracts.accountOf(row));
                    }
                },
                items.keySet(),
                day.date());
        return items.entrySet().stream()
                .map(due -> new Claim(
                        due.getKey(),
                        Objects.requireNonNull(customerNos.get(due.getKey())),
                        otherNumbers.get(due.getKey()),
                        due.getValue(),
                        Contracts.inForce(Objects.requireNonNull(terms.get(due.getKey())), day.date())
                                .debitAccount(),
                        lastDebited.computeIfAbsent(
                                due.getKey(), id -> debitedBeforeTheMove(Objects.requireNonNull(terms.get(id)), day))))
                .toList();
    }

    private static @Nullable BankAccount debitedBeforeTheMove(List<ContractTerm> terms, DebitDay day) {
        LocalDate start = Contracts.inForce(terms, day.date()).startDate();
        return terms.stream()
                .filter(term -> term.enrolment().mandate() == Enrolment.Mandate.EXISTING
                        && term.debitAccount() != null
                        && !term.startDate().isAfter(start))
                .max(Comparator.comparing(ContractTerm::startDate))
                .map(ContractTerm::debitAccount)
                .orElse(null);
    }
}
