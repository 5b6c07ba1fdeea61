package kenshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class DemoTest {
    @OnBothDatabases
    void playsAWholeCycle(Installation kenshin) {
        Result demo = kenshin.run("demo --home", kenshin.home().toString()).expect(0);

        assertThat(demo.out()).contains("out/invoices", "out/debit", "out/reports");
        assertThat(kenshin.export("journal"))
                .extracting(row -> row.get("kind"))
                .contains(
                        "invoice", "credit_note", "debit_collected", "late_fee", "one_off_charge", "transfer_received");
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
