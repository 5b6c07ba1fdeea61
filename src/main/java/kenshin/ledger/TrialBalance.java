package kenshin.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Adds up the ledger's columns for a calendar month (試算表). */
@API(status = INTERNAL)
@Component
public record TrialBalance(Database database) {
    /** One retailer's account, debits positive. */
    public record Balance(String retailerId, Account account, Yen opening, Yen movement) {
        public Yen closing() {
            return opening.plus(movement);
        }
    }

    /** By retailer and account, without those that are all zero. */
    public List<Balance> of(YearMonth month) {
        String sums = Stream.of(Account.values())
                .map(account ->
                        "sum(case when posted_on < b.first_day then %1$s end) as before_%1$s, sum(case when posted_on >= b.first_day then %1$s end) as in_%1$s"
                                .formatted(account.column()))
                .collect(Collectors.joining(", "));
        List<Balance> balances = new ArrayList<>();
        database.forEach(
                "select retailer, " + sums
                        + " from (select cast(? as date) as first_day) b cross join ledger_entry where posted_on <= ? group by retailer order by retailer",
                row -> Stream.of(Account.values())
                        .map(account -> new Balance(
                                row.text("retailer"),
                                account,
                                row.yen("before_" + account.column()),
                                row.yen("in_" + account.column())))
                        .filter(balance -> !balance.opening().isZero()
                                || !balance.movement().isZero())
                        .forEach(balances::add),
                month.atDay(1),
                month.atEndOfMonth());
        return balances;
    }

    public Optional<YearMonth> firstMonth() {
        return database.find(
                "select posted_on from ledger_entry order by posted_on limit 1",
                row -> YearMonth.from(row.date("posted_on")));
    }
}
