package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.crash.Debugger.Side;

/** Loses the database on either side of each commit that takes over another system's books. */
class MovingInKillsTest {
    private static final String GO_LIVE = "go-live --month 2024-07 --other-entries reverse --reason approved";

    @OnBothDatabases
    void openingItemsArePostedOnceAndGoingLiveIsAllOrNothing(Installation kenshin) throws SQLException {
        inATrial(kenshin);
        Map<String, String> trial = kenshin.books();
        kenshin.write(
                "opening/items.csv",
                "reference,contract_id,billing_month,amount,due_date,debit_date,retry",
                "A1,C1,2024-06,4100,2024-08-05,2024-09-05,true",
                "A2,C2,2024-05,-1200,,,",
                "A3,C3,2024-05,3300,2024-07-05,,");

        List<Map<String, String>> killed = booksAfterEachKill(kenshin, "import --input INPUT", "input_file");
        Map<String, String> imported = kenshin.books();
        assertThat(killed).containsOnly(trial, imported);
        // Each was billed 4,200 for June and 7,500 for July, and C3 has paid 1,000.
        assertThat(balances(kenshin)).containsExactly("C1 15800", "C2 10500", "C3 14000");

        assertThat(booksAfterEachKill(kenshin, GO_LIVE, "home_mode")).containsExactly(imported, kenshin.books());
        assertThat(balances(kenshin)).containsExactly("C1 11600", "C2 6300", "C3 10800");

        kenshin.nightly("2024-08-29").expect(0);
        assertThat(DeskActsTest.debits(kenshin, "20240905")).containsExactly("C1 11600", "C2 6300", "C3 7500");
        for (String month : List.of("2024-05", "2024-06", "2024-07")) {
            kenshin.run("reconcile --month " + month).expect(0);
        }
    }

    /** Asks again after each kill, until the command gets through. It dies at the commits that write that table. */
    private static List<Map<String, String>> booksAfterEachKill(Installation kenshin, String command, String table)
            throws SQLException {

        Map<String, Side> lastKilled = new HashMap<>();
        List<Map<String, String>> books = new ArrayList<>();
        while (true) {
            Debugger.Ending ending = DyingDriver.run(
                    kenshin,
                    command,
                    boundary -> boundary.contains(table) ? Side.next(lastKilled, boundary) : Optional.empty());
            if (ending.place() == null) {
                ending.result().expect(0);
                return books;
            }
            books.add(kenshin.books());
        }
    }

    private static void inATrial(Installation kenshin) {
        kenshin.withChunksOf(2)
                .write("tariffs/coop.yaml", """
retailer: coop
issuer: {name: サンプル生協, registration_number: T4000000000005}
collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
  account_type: 1, account_number: "0000001"}
payment: {months_after: 2, day: 5, retry_day: 19, late_fee: 220, lead_business_days: 5}
plans:
  flat: {name: 一律, area: tokyo, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]}
""")
                .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2020-01,2026-12,3")
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        rows(n -> "C%d,%s,flat,30A,2020-01-01,見本,debit,0009,001,1,%07d,ミホン".formatted(n, point(n), n)))
                .write(
                        "readings/all.csv",
                        "supply_point,period_start,reading_date,kwh",
                        rows(n -> point(n) + ",2024-05-10,2024-06-10,100"),
                        rows(n -> point(n) + ",2024-06-10,2024-07-10,200"))
                .write("payments/old.csv", "reference,contract_id,date,amount", "P1,C3,2024-07-01,1000");
        kenshin.run("trial --reason parallel").expect(0);
        kenshin.nightly("2024-08-06").expect(0);
    }

    private static List<String> balances(Installation kenshin) {
        return DeskActsTest.cells(kenshin, "balances", "balance");
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.rangeClosed(1, 3).mapToObj(row).collect(Collectors.joining("\n"));
    }

    private static String point(int member) {
        return "03%020d".formatted(member);
    }
}
