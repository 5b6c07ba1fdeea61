package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import org.junit.jupiter.api.Test;

/** The new inputs of real plans, from the files to the invoices and through their corrections. */
class RealPlansTest {
    private static final Path SAMPLES = Installation.ACCEPTANCE.resolve("real-plans");
    private static final String CONTRACTS =
            "contract_id,supply_point,plan,size,start_date,name,payment_method,オプション,力率,基準検針日";
    private static final String READINGS = "supply_point,period_start,reading_date,kwh";
    private static final String SLOTS = "supply_point,date,"
            + IntStream.rangeClosed(1, 48).mapToObj(Integer::toString).collect(Collectors.joining(","));
    private static final String KYUSHU = "0900000000000000000001";
    private static final LocalDate SPIKE = LocalDate.of(2023, 5, 20);

    /** 18 kW costs 4,400 + 3 × 550, 12 kW costs 4,400, and up to 10 kW costs 1,650. */
    @OnBothDatabases
    void aPeakIsCarriedForElevenMonthsAndThroughACorrection(Installation kenshin) {
        withPlans(kenshin).write("contracts/c.csv", CONTRACTS, "P1," + KYUSHU + ",peak,,2019-10-01,サンプル,transfer,,,");
        withMonths(kenshin, "a", YearMonth.of(2023, 6), 11)
                .on("2024-04-10")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("bill").expect(0);
        assertThat(withMonths(kenshin, "b", YearMonth.of(2024, 5), 2)
                        .on("2024-06-10")
                        .run("import --input INPUT")
                        .expect(0)
                        .text())
                .doesNotContain("would change");
        kenshin.run("bill").expect(0);

        assertThat(standing(kenshin, "basic"))
                .hasSize(13)
                .startsWith(Collections.nCopies(12, "6050").toArray(String[]::new))
                .endsWith("1650");
        assertThat(kenshin.run("quote --contract P1 --month 2024-05 --input INPUT")
                        .expect(0)
                        .out())
                .contains("Highest peak of the 11 billing months before: 18 kW, in 2023-06");

        Result corrected = kenshin.write("readings/fixed.csv", SLOTS, day(SPIKE, "6.0,3.1"))
                .run("import --input INPUT")
                .expect(0);
        assertThat(monthsThatWouldChange(corrected))
                .hasSize(12)
                .startsWith("2023-06")
                .endsWith("2024-05");
        for (String month : List.of("2024-05", "2023-06", "2024-06")) {
            kenshin.run("rebill --month " + month + " --reason", "30分値の訂正").expect(0);
        }
        assertThat(standing(kenshin, "basic"))
                .hasSize(13)
                .startsWith("4400", "6050")
                .endsWith("6050", "4400", "1650");
        kenshin.run("reconcile --month 2024-05").expect(0);
    }

    @OnBothDatabases
    void aLateReadingBringsItsPeakToTheMonthsAlreadyBilled(Installation kenshin) {
        String late = KYUSHU + ",2023-05-10,2023-06-10,157.7";
        withPlans(kenshin).write("contracts/c.csv", CONTRACTS, "P1," + KYUSHU + ",peak,,2019-10-01,サンプル,transfer,,,");
        withMonths(kenshin, "a", YearMonth.of(2023, 6), 2)
                .edit("readings/a.csv", late + "\n", "")
                .on("2023-07-10")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("bill").expect(0);

        assertThat(monthsThatWouldChange(kenshin.write("readings/late.csv", READINGS, late)
                        .run("import --input INPUT")
                        .expect(0)))
                .containsExactly("2023-07");
    }

    /** The spike is 9 kWh in a half hour: 18 kW, which costs 6,050. Without it, the basic charge is 1,650. */
    @OnBothDatabases
    void aPeakThatIsGivenUpOrBroughtBackNamesTheMonthsThatRestOnIt(Installation kenshin) {
        withPlans(kenshin).write("contracts/c.csv", CONTRACTS, "P1," + KYUSHU + ",peak,,2019-10-01,サンプル,transfer,,,");
        withMonths(kenshin, "a", YearMonth.of(2023, 6), 3)
                .on("2023-08-10")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("bill").expect(0);
        String cancel = "cancel 202306-P1-1 --reason x";

        assertThat(kenshin.run("cancel 202307-P1-1 --dry-run").expect(0).text())
                .contains("0.2 kW")
                .doesNotContain("already issued");
        assertThat(kenshin.run(cancel).expect(0).text()).contains("18 kW", "already issued, of 2023-07, 2023-08.");
        kenshin.run("rebill --month 2023-07 --reason x").expect(0);
        assertThat(standing(kenshin, "basic")).containsExactly("1650", "6050");

        assertThat(kenshin.run(cancel + " --bill-again").expect(0).text())
                .contains("already issued, of 2023-07.")
                .doesNotContain("18 kW");
        assertThat(kenshin.run("holds discard P1 --period-start 2023-05-10 --reason x")
                        .expect(0)
                        .text())
                .contains("18 kW", "already issued, of 2023-08.");

        assertThat(monthsThatWouldChange(
                        kenshin.write("readings/again.csv", READINGS, KYUSHU + ",2023-05-10,2023-06-10,157.7")
                                .run("import --input INPUT")
                                .expect(0)))
                .containsExactly("2023-07");
    }

    @OnBothDatabases
    void eachHoldEndsByItsRemedyAndEachCorrectedRateIsReported(Installation kenshin) {
        withFourGaps(kenshin);

        assertThat(kenshin.run("check --input INPUT").text())
                .contains("option papre", "capacity has no unit for 2024-07", "reading dates in tokyo for 2024-07");
        kenshin.nightly("2024-06-10").expect(3);
        assertThat(kenshin.export("holds"))
                .extracting(row -> row.get("reason"))
                .containsExactlyInAnyOrder(
                        "fuel_unit_missing", "reading_dates_missing", "unknown_option", "adjustment_missing");

        kenshin.edit("rates/fuel-units.csv", "block,2024-06,-8.06,", "block,2024-06,-8.06,-121.05")
                .edit("rates/reading-dates.csv", "2024/6/9", "2024/6/9\n東京,07,2024-05,2024/5/11")
                .edit("rates/adjustments.csv", "単価", "単価\ncapacity,2024-06,2024-06,136.07")
                .edit("contracts/c.csv", "papre", "paper")
                .edit("contracts/c.csv", "2024-05-25,サンプル,transfer,,,", "2024-05-25,サンプル,transfer,,,7")
                .nightly("2024-06-11")
                .expect(0);
        // The first two are acceptance bills. The others have 110 - 2 × 132, 136.07 × 4, and 11,558.40 less 5%.
        assertThat(standing(kenshin, "total")).startsWith("8061", "5787");
        assertThat(standing(kenshin, "other")).containsExactly("0", "0", "-154", "0", "0");
        assertThat(standing(kenshin, "surcharge")).containsExactly("0", "0", "0", "544.28", "0");
        assertThat(standing(kenshin, "basic")).endsWith("10980.48");

        // One input at a time: the count rises only if the import prices the month again.
        expectChanged(1, kenshin.edit("rates/fuel-units.csv", "-121.05", "-120.05"));
        expectChanged(2, kenshin.edit("rates/reading-dates.csv", "2024/5/11", "2024/5/10"));
        expectChanged(3, kenshin.edit("tariffs/options.yaml", "amount: 110", "amount: 220"));
        expectChanged(4, kenshin.edit("rates/adjustments.csv", "136.07", "130.00"));
        expectChanged(1, kenshin.edit("contracts/c.csv", "90%", "80%"));
        expectChanged(5, kenshin.edit("rates/subsidy.csv", "okinawa", "東京"));
        kenshin.run("rebill --month 2024-06 --reason", "単価の訂正").expect(0);
        expectChanged(
                5,
                kenshin.write("rates/tax.csv", "開始月,終了月,税率", "2024-06,2024-06,8%")
                        .write(
                                "charges/c.csv",
                                "reference,contract_id,date,amount,description",
                                "W1,C1,2024-06-11,10800,工事費",
                                "W2,C1,2024-05-11,11000,工事費"));
        kenshin.run("rebill --month 2024-06 --reason", "税率の訂正").expect(0);

        // 8,062 × 8 ÷ 108.
        assertThat(standing(kenshin, "tax")).startsWith("597");
        assertThat(kenshin.run("export journal").expect(0).out().lines())
                .filteredOn(line -> line.contains("tax"))
                .anyMatch(line -> line.contains("W1") && line.contains(",800"))
                .anyMatch(line -> line.contains("W2") && line.contains(",1000"));
        kenshin.run("reconcile --month 2024-06").expect(0);
        assertThat(kenshin.tamper(
                        "update invoice set bill = replace(bill, '|8|59700', '|10|59700') where tax_sen = 59700"))
                .isEqualTo(1);
        assertThat(kenshin.run("reconcile --month 2024-06").text()).contains("tax_at_10%");
    }

    /** The first is an acceptance bill; the second has 110 - 2 × 132 and the debit discount of 55 on a charge of 7,043.62. */
    @Test
    void aMadeUpHouseholdCanHaveParticulars() throws IOException {
        try (Installation kenshin = withPlans(new Installation(DatabaseKind.H2))) {
            String quote = "quote --input INPUT --size 30A --month 2024-06 --plan ";

            assertThat(kenshin.run(
                                    quote
                                            + "scheduled --kwh 150 --move-in --period-start 2024-05-25 --reading-date 2024-06-09 --reading-district 07")
                            .expect(0)
                            .out())
                    .contains("= 5,787 yen");
            assertThat(kenshin.run(quote + "options --kwh 260 --options", "paper heater:2")
                            .expect(0)
                            .out())
                    .contains("the lines sum to 6,834.62");
            assertThat(kenshin.run(quote + "options --kwh 260 --power-factor 900")
                            .expect(2)
                            .text())
                    .contains("from 10 to 100");
        }
    }

    @OnBothDatabases
    void aCorrectedSpotPriceOutdatesTheBillsOnItsMean(Installation kenshin) {
        withPlans(kenshin)
                .write(
                        "contracts/c.csv",
                        CONTRACTS,
                        "C1,0300000000000000000001,adjusted,40A,2019-10-01,サンプル,transfer,,,")
                .write("readings/r.csv", READINGS, "0300000000000000000001,2024-05-10,2024-06-10,100");
        withSpot(kenshin, "12.63").nightly("2024-06-10").expect(0);

        // 136.07 × 4 + 1.22 × 100.
        assertThat(standing(kenshin, "surcharge")).containsExactly("666.28");
        expectChanged(1, withSpot(kenshin, "11.20"));
    }

    /** Five contracts on as many plans. Each but the last lacks one input. */
    private static void withFourGaps(Installation kenshin) {
        withPlans(kenshin)
                .edit("tariffs/adjusted.yaml", "[capacity, sourcing]", "[capacity]")
                .write("rates/adjustments.csv", "調整項目,開始月,終了月,単価")
                .write("rates/reading-dates.csv", "エリア,基準検針日,請求月,検針日", "東京,07,2024-06,2024/6/9")
                .write("rates/fuel-prices.csv", "from_month,to_month,crude,lng,coal")
                .write(
                        "rates/fuel-units.csv",
                        "scheme,billing_month,yen_per_kwh,最低料金分",
                        "block,2024-06,-8.06,",
                        "options,2024-06,-8.06,",
                        "power,2024-06,-8.06,")
                .write(
                        "contracts/c.csv",
                        CONTRACTS,
                        "C1,0700000000000000000001,block,,2019-10-01,サンプル,transfer,,,",
                        "C2,0300000000000000000002,scheduled,30A,2024-05-25,サンプル,transfer,,,",
                        "C3,0300000000000000000003,options,30A,2019-10-01,サンプル,transfer,papre　heater:2,,",
                        "C4,0300000000000000000004,adjusted,40A,2019-10-01,サンプル,transfer,,,",
                        "C5,0300000000000000000005,power,10kW,2019-10-01,サンプル,transfer,,90%,")
                .write(
                        "readings/r.csv",
                        READINGS,
                        "0700000000000000000001,2024-05-10,2024-06-10,260",
                        "0300000000000000000002,2024-05-25,2024-06-09,150",
                        "0300000000000000000003,2024-05-10,2024-06-10,260",
                        "0300000000000000000004,2024-05-10,2024-06-10,260",
                        "0300000000000000000005,2024-05-10,2024-06-10,260");
    }

    private static void expectChanged(int invoices, Installation kenshin) {
        assertThat(kenshin.run("import --input INPUT").expect(0).text())
                .contains("invoices of 2024-06 that are already issued: " + invoices + " in all");
    }

    private static List<String> monthsThatWouldChange(Result result) {
        return Pattern.compile("would change invoices of (\\S+)")
                .matcher(result.text())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<String> standing(Installation kenshin, String column) {
        return kenshin.export("invoices").stream()
                .filter(row -> row.get("status").equals("issued"))
                .map(row -> row.get(column))
                .toList();
    }

    private static Installation withPlans(Installation kenshin) {
        return kenshin.copy(SAMPLES.resolve("tariffs"), "tariffs").copy(SAMPLES.resolve("rates"), "rates");
    }

    private static Installation withSpot(Installation kenshin, String price) {
        Stream<String> rows = LocalDate.of(2024, 4, 21)
                .datesUntil(LocalDate.of(2024, 5, 21))
                .flatMap(day -> IntStream.rangeClosed(1, 48).mapToObj(slot -> day + "," + slot + "," + price));
        return kenshin.write(
                "rates/spot_2024.csv", "受渡日,時刻コード,エリアプライス東京(円/kWh)", rows.collect(Collectors.joining("\n")));
    }

    /** 0.1 kWh in every half hour, but for 9 kWh in one. */
    private static Installation withMonths(Installation kenshin, String name, YearMonth first, int count) {
        List<String> readings = new ArrayList<>(List.of(READINGS));
        List<String> days = new ArrayList<>(List.of(SLOTS));
        for (int index = 0; index < count; index++) {
            LocalDate read = first.plusMonths(index).atDay(10);
            List<LocalDate> dates = read.minusMonths(1).datesUntil(read).toList();
            dates.forEach(date -> days.add(day(date, date.equals(SPIKE) ? "9.0,0.1" : "0.1,0.1")));
            readings.add(KYUSHU + "," + dates.get(0) + "," + read + ","
                    + BigDecimal.valueOf(dates.size() * 48L + (dates.contains(SPIKE) ? 89 : 0), 1));
        }
        return kenshin.write("readings/" + name + ".csv", readings.toArray(String[]::new))
                .write("readings/" + name + "-half-hours.csv", days.toArray(String[]::new));
    }

    private static String day(LocalDate date, String firstTwo) {
        return KYUSHU + "," + date + "," + firstTwo + ",0.1".repeat(46);
    }
}
