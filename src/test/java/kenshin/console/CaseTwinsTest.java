package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** Contract ids that differ only in case get files that Windows and macOS can tell apart. */
class CaseTwinsTest {
    private static final String CONTRACTS = "contract_id,supply_point,plan,size,start_date,name,payment_method";
    private static final String DOCUMENTS = "documents --month 2024-06 --font standard";

    @OnBothDatabases
    void theFirstKeepsItsNameAndLaterOnesAreMarkedForGood(Installation kenshin) throws IOException {
        Path folder = kenshin.home().resolve("out/invoices/2024-06");
        kenshin.withTerms();
        bill(kenshin, 1, "ab-1", "c9");
        bill(kenshin, 3, "aB-1");
        Files.writeString(Files.createDirectories(folder).resolve("202406-aB-1-1.pdf"), "without its mark", UTF_8);

        kenshin.run(DOCUMENTS).expect(3);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("202406-ab-1-1.pdf", "202406-aB-1-1~2.pdf", "202406-c9-1.pdf");

        // The newcomer sorts before both of its twins.
        bill(kenshin, 4, "AB-1");
        kenshin.run(DOCUMENTS + " --contract AB-1").expect(3);
        kenshin.run(DOCUMENTS + " --contract ab-1").expect(3);
        assertThat(kenshin.home().resolve("out/reports").toFile().list())
                .contains("missing-characters-2024-06-AB-1~3.csv", "missing-characters-2024-06-ab-1.csv");
        kenshin.run(DOCUMENTS).expect(3);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "202406-ab-1-1.pdf", "202406-aB-1-1~2.pdf", "202406-AB-1-1~3.pdf", "202406-c9-1.pdf");

        try (Office office = new Office(kenshin)) {
            Visitor clerk = office.as("clerk");
            assertThat(clerk.page("/invoices/202406-ab-1-1/pdf").header("Content-Disposition"))
                    .contains("\"202406-ab-1-1.pdf\"");
            assertThat(clerk.page("/invoices/202406-AB-1-1/pdf").header("Content-Disposition"))
                    .contains("\"202406-AB-1-1~3.pdf\"");
        }
    }

    /** The standard font lacks the name's first character, so each contract gets a report too. */
    private static void bill(Installation kenshin, int firstPoint, String... ids) {
        for (int index = 0; index < ids.length; index++) {
            int point = firstPoint + index;
            String terms = ",kyushu-kihon,30A,2019-10-01,𠮷田 サンプル,transfer";
            kenshin.write("contracts/" + point + ".csv", CONTRACTS, ids[index] + "," + Office.point(point) + terms)
                    .write("readings/" + point + ".csv", Office.READINGS, Office.june(point, "260"));
        }
        kenshin.nightly("2024-06-10").expect(0);
    }
}
