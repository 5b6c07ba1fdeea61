package kenshin.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.Result;

/**
 * A small month whose amounts are those of the acceptance cases: 260 kWh in June 2024 cost 7,225 yen by debit and
 * 7,280 yen by transfer, each with a levy of 907 yen and a subsidy of 468 yen. C1 to C4 pay by debit, C5 by transfer.
 */
final class June {
    static final String BANK_FILE = "kyushu-20240813.txt";
    static final String READINGS = "supply_point,period_start,reading_date,kwh";
    static final String CONTRACTS = "contract_id,supply_point,plan,size,start_date,end_date,name,payment_method,"
            + "bank_code,branch_code,account_type,account_number,account_holder";

    private June() {}

    static String point(int member) {
        return "09%020d".formatted(member);
    }

    static String contract(int member, String start, String end) {
        return "C%d,%s,kyushu-kihon,30A,%s,%s,見本 %d,%s"
                .formatted(
                        member,
                        point(member),
                        start,
                        end,
                        member,
                        member == 5 ? "transfer,,,,," : "debit,0009,002,1,765432%d,ミホン".formatted(member));
    }

    static String reading(int member, String start, String readingDate, Object kwh) {
        return String.join(",", point(member), start, readingDate, kwh.toString());
    }

    /** Pages of two invoices, so that the checks cross their bounds. */
    static Installation offered(Installation kenshin) {
        return kenshin.withTerms()
                .withChunksOf(2)
                .write("contracts/members.csv", table(CONTRACTS, member -> contract(member, "2019-10-01", "")))
                .write(
                        "readings/june.csv",
                        table(READINGS, member -> reading(member, "2024-05-10", "2024-06-10", 260)));
    }

    /** Billed, and with its bank file written. */
    static Installation requested(Installation kenshin) {
        offered(kenshin).nightly("2024-06-10").expect(0);
        kenshin.nightly("2024-08-05").expect(0);
        return kenshin;
    }

    /** The bank has collected from all but C2. */
    static Installation answered(Installation kenshin) {
        requested(kenshin)
                .answer(BANK_FILE, debit -> debit.customerNumber() == 2)
                .nightly("2024-08-15")
                .expect(0);
        return kenshin;
    }

    static Result reconcile(Installation kenshin) {
        return kenshin.run("reconcile --month 2024-06");
    }

    /** The file out/reports/reconciliation-NAME. */
    static String report(Installation kenshin, String name) {
        return Installation.read(kenshin.home().resolve("out/reports/reconciliation-" + name));
    }

    static List<Map<String, String>> rows(Installation kenshin, String name) {
        return Result.rowsOf(report(kenshin, name + ".csv"));
    }

    /** Each of a month's differences, or each of its open points, as its code and its record. */
    static List<String> records(Installation kenshin, String month, String level) {
        return rows(kenshin, month + "-records").stream()
                .filter(row -> row.get("level").equals(level))
                .map(row -> row.get("code") + " " + row.get("record").replaceAll("[=\"]", ""))
                .toList();
    }

    /** Asserts columns given as {@code name=value}, parted by spaces. */
    static void assertHas(Map<String, String> row, String cells) {
        for (String cell : cells.strip().split("\\s+", -1)) {
            assertThat(row).containsEntry(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
        }
    }

    private static String[] table(String heading, IntFunction<String> row) {
        return Stream.concat(Stream.of(heading), IntStream.rangeClosed(1, 5).mapToObj(row))
                .toArray(String[]::new);
    }
}
