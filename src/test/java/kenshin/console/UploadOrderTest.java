package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class UploadOrderTest {
    /** By name the correction would come first, and lose. */
    @OnBothDatabases
    void uploadsCountAsTheyWereConfirmedAndTheirCheckNamesIgnoredColumns(Installation kenshin) {
        try (Office office = Office.afterTheNight(kenshin)) {
            kenshin.write("settings.yaml", "import: {settle_seconds: 0}", "ignore_columns: [備考]");
            Visitor clerk = office.as("clerk");

            assertThat(upload(clerk, "検針.csv", "300")).contains("These columns are not read: 検針員.");
            upload(clerk, "修正.csv", "260");
        }

        assertThat(kenshin.nightly("2024-06-11").err()).contains("readings/検針.csv:2: readings/修正.csv:2 says otherwise");
        assertThat(kenshin.export("invoices --month 2024-06"))
                .filteredOn(invoice -> invoice.get("contract_id").equals("C4"))
                .extracting(invoice -> invoice.get("kwh"))
                .containsExactly("260");
    }

    /** Gives what the check said. */
    private static String upload(Visitor clerk, String name, String kwh) {
        String content = Office.READINGS + ",検針員,備考\n" + Office.june(4, kwh) + ",見本,\n";
        String page = clerk.upload(clerk.token(), "readings", name, content).location();
        String findings = clerk.settled(page).text();
        clerk.post(page + "/confirm").expect(302);
        return findings;
    }
}
