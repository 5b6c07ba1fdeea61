package kenshin.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.Result;
import kenshin.store.SafeFiles;

/**
 * A retailer whose bills can be worked out in the head: on {@code flat}, 30A costs 900 yen and each kWh 33 with the
 * levy. Member n has the contract Cn and the account number n, and is read on the 10th.
 *
 * <pre>
 * Month     Cut-off  Debit    Cut-off  Retry
 * 2024-06   07-29    08-05    08-09    08-19
 * 2024-07   08-29    09-05    09-11    09-19
 * 2024-08   09-30    10-07    10-11    10-21
 * </pre>
 */
record Coop(Installation kenshin) {
    static final String CONTRACT_COLUMNS = "contract_id,supply_point,plan,size,start_date,end_date,name,payment_method,"
            + "bank_code,branch_code,account_type,account_number,account_holder";
    static final String READING_COLUMNS = "supply_point,period_start,reading_date,kwh";
    static final String TARIFF = """
            retailer: coop
            issuer: {name: サンプル生協, registration_number: T4000000000005}
            collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
              account_type: 1, account_number: "0000001"}
            payment: {months_after: 2, day: 5, retry_day: 19, late_fee: 220, lead_business_days: 5}
            plans:
              flat:
                name: 一律
                area: tokyo
                versions:
                  - {from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}
              timed:
                name: 時間帯
                area: tokyo
                versions:
                  - from: 2020-01
                    basic: {per_10a: 300}
                    bands: [{name: 昼, hours: "08:00-20:00", price: 40}, {name: 夜, price: 10}]
              market:
                name: 市場
                area: tokyo
                versions:
                  - {from: 2020-01, basic: {per_10a: 300}, market: {loss_rate: 0.12, tax_factor: 1.1}}
            """;

    /** With the members C1 to Cn on the flat plan. */
    static Coop of(Installation kenshin, int members) {
        kenshin.write("tariffs/coop.yaml", TARIFF)
                .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2020-01,2026-12,3");
        return new Coop(kenshin)
                .contracts(
                        "all",
                        IntStream.rangeClosed(1, members).mapToObj(Coop::member).toArray(String[]::new));
    }

    static String point(int member) {
        return "03%020d".formatted(member);
    }

    static String member(int member) {
        return member(member, member, "2020-01-01", "");
    }

    static String member(int member, int point, String start, String end) {
        return "C%d,%s,flat,30A,%s,%s,見本 太郎,debit,0009,001,1,%07d,ミホン タロウ"
                .formatted(member, point(point), start, end, member);
    }

    static String reading(int point, String month, long kwh) {
        YearMonth read = YearMonth.parse(month);
        return reading(point, read.minusMonths(1) + "-10", read + "-10", kwh);
    }

    static String reading(int point, String start, String readingDate, long kwh) {
        return String.join(",", point(point), start, readingDate, Long.toString(kwh));
    }

    static String june(int point, long kwh) {
        return reading(point, "2024-06", kwh);
    }

    static String july(int point, long kwh) {
        return reading(point, "2024-07", kwh);
    }

    /** The given columns of each row, parted by spaces, with no zeros after a decimal point. */
    static List<String> cells(List<Map<String, String>> rows, String columns) {
        return rows.stream()
                .map(row -> Stream.of(columns.split(" "))
                        .map(column -> Objects.requireNonNull(row.get(column), column))
                        .map(cell -> cell.replaceFirst("^(-?[0-9]+)\\.0+$", "$1"))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    Coop contracts(String name, String... rows) {
        return table("contracts/" + name, CONTRACT_COLUMNS, rows);
    }

    Coop readings(String name, String... rows) {
        return table("readings/" + name, READING_COLUMNS, rows);
    }

    Coop payments(String name, String... rows) {
        return table("payments/" + name, "reference,contract_id,date,amount", rows);
    }

    Coop table(String name, String header, String... rows) {
        kenshin.write(name + ".csv", header, String.join("\n", rows));
        return this;
    }

    Coop bytes(String name, byte[] content) {
        SafeFiles.write(kenshin.input().resolve(name), out -> out.write(content));
        return this;
    }

    Coop remove(String name) {
        SafeFiles.delete(kenshin.input().resolve(name));
        return this;
    }

    Result night(String day, int exitCode) {
        return kenshin.nightly(day).expect(exitCode);
    }

    Result run(String words, int exitCode) {
        return kenshin.run(words).expect(exitCode);
    }

    List<String> export(String what, String columns) {
        return cells(kenshin.export(what), columns);
    }

    List<String> totals() {
        return export("invoices", "invoice_no total");
    }

    List<String> balances() {
        return export("balances", "contract_id balance");
    }

    List<String> holds() {
        return export("holds", "reason file line");
    }

    /** By the rest of its name, such as {@code 20240805}. */
    BankFile bankFile(String date) {
        String name = "coop-" + date + ".txt";
        assertThat(kenshin.bankFiles()).containsKey(name);
        return new BankFile(Objects.requireNonNull(kenshin.bankFiles().get(name)));
    }

    /** The bank collects from all but the given members. */
    Coop answer(String date, Integer... failing) {
        return bank(date, bankFile(date).result(Set.of(failing)::contains));
    }

    Coop bank(String name, String content) {
        return bytes("bank/" + name + ".txt", content.getBytes(ISO_8859_1));
    }
}
