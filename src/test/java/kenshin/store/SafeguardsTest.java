package kenshin.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.nightly.Members;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;

/** What keeps the data from a second run, a wrong version and other users. */
class SafeguardsTest {
    @OnBothDatabases
    void aSecondRunIsToldWhoHoldsTheLock(Installation kenshin) {
        Members.of(kenshin);

        Database first = kenshin.storage().openToWrite("nightly pid=4711 by=scheduler");
        try (first) {
            for (String command : List.of("nightly --input INPUT", "bill", "rerun", "holds discard M01 --reason x")) {
                assertThat(kenshin.run(command).expect(4).err()).contains("nightly pid=4711 by=scheduler");
            }
            assertThat(first.number("select count(*) from run")).isZero();
        }

        kenshin.nightly("2024-05-10").expect(0);
    }

    @Test
    void aRunThatHasLostItsLockCommitsNothingMore() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.POSTGRESQL);
                Database database = kenshin.storage().openToWrite("doomed")) {
            database.list(
                    "select pg_terminate_backend(pid, 60000) from pg_stat_activity"
                            + " where application_name = 'doomed' and datname = current_database()",
                    row -> true);

            assertThatThrownBy(() -> database.inTransaction(
                            () -> database.update("insert into holiday values (date '2030-01-01')")))
                    .hasMessageContaining("The run lock was lost");
            assertThat(database.number("select count(*) from holiday")).isZero();
            kenshin.run("bill").expect(0);
        }
    }

    @OnBothDatabases
    void aDatabaseFromANewerVersionIsRefused(Installation kenshin) {
        Members.billed(kenshin);
        kenshin.tamper("update \"flyway_schema_history\" set \"version\" = '99' where \"version\" = '2'");

        for (String command : List.of("nightly --input INPUT", "export invoices", "rerun")) {
            assertThat(kenshin.run(command).expect(2).err()).contains("written by a newer kenshin (schema 99;");
        }
    }

    @OnBothDatabases
    void onlyTheOwnerCanReadTheHomeAndWhatItHolds(Installation kenshin) throws IOException {
        Members.billed(kenshin.unprepared()).nightly("2024-06-20").expect(0);

        assertThat(kenshin.home().resolve("out/debit").resolve(Members.HOKKAIDO_FILE))
                .exists();
        try (Stream<Path> paths = Files.walk(kenshin.home())) {
            for (Path path : paths.toList()) {
                boolean folder = Files.isDirectory(path);
                if (folder || path.toString().matches(".*(/out/.*|\\.db)")) {
                    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                            .as(path.toString())
                            .isEqualTo(folder ? "rwx------" : "rw-------");
                }
            }
        }
    }

    /** Both databases quote the row that a constraint refuses. */
    @OnBothDatabases
    void noAccountNumberReachesALogOrTheScreen(Installation kenshin) throws IOException {
        Members.billed(kenshin);
        kenshin.tamper("create unique index in_the_way on debit_record (account_number, bank_code)");
        kenshin.edit("contracts/members.csv", Members.ACCOUNT_PREFIX + "02", Members.ACCOUNT_PREFIX + "01");

        Result night = kenshin.nightly("2024-06-20").expect(1);

        String log = Installation.read(kenshin.home().resolve("logs/2024-06-20.log"));
        assertThat(log).containsIgnoringCase("in_the_way");
        assertThat(List.of(
                        log,
                        night.text(),
                        kenshin.run("runs").text(),
                        Installation.read(kenshin.home().resolve("out/monitoring/nightly.json"))))
                .noneMatch(text -> text.contains(Members.ACCOUNT_PREFIX + "01"));
        assertThat(kenshin.home()).isDirectoryNotContaining("glob:**.trace.db");
    }

    /** Schema creates Spring Batch's tables from these. If an upgrade changes one, existing databases need a migration. */
    @ParameterizedTest
    @CsvSource({
        "h2, b3a9747dd8e40aa8f1c741f7f4314afbd4139a815665289217f9bfc6a98a7c6d",
        "postgresql, f2ac75cae966e4eb1cd97ee6b11f130495b7109153754a7983befb87614d6e38"
    })
    void springBatchsSchemaIsTheOneThatDatabasesWereCreatedWith(String platform, String sha256, @TempDir Path folder)
            throws IOException {
        Path script = Files.write(
                folder.resolve("schema.sql"),
                new ClassPathResource("org/springframework/batch/core/schema-" + platform + ".sql")
                        .getContentAsByteArray());

        assertThat(SafeFiles.sha256(script)).isEqualTo(sha256);
    }
}
