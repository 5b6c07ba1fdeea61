package kenshin.nightly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.store.Database;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MonitoringTest {
    /** 02:00 on 10 May 2024 in Tokyo. */
    private static final long FIRST_NIGHT_SECONDS = 1_715_274_000L;

    @OnBothDatabases
    void eachRunLeavesASummaryAndMetrics(Installation kenshin) {
        Members.of(kenshin).edit("readings/2024-05-10.csv", ",240", ",many");

        kenshin.nightly("2024-05-10").expect(3);

        long yen = kenshin.export("invoices").stream()
                .mapToLong(invoice -> Long.parseLong(invoice.get("total")))
                .sum();
        JsonNode summary = JsonMapper.shared().readTree(read(kenshin, "nightly.json"));
        assertThat(summary.get("run").asLong()).isEqualTo(1);
        assertThat(summary.get("business_date").asString()).isEqualTo("2024-05-10");
        assertThat(summary.get("exit_code").asInt()).isEqualTo(3);
        assertThat(summary.get("needs_attention").asBoolean()).isTrue();
        assertThat(summary.at("/counts/yen_invoiced").asLong()).isEqualTo(yen);
        assertThat(summary.at("/notices/0/place").asString()).isEqualTo("readings/2024-05-10.csv:41");
        assertThat(read(kenshin, "runs/1.json")).isEqualTo(read(kenshin, "nightly.json"));
        assertThat(read(kenshin, "nightly.prom").lines())
                .allMatch(line -> line.matches(
                        "# HELP kenshin_run_\\w+ .+|# TYPE \\w+ gauge|\\w+\\{command=\"nightly\"} -?[0-9.]+"))
                .contains(
                        "kenshin_run_exit_code{command=\"nightly\"} 3",
                        "kenshin_run_invoices_issued{command=\"nightly\"} 39",
                        "kenshin_run_rows_rejected{command=\"nightly\"} 1",
                        "kenshin_run_end_timestamp_seconds{command=\"nightly\"} " + FIRST_NIGHT_SECONDS);
    }

    @OnBothDatabases
    void theAttentionCommandRunsOnlyWhenSomethingNeedsIt(Installation kenshin) {
        Path told = listen(kenshin);
        Members.billed(kenshin);
        assertThat(told).doesNotExist();

        kenshin.nightly("2024-06-18").expect(0);

        assertThat(Installation.read(told))
                .startsWith("0 " + kenshin.home().resolve("out/monitoring/nightly.json"))
                .contains("have no next reading yet");
    }

    @OnBothDatabases
    void aNightThatIsTurnedAwayIsReportedToo(Installation kenshin) {
        Path told = listen(Members.billed(kenshin));

        kenshin.nightly("2024-05-09").expect(2);
        assertThat(Installation.read(told)).startsWith("2 ").contains("is before that of the last night");
        assertThat(read(kenshin, "nightly.prom")).contains("kenshin_run_exit_code{command=\"nightly\"} 2");

        Database held = kenshin.storage().openToWrite("another run");
        try (held) {
            kenshin.nightly("2024-05-11").expect(4);
        }
        assertThat(Installation.read(told)).startsWith("4 ").contains("another run");
        assertThat(read(kenshin, "nightly.prom")).contains("kenshin_run_exit_code{command=\"nightly\"} 4");
    }

    @Test
    void aNightWithNoDatabaseStillReports() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL)) {
            Path told = listen(Members.of(kenshin));
            kenshin.variables().compute("KENSHIN_DB_URL", (name, url) -> url + "_missing");

            kenshin.nightly("2024-05-10").expect(1);

            assertThat(Installation.read(told)).startsWith("1 ").contains("The database cannot be reached");
            assertThat(read(kenshin, "nightly.prom")).contains("kenshin_run_needs_attention{command=\"nightly\"} 1");
        }
    }

    @Test
    void aFilesNameReachesTheCommandAsTextAndItsFailureChangesNoExitCode() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            Path told = listen(Members.of(kenshin).write("$(echo a b).txt", "stray"));
            kenshin.variables().compute("KENSHIN_ON_ATTENTION", (name, command) -> command + "; exit 7");

            Result night = kenshin.nightly("2024-05-10").expect(0);

            assertThat(Installation.read(told)).contains("$(echo a b).txt: This is not read.");
            assertThat(night.err()).contains("KENSHIN_ON_ATTENTION failed (exit 7)");
        }
    }

    static Path listen(Installation kenshin) {
        Path told = kenshin.root().resolve("told");
        kenshin.variables()
                .put(
                        "KENSHIN_ON_ATTENTION",
                        "{ echo $KENSHIN_EXIT_CODE $KENSHIN_SUMMARY; cat; } > " + Task.quoted(told.toString()));
        return told;
    }

    private static String read(Installation kenshin, String name) {
        return Installation.read(kenshin.home().resolve("out/monitoring").resolve(name));
    }
}
