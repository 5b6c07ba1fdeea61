package kenshin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Data that a release stored opens, whole, in every later one. */
class ReleasedDataTest {
    @ParameterizedTest
    @CsvSource({"0.1.0, H2", "0.1.0, POSTGRESQL"})
    void opensReconcilesAndBillsTheNextMonth(String release, DatabaseKind kind) throws IOException, SQLException {
        try (Installation kenshin = new Installation(kind).on("2024-06-30");
                FileSystem kept = FileSystems.newFileSystem(Path.of("src/test/resources/releases", release + ".zip"))) {
            ReleasedData.install(release, kenshin);

            assertKeeps(
                    JsonMapper.shared()
                            .readTree(kenshin.run("export invoices --format json")
                                    .expect(0)
                                    .out()),
                    JsonMapper.shared().readTree(Installation.read(kept.getPath("invoices.json"))));
            assertKeeps(
                    JsonMapper.shared().valueToTree(kenshin.export("journal")),
                    JsonMapper.shared().valueToTree(Result.rowsOf(Installation.read(kept.getPath("journal.csv")))));
            assertThat(kenshin.export("holds"))
                    .extracting(row -> row.get("reason"))
                    .containsExactly("no_contract", "unreadable_row");
            for (String month : List.of("2024-05", "2024-06")) {
                assertThat(kenshin.run("reconcile --month " + month).expect(0).out())
                        .contains("difference 0 yen");
            }
            assertThat(kenshin.run("rebill --month 2024-06 --dry-run").expect(0).out())
                    .contains("Invoices unchanged")
                    .doesNotContain("Invoices replaced");

            kenshin.nightly("2024-07-26").expect(3);

            // The sample's README gives this member's meter indexes.
            assertThat(kenshin.export("invoices --month 2024-07"))
                    .hasSizeGreaterThan(375)
                    .anySatisfy(row -> assertThat(row)
                            .containsEntry("contract_id", "C000933")
                            .containsEntry("kwh", "279"));
            assertThat(kenshin.run("reconcile --month 2024-07").expect(0).out()).contains("difference 0 yen");
        }
    }

    /** A later release may add fields, but never drop or change one. */
    private static void assertKeeps(JsonNode now, JsonNode then) {
        if (then.isArray()) {
            assertThat(now.size()).isEqualTo(then.size()).isPositive();
            IntStream.range(0, then.size()).forEach(index -> assertKeeps(now.get(index), then.get(index)));
        } else if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !field.getKey().equals("label"))
                    .forEach(field -> assertKeeps(now.path(field.getKey()), field.getValue()));
        } else {
            assertThat(now.toString()).isEqualTo(then.toString());
        }
    }
}
