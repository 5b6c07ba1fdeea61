package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** Every kind of price, and charges, where a correction would lose by its name. */
class DisagreeingRatesTest {
    private static final String PRICES = "from_month,to_month,crude,lng,coal";
    private static final String UNITS = "scheme,billing_month,yen_per_kwh";
    private static final String CHARGES = "reference,contract_id,date,amount,description";

    @OnBothDatabases
    void neitherCountsUntilTheWrongOneGoes(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 1)
                .readings("june", june(1, 100))
                .table("rates/fuel-prices-a", PRICES, "2024-01,2024-03,80000,90000,20000")
                .table("rates/fuel-prices-b", PRICES, "2024-01,2024-03,8000,90000,20000")
                .table("rates/fuel-units-a", UNITS, "s,2024-05,1.00", "s,2024-06,1.20")
                .table("rates/fuel-units-b", UNITS, "s,2024-05,1", "s,2024-06,-1.20")
                .table("rates/syukujitsu-a", "date", "2024/1/1", "2024/8/12", "2024/11/23")
                .table("rates/syukujitsu-b", "date", "2024/1/1", "2024/8/21", "2024/11/23")
                .bytes("rates/spot-a.csv", HalfHourFiles.spot(2, "10.00"))
                .bytes("rates/spot-b.csv", HalfHourFiles.spot(1, "1.00"))
                .table("charges/a", CHARGES, "K1,C1,2024-06-01,5500,工事費")
                .table("charges/b", CHARGES, "K1,C1,2024-06-01,550,工事費");
        List<String> rates = List.of("rates/fuel-prices", "rates/fuel-units", "rates/syukujitsu", "rates/spot");
        rates.forEach(name -> savedLater(kenshin, name + "-a.csv"));
        savedLater(kenshin, "charges/b.csv");

        assertThat(coop.night("2024-06-11", 1).err())
                .contains(
                        "rates/fuel-prices-b.csv:2 says otherwise about 2024-01",
                        "rates/fuel-units-b.csv:3 says otherwise about s 2024-06",
                        "rates/syukujitsu-b.csv says otherwise about 2024",
                        "rates/spot-b.csv says otherwise about chubu 2024-05-10",
                        "charges/b.csv:2 says otherwise about K1")
                .doesNotContain("about s 2024-05");
        assertThat(coop.balances()).containsExactly("C1 0");

        rates.forEach(name -> coop.remove(name + "-b.csv"));
        DisagreeingFilesTest.putBack(kenshin, "charges", "b-");
        coop.night("2024-06-12", 0);

        assertThat(coop.balances()).containsExactly("C1 " + (900 + 100 * 33 + 550));
        assertThat(coop.holds()).isEmpty();
    }

    private static void savedLater(Installation kenshin, String name) {
        assertThat(kenshin.input().resolve(name).toFile().setLastModified(System.currentTimeMillis() + 600_000))
                .isTrue();
    }
}
