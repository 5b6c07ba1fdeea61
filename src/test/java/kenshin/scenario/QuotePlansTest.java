package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Quotes on the 53 plans of published/plans.yaml, straight from the folder, with no fuel adjustment and no subsidy. */
class QuotePlansTest {
    private final Installation kenshin = new Installation(DatabaseKind.H2)
            .copy(Path.of("src/test/resources/published/plans.yaml"), "tariffs/market.yaml")
            .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2024-05,2025-04,3.00")
            .write("rates/fuel-units.csv", "scheme,billing_month,yen_per_kwh,block_yen", "announced,2024-06,0,0");

    @AfterEach
    void close() throws IOException {
        kenshin.close();
    }

    @Test
    void plansThatCannotPriceTheHouseholdAreSummarised() {
        String all = quote("--all-plans --size 30A --kwh 100", 0);

        assertThat(all).contains("[hokkaido]", "[okinawa]", "they need another size", "they need half hours");
        assertThat(all.lines().filter(line -> line.startsWith("Not priced"))).hasSizeBetween(3, 4);
        // A minimum charge goes without the size: 466.57 + 85 × 20.21, cut, + 300; then 708.69 and 763.81 + 85 × 20.89.
        assertThat(quote("--all-plans --area 関西 --size 30A --kwh 100", 0))
                .containsPattern("(?s)\\nrow-38 [^\\n]* 2,484\\Rrow-41 [^\\n]* 2,784\\Rrow-7 [^\\n]* 2,839\\R")
                .doesNotContain("row-3 ", "[kansai]");
    }

    @Test
    void aMadeUpHouseholdTakesOptionsAPowerFactorAndAPeak() {
        // 935.22 + 2,970 − 2 × 132 − 0.5% of 3,905.22 (19), cut, + 300.
        assertThat(quote("--plan row-36 --size 30A --kwh 100 --options", 0, "heater:2 gas-set"))
                .containsPattern("Total +100 +3,922");
        // 2 × 1,155.84 × 0.95 + 2,557, cut, + 300.
        assertThat(quote("--plan row-18 --size 2kW --kwh 100 --power-factor 90", 0))
                .containsPattern("Total +100 +5,053");
        // 5 × 560 + 2,300 + 300.
        assertThat(quote("--plan row-24 --kwh 100 --peak 4.5", 0))
                .containsPattern("Total +100 +5,400")
                .contains("spread evenly");
        assertThat(quote(
                        "--plan row-24 --kwh 100 --peak 4.5 --move-in --period-start 2024-05-01 --reading-date 2024-06-01",
                        0))
                .containsPattern("Total +100 +5,400");
        assertThat(quote("--plan row-24 --kwh 0 --peak 4.5", 0)).containsPattern("Total +0 +2,800");
    }

    @Test
    void aSlipIsRefusedWithItsRemedy() {
        assertThat(quote("--all-plans --kwh 100 --options heeter", 2)).contains("the option heeter");
        assertThat(quote("--all-plans --kwh 100 --peak 0", 2)).contains("above 0");
        assertThat(quote("--all-plans --kwh 100 --area osaka", 2)).contains("kansai");
        assertThat(quote("--plan row-3 --kwh 100 --area tokyo", 2)).contains("needs --all-plans");
        assertThat(quote("--plan row-18 --kwh 100 --power-factor 1", 2)).contains("10 to 100");
        assertThat(quote("--plan row-24 --kwh 1000 --peak 1", 2)).contains("Raise --peak");
        assertThat(quote("--contract C1 --peak 3", 2)).contains("cannot go with", "--peak");
    }

    private String quote(String words, int exitCode, String... more) {
        return kenshin.run("quote --input INPUT --month 2024-06 " + words, more)
                .expect(exitCode)
                .text();
    }
}
