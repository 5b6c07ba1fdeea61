package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class StoreSlipsTest {
    static final String STORES = "stores: {agency_code: \"912345\", company_code: \"00042\", days_after_due: 30}";

    static String byTransfer(String contractId, int point) {
        return "%s,%s,flat,30A,2020-01-01,,見本 花子,transfer,,,,,".formatted(contractId, Coop.point(point));
    }

    @OnBothDatabases
    void aBillHasABarcodeForJustWhatItAsksToBeTransferred(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 1)
                .contracts("more", byTransfer("C2", 2), byTransfer("C3", 3), byTransfer("C4", 4), byTransfer("C5", 5))
                .readings(
                        "june",
                        Coop.june(1, 200),
                        Coop.june(2, 200),
                        Coop.june(3, 200),
                        Coop.june(4, 1_700),
                        Coop.june(5, 200))
                .payments("early", "P1,C3,2024-06-01,500", "P2,C5,2024-06-01,7500");
        kenshin.write("tariffs/coop.yaml", Coop.TARIFF, STORES);
        coop.night("2024-06-12", 0);
        coop.run("documents --month 2024-06", 0);

        // Due on 5 August, so taken until 4 September. 1,700 kWh cost 57,000 yen, which is 51,819 without tax.
        // The key is from Python's SHA-256 of C2, and the seal is zlib's CRC-32 of coop/C2/253589662406.
        // Printed slips depend on both, so they must never change.
        assertThat(scan(kenshin, "C2").orElseThrow())
                .matches("91 912345 00042 25358966 2406 9753 0 240904 0 007500 .".replace(" ", ""));
        assertThat(scan(kenshin, "C3").orElseThrow()).matches(".{30}2409040007000.");
        assertThat(scan(kenshin, "C4").orElseThrow()).matches(".{30}2409041057000.");
        assertThat(scan(kenshin, "C1")).as("debited").isEmpty();
        assertThat(scan(kenshin, "C5")).as("paid in advance").isEmpty();
    }

    private static Path pdf(Installation kenshin, String contractId) {
        return kenshin.home().resolve("out/invoices/2024-06/202406-" + contractId + "-1.pdf");
    }

    private static Optional<String> scan(Installation kenshin, String contractId) throws IOException {
        return Till.scan(pdf(kenshin, contractId));
    }
}
