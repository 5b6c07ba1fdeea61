package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * The 顧客番号 under which each contract goes to the bank, without leading zeros. It is the contract's own running number,
 * unless a row has stated another, or another contract has stated that one.
 */
@API(status = INTERNAL)
@Component
public record BankCustomers(Database database) {
    private static final Table TABLE = new Table("bank_customer", "contract_id, bank_no, stated");
    private static final int DIGITS_OF_A_RUNNING_NUMBER = 18;

    /** Added to a running number that is taken. It is far above them all, so no later contract gets the sum. */
    private static final long OUT_OF_THE_WAY = 9_000_000_000L;

    /** A contract and its number; one that no row has stated is kenshin's own choice. */
    record Holder(String contractId, String number, boolean stated) {}

    /** Whether every contract goes by its running number. Once false, it stays so. */
    public boolean areAllRunningNumbers() {
        return database.number("select 1 from bank_customer limit 1") == 0;
    }

    /** By contract, for those that do not go by their running number. */
    public Map<String, String> otherNumbersOf(Collection<String> contractIds) {
        return areAllRunningNumbers()
                ? Map.of()
                : database.withKeys("bank_customer", "contract_id", contractIds, BankCustomers::holderOf).stream()
                        .collect(Collectors.toMap(Holder::contractId, Holder::number));
    }

    /** Those of these numbers that a contract goes by in the place of its running one. */
    public Set<String> inUseAmong(Collection<String> numbers) {
        return Set.copyOf(database.withKeys("bank_customer", "bank_no", numbers, row -> row.text("bank_no")));
    }

    Map<String, Holder> of(Collection<String> contractIds) {
        Map<String, Holder> holders = new HashMap<>();
        database.withKeys("contract", "contract_id", contractIds, BankCustomers::runningOf)
                .forEach(each -> holders.put(each.contractId(), each));
        database.withKeys("bank_customer", "contract_id", contractIds, BankCustomers::holderOf)
                .forEach(each -> holders.put(each.contractId(), each));
        return holders;
    }

    /** Of whatever retailer. */
    List<Holder> holding(Collection<String> numbers) {
        List<Holder> holders =
                new ArrayList<>(database.withKeys("bank_customer", "bank_no", numbers, BankCustomers::holderOf));
        holders.addAll(database.list(
                "select c.* from " + Database.WANTED
                        + " left join contract c on c.customer_no = cast(wanted.id as bigint)"
                        + " where c.contract_id is not null and not exists (select 1 from bank_customer b where b.contract_id = c.contract_id)",
                BankCustomers::runningOf,
                numbers.stream()
                        .filter(number -> number.length() <= DIGITS_OF_A_RUNNING_NUMBER)
                        .distinct()
                        .toList()));
        return holders;
    }

    void store(List<Holder> holders) {
        database.deleteWithKeys(
                "bank_customer",
                "contract_id",
                holders.stream().map(Holder::contractId).toList());
        database.insert(TABLE, holders, each -> Values.of(each.contractId(), each.number(), each.stated()));
    }

    /** Gives each a number that nobody has. The caller has made sure that the bank never saw the present one. */
    void moveAside(List<Holder> holders) {
        if (holders.isEmpty()) {
            return;
        }
        List<Holder> moved = holders.stream()
                .map(each -> new Holder(
                        each.contractId(), Long.toString(Long.parseLong(each.number()) + OUT_OF_THE_WAY), false))
                .toList();
        Set<String> taken = holding(moved.stream().map(Holder::number).toList()).stream()
                .map(Holder::number)
                .collect(Collectors.toSet());
        store(moved);
        moveAside(moved.stream().filter(each -> taken.contains(each.number())).toList());
    }

    private static Holder holderOf(Row row) {
        return new Holder(row.text("contract_id"), row.text("bank_no"), row.flag("stated"));
    }

    private static Holder runningOf(Row row) {
        return new Holder(row.text("contract_id"), row.text("customer_no"), false);
    }
}
