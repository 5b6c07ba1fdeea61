package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import kenshin.SharedFiles;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;

class LookupsTest {
    /** The Kyushu co-op's published means from May 2021. It prints 7.64 for the last, having left out 30 April. */
    private static final String KYUSHU_MEANS = "6.36 7.26 8.21 7.99 7.06 8.31 17.40 15.86 17.77 15.52 18.07 15.46"
            + " 13.97 16.13 13.30 12.78 12.39 14.92 13.74 20.30 17.54 13.30 9.10 7.73"
            + " 6.90 6.02 8.29 10.03 10.92 8.67 12.13 11.50 9.63 8.54 9.26 7.72";

    @OnBothDatabases
    void fuelAndQuoteNeedNoHomeAndSayTheSameFromOne(Installation kenshin) {
        Coop coop = new Coop(kenshin.withTerms());
        String fuel = "fuel --month 2023-07 --format csv";
        String quote = "quote --plan kyushu-kihon --size 30A --kwh 250 --month 2023-07";

        Result units = coop.run(fuel + " --input INPUT", 0);
        Result working = coop.run(quote + " --input INPUT", 0);
        assertThat(coop.run("fuel --month 2035-01 --input INPUT", 3).err()).contains("2035-01");
        coop.run(quote.replace("30A", "35A") + " --input INPUT", 3);
        coop.run(quote.replace("kihon", "none") + " --input INPUT", 2);

        assertThat(kenshin.home()).doesNotExist();
        assertThat(units.out()).contains("kyushu,2023-07,5.41");
        // 891 + 120 × 17.46 + 130 × 23.06 + 250 × (5.41 − 7) − 55 = 5,531.50, and the levy of 250 × 1.40
        assertThat(working.out())
                .contains("Averaging period: 2023-02 to 2023-04", "67,300", "cut to 5,531")
                .containsPattern("Total +250 +5,881");
        coop.run("import --input INPUT", 0);
        assertThat(coop.run(fuel, 0)).isEqualTo(units);
        assertThat(coop.run(quote, 0)).isEqualTo(working);
    }

    @OnBothDatabases
    void spotGivesThePublishedMeansFromTheExchangesOwnFiles(Installation kenshin) {
        kenshin.copy(SharedFiles.publicData("jepx"), "rates");
        String partial = "partial_crlf_spot_summary_2024.csv";
        Coop coop = new Coop(kenshin.copy(SharedFiles.publicData("jepx/" + partial), "rates/spot_z.csv"));
        coop.remove("rates/" + partial).run("import --input INPUT", 0);

        for (String source : List.of("", " --input INPUT")) {
            List<String> means = Coop.cells(
                    coop.run("spot --area kyushu --format csv" + source, 0).rows(), "month mean");

            assertThat(means.stream()
                            .dropWhile(row -> !row.startsWith("2021-05"))
                            .limit(36))
                    .extracting(row -> new BigDecimal(row.substring("2021-05 ".length()))
                            .setScale(2)
                            .toString())
                    .containsExactly(KYUSHU_MEANS.split(" "));
        }
    }
}
