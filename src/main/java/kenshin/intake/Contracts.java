package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.BankAccount;
import kenshin.core.SupplyPoint;
import kenshin.rating.ContractTerm;
import kenshin.rating.Enrolment;
import kenshin.rating.Member;
import kenshin.rating.Particulars;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import kenshin.tariff.ContractSize;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** The stored contracts, fetched for a page of keys at a time. */
@Component
public final class Contracts {
    private static final Table TERMS = new Table(
            "contract_term",
            "contract_id, start_date, end_date, supply_point, plan, contract_size, name, postal_code, address,"
                    + " bank_code, branch_code, account_type, account_number, account_holder, options, power_factor,"
                    + " reading_district, mandate, name_kana, phone, supply_address, file_id, line");

    private final Database database;

    Contracts(Database database) {
        this.database = database;
    }

    /** Of one contract's rows, the last to have started by that day, or else the first. It outlasts the contract's end. */
    public static ContractTerm inForce(Collection<ContractTerm> terms, LocalDate day) {
        Comparator<ContractTerm> byStart = Comparator.comparing(ContractTerm::startDate);
        return terms.stream()
                .filter(term -> !term.startDate().isAfter(day))
                .max(byStart)
                .orElseGet(() -> terms.stream().min(byStart).orElseThrow());
    }

    /** Whether a contract's last row has ended by that day. One whose rows were all cancelled has ended too. */
    @API(status = INTERNAL)
    public static boolean hasEnded(Collection<ContractTerm> terms, LocalDate day) {
        LocalDate end = terms.isEmpty() ? day : inForce(terms, LocalDate.MAX).endDate();
        return end != null && !end.isAfter(day);
    }

    public static ContractTerm termOf(Row row) {
        String size = row.textOrNull("contract_size");
        return new ContractTerm(
                row.text("contract_id"),
                row.supplyPoint(),
                row.text("plan"),
                size == null ? null : ContractSize.parse(size).orElseThrow(),
                row.date("start_date"),
                row.dateOrNull("end_date"),
                memberOf(row),
                row.textOrNull("bank_code") == null ? null : accountOf(row),
                particularsOf(row),
                enrolmentOf(row));
    }

    private static Enrolment enrolmentOf(Row row) {
        return new Enrolment(
                row.textOrNull("mandate") == null
                        ? Enrolment.Mandate.NEW
                        : row.code("mandate", Enrolment.Mandate.class),
                Objects.toString(row.textOrNull("name_kana"), ""),
                Objects.toString(row.textOrNull("phone"), ""),
                Objects.toString(row.textOrNull("supply_address"), ""));
    }

    private static Particulars particularsOf(Row row) {
        Long powerFactor = row.numberOrNull("power_factor");
        return new Particulars(
                Particulars.parseOptions(Objects.requireNonNullElse(row.textOrNull("options"), ""))
                        .orElseThrow(),
                powerFactor == null ? null : powerFactor.intValue(),
                Objects.requireNonNullElse(row.textOrNull("reading_district"), ""));
    }

    public static Member memberOf(Row row) {
        return new Member(row.text("name"), row.text("postal_code"), row.text("address"));
    }

    public static BankAccount accountOf(Row row) {
        return new BankAccount(
                row.text("bank_code"),
                row.text("branch_code"),
                row.integer("account_type"),
                row.text("account_number"),
                row.text("account_holder"));
    }

    /** Every id that was ever imported, in order. */
    @API(status = INTERNAL)
    public void forEachId(Consumer<String> action) {
        database.forEach(
                "select contract_id from contract order by contract_id", row -> action.accept(row.text("contract_id")));
    }

    public Map<SupplyPoint, List<ContractTerm>> at(Collection<SupplyPoint> supplyPoints) {
        return termsBy("supply_point", supplyPoints).stream().collect(Collectors.groupingBy(ContractTerm::supplyPoint));
    }

    public Map<String, List<ContractTerm>> of(Collection<String> contractIds) {
        return termsBy("contract_id", contractIds).stream().collect(Collectors.groupingBy(ContractTerm::contractId));
    }

    /** A contract's rows, oldest first; none if there is no such contract. */
    public List<ContractTerm> of(String contractId) {
        return database.list(
                "select * from contract_term where contract_id = ? order by start_date", Contracts::termOf, contractId);
    }

    /** Their accounts are kept, since bank files that were written from them must still be proved. */
    void remove(Collection<ContractTerm> terms, int byFileId) {
        database.updateEach("""
                insert into former_account (contract_id, bank_code, branch_code, account_type, account_number, file_id)
                select contract_id, bank_code, branch_code, account_type, account_number, cast(? as integer)
                from contract_term where contract_id = ? and start_date = ? and bank_code is not null""", terms, term -> Values.of(byFileId, term.contractId(), term.startDate()));
        database.updateEach(
                "delete from contract_term where contract_id = ? and start_date = ?",
                terms,
                term -> Values.of(term.contractId(), term.startDate()));
    }

    void add(List<InputRow<ContractTerm>> rows) {
        addTo(TERMS.name(), rows);
    }

    /** For any table with the columns of a contract's rows. */
    void addTo(String table, List<InputRow<ContractTerm>> rows) {
        database.insert(new Table(table, TERMS.columns()), rows, row -> {
            ContractTerm term = row.value();
            BankAccount account = term.debitAccount();
            Enrolment enrolment = term.enrolment();
            return Values.of(
                    term.contractId(),
                    term.startDate(),
                    term.endDate(),
                    term.supplyPoint(),
                    term.planId(),
                    term.size() == null ? null : term.size().toString(),
                    term.member().name(),
                    term.member().postalCode(),
                    term.member().address(),
                    account == null ? null : account.bankCode(),
                    account == null ? null : account.branchCode(),
                    account == null ? null : account.type(),
                    account == null ? null : account.number(),
                    account == null ? null : account.holder(),
                    term.particulars().optionsText(),
                    term.particulars().powerFactor(),
                    term.particulars().readingDistrict(),
                    enrolment.mandate() == Enrolment.Mandate.NEW ? null : enrolment.mandate(),
                    enrolment.nameKana(),
                    enrolment.phone(),
                    enrolment.supplyAddress(),
                    RowIds.fileOf(row.id()),
                    row.line());
        });
    }

    private List<ContractTerm> termsBy(String column, Collection<?> keys) {
        return database.withKeys("contract_term", column, keys, Contracts::termOf);
    }
}
