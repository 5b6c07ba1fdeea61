package kenshin.nightly;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kenshin.cli.Installation;

/**
 * Forty sample members who pay by debit. The first twenty are in Hokkaido, where May is debited on 27 June with a cut-off
 * on 20 June; the rest are in Kansai, debited on 5 July with a cut-off on 28 June.
 */
public final class Members {
    public static final int COUNT = 40;
    public static final String HOKKAIDO_FILE = "hokkaido-20240627.txt";
    public static final String KANSAI_FILE = "kansai-20240705.txt";

    /** Every account number is this and two more digits. */
    public static final String ACCOUNT_PREFIX = "73194";

    public static final String READINGS_HEADER = "supply_point,period_start,reading_date,kwh";

    private Members() {}

    /** Writes terms, contracts and the readings of 10 May 2024, and sets the clock to that day. */
    public static Installation of(Installation kenshin) {
        List<String> rows = new ArrayList<>(List.of("contract_id,supply_point,plan,size,start_date,name,payment_method,"
                + "bank_code,branch_code,account_type,account_number,account_holder"));
        for (int member = 1; member <= COUNT; member++) {
            rows.add("M%02d,%s,%s,2019-10-01,見本 %d,debit,0009,001,1,%s%02d,ﾐﾎﾝ"
                    .formatted(
                            member,
                            supplyPoint(member),
                            member <= COUNT / 2 ? "hokkaido-basic,30A" : "kansai-standard,",
                            member,
                            ACCOUNT_PREFIX,
                            member));
        }
        kenshin.withTerms().write("contracts/members.csv", rows.toArray(String[]::new));
        return read(kenshin, "2024-05-10").on("2024-05-10");
    }

    /** Writes everyone's reading for the month up to that day. */
    public static Installation read(Installation kenshin, String day) {
        List<String> rows = new ArrayList<>(List.of(READINGS_HEADER));
        for (int member = 1; member <= COUNT; member++) {
            rows.add("%s,%s,%s,%d"
                    .formatted(supplyPoint(member), LocalDate.parse(day).minusMonths(1), day, 200 + member));
        }
        return kenshin.write("readings/" + day + ".csv", rows.toArray(String[]::new));
    }

    /** With May billed. */
    public static Installation billed(Installation kenshin) {
        of(kenshin).nightly("2024-05-10").expect(0);
        return kenshin;
    }

    public static String supplyPoint(int member) {
        return (member <= COUNT / 2 ? "01" : "06") + "%020d".formatted(member);
    }
}
