package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;
import kenshin.formats.yaml.TariffFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AreaStarterTest {
    private static final String TARIFF = "tariffs/my-retailer.yaml";
    private static final Pattern EXAMPLE = Pattern.compile("#   kenshin quote --input \\. (.*)");

    /** The totals are the published ones for May 2024, as in published/bills.json. */
    @ParameterizedTest
    @CsvSource({
        "hokkaido,8757",
        "tohoku,8036",
        "tokyo,8137",
        "chubu,7963",
        "hokuriku,6988",
        "kansai,6754",
        "chugoku,7658",
        "shikoku,7721",
        "kyushu,6676",
        "okinawa,8462"
    })
    void eachStarterReproducesThePublishedBillThatItNames(String area, int total) throws IOException {
        try (Installation kenshin = started(new Installation(DatabaseKind.H2), area)) {
            String tariff = Installation.read(kenshin.input().resolve(TARIFF));
            String example =
                    EXAMPLE.matcher(tariff).results().findFirst().orElseThrow().group(1);
            TariffFile file = TariffFile.parse(tariff);

            assertThat(kenshin.run("quote --input INPUT " + example).expect(0).out())
                    .containsPattern("Total +[0-9]+ +" + Yen.of(total).grouped());
            assertThat(tariff).contains(Yen.of(total).grouped() + " yen (http");
            assertThat(file.warnings()).hasSize(2).isEqualTo(file.placeholders());
        }
    }

    @OnBothDatabases
    void nobodyIsBilledUntilTheIssuerAndTheBankAreFilledIn(Installation kenshin) throws IOException {
        started(kenshin, "関西").on("2024-04-20");
        assertThat(kenshin.run("check --input INPUT").expect(0).text())
                .contains("issuer still has REPLACE-ME", "collection still has REPLACE-ME");
        kenshin.write(
                        "contracts/contracts.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        "C1,0600000000000000000001,my-plan,,2024-01-10,サンプル,debit,0009,001,1,7654321,サンプル")
                .write(
                        "readings/may.csv",
                        "supply_point,period_start,reading_date,kwh",
                        "0600000000000000000001,2024-04-10,2024-05-10,260");
        Map.of(
                        "registration_number",
                        "T4000000000005",
                        "consignor_code",
                        "0000000001",
                        "consignor_name",
                        "サンプル",
                        "bank_code",
                        "0001",
                        "branch_code",
                        "001",
                        "account_type",
                        "1",
                        "address",
                        "サンプル市",
                        "phone",
                        "000",
                        "transfer_to",
                        "サンプル銀行",
                        "  name",
                        "サンプル電力")
                .forEach((key, value) -> kenshin.write(
                        TARIFF,
                        Installation.read(kenshin.input().resolve(TARIFF))
                                .replaceFirst("(" + key + ": \"?)REPLACE-ME", "$1" + value)));

        assertThat(kenshin.nightly("2024-05-11").expect(1).text())
                .contains("collection still has REPLACE-ME in: account_number.");
        assertThat(kenshin.export("invoices")).isEmpty();

        kenshin.edit(TARIFF, "\"REPLACE-ME\"", "\"0000001\"")
                .nightly("2024-05-12")
                .expect(0);
        assertThat(kenshin.export("invoices"))
                .extracting(row -> row.get("total"))
                .containsExactly("6754");
    }

    private static Installation started(Installation kenshin, String area) throws IOException {
        Files.delete(kenshin.input().resolve("settings.yaml"));
        kenshin.run("init INPUT --area " + area).expect(0);
        return kenshin.write("settings.yaml", "import: {settle_seconds: 0}");
    }
}
