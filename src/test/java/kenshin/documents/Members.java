package kenshin.documents;

import java.time.YearMonth;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;

/** Input for a few numbered members in Kyushu, on 30 A and read on the 10th. */
final class Members {
    /**
     * Their June 2024 bill for 260 kWh, as in the acceptance cases. It is debited on 13 August. For other usage it is
     * 891 + the tiers + 0.61 a kWh - 55, cut, + 3.49 a kWh, cut.
     */
    static final String JUNE = "7,225円";

    private static final String CONTRACTS =
            "contract_id,supply_point,plan,size,start_date,end_date,name,postal_code,address,"
                    + "payment_method,bank_code,branch_code,account_type,account_number,account_holder";

    private Members() {}

    static String point(int number) {
        return "09%020d".formatted(number);
    }

    static String row(int number) {
        return row(number, "サンプル 花子", "サンプル市1-2-3");
    }

    static String row(int number, String name, String address) {
        return "C%d,%s,kyushu-kihon,30A,2019-10-01,,%s,0001234,%s,debit,0009,001,1,7654321,ｻﾝﾌﾟﾙ"
                .formatted(number, point(number), name, address);
    }

    static Installation contracts(Installation kenshin, String... rows) {
        return kenshin.withTerms().write("contracts/contracts.csv", CONTRACTS, String.join("\n", rows));
    }

    /** A reading on the 10th of a month, of the period since the 10th before. */
    static String reading(int number, String month, int kwh) {
        return "%s,%s-10,%s-10,%d"
                .formatted(point(number), YearMonth.parse(month).minusMonths(1), month, kwh);
    }

    static Installation readings(Installation kenshin, String name, String... rows) {
        return kenshin.write(
                "readings/" + name + ".csv", "supply_point,period_start,reading_date,kwh", String.join("\n", rows));
    }

    /** Bills 260 kWh in June to the given rows, which are of the members from 1 on. */
    static Installation billedForJune(Installation kenshin, String... rows) {
        int members = (int) Stream.of(rows)
                .map(row -> row.substring(0, row.indexOf(',')))
                .distinct()
                .count();
        readings(
                        contracts(kenshin, rows),
                        "june",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(number -> reading(number, "2024-06", 260))
                                .toArray(String[]::new))
                .nightly("2024-06-10")
                .expect(0);
        return kenshin;
    }

    /** Gives member 1's June another usage, and rebills it. */
    static void correctJune(Installation kenshin, String day, int kwh) {
        readings(kenshin, "correction-" + kwh, reading(1, "2024-06", kwh))
                .on(day)
                .run("import --input INPUT");
        kenshin.run("rebill --month 2024-06 --reason misread").expect(0);
    }
}
