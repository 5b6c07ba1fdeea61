package kenshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoTest {
    @OnBothDatabases
    void playsAWholeCycle(Installation kenshin) {
        Result demo = kenshin.run("demo --home", kenshin.home().toString()).expect(0);

        assertThat(demo.out()).contains("out/invoices", "out/debit", "out/reports");
        assertThat(Stream.of(
                        "invoices/2024-06/202406-C000934-2.pdf",
                        "invoices/2024-06/print/2024-06-10-kyushu-001.pdf",
                        "reports/fuel-notice-kyushu-2024-06.pdf",
                        "reports/revision-tohoku-2024-06.pdf",
                        "reports/accounting-2024-07.html",
                        "reports/yayoi-hokkaido-2024-07.csv",
                        "refund/hokkaido-20240902.txt"))
                .allSatisfy(file ->
                        assertThat(kenshin.home().resolve("out").resolve(file)).isNotEmptyFile());
        assertThat(kenshin.export("journal"))
                .extracting(row -> row.get("kind"))
                .contains(
                        "invoice",
                        "credit_note",
                        "debit_collected",
                        "late_fee",
                        "one_off_charge",
                        "late_interest",
                        "refund",
                        "transfer_received");
        assertThat(kenshin.run("export overdue --today 2024-09-19").rows())
                .extracting(row -> row.get("contract_id"))
                .contains("C000901");
        for (String month : List.of("2024-05", "2024-06", "2024-07", "2024-08")) {
            assertThat(kenshin.on("2024-09-19")
                            .run("reconcile --month " + month)
                            .expect(0)
                            .out())
                    .contains("difference 0 yen");
        }
        assertThat(Installation.read(kenshin.home().resolve("out/reports/reconciliation-2024-07.html")))
                .contains("Bank reconciliation", "STORES-20240805-hokkaido")
                .doesNotContain("Not proved", "Proved in part");
        assertThat(kenshin.export("bank-lines"))
                .extracting(row -> row.get("ground"))
                .containsOnly("by_number", "unknown_payer", "typed", "remittance", "paid_out")
                .containsOnlyOnce("unknown_payer");
        assertThat(kenshin.run("letters list").rows())
                .extracting(row -> row.get("kind"))
                .containsExactlyInAnyOrder("invoice", "reminder", "receipt", "notice");
        assertThat(kenshin.export("holds"))
                .extracting(row -> row.get("reason"))
                .containsExactlyInAnyOrder("no_contract", "unreadable_row", "unreadable_row", "unreadable_row");
    }

    @Test
    void neverDeletesAFolderThatIsNotAnEarlierDemo() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            kenshin.run("demo --home INPUT").expect(2);

            assertThat(kenshin.input().resolve("settings.yaml")).exists();
        }
    }
}
