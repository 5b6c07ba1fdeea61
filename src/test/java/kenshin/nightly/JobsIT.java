package kenshin.nightly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kenshin.cli.Child;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.Jar;
import kenshin.cli.Result;
import kenshin.store.Database;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the scripts in jobs/ as a scheduler would, with their settings in a file. */
class JobsIT {
    private final Installation kenshin = new Installation(DatabaseKind.H2);
    private final Path archive = kenshin.root().resolve("unpacked archive");
    private final Path backups = kenshin.root().resolve("backups");
    private final Path metrics = kenshin.root().resolve("metrics");
    private final Map<String, String> variables = new HashMap<>();

    @BeforeEach
    void unpack() throws IOException {
        Files.createDirectories(archive.resolve("jobs"));
        Files.createDirectories(metrics);
        Files.createSymbolicLink(archive.resolve("kenshin.jar"), Jar.FILE);
        for (String name :
                List.of("kenshin", "java.options", "jobs/environment.sh", "jobs/nightly.sh", "jobs/reconcile.sh")) {
            Files.copy(Path.of(name), archive.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Path settings = Files.writeString(
                kenshin.root().resolve("kenshin.env"),
                Installation.read(Path.of("jobs/kenshin.env.example"))
                        + "KENSHIN_HOME='%s'\nKENSHIN_INPUT='%s'\nKENSHIN_BACKUP_DIR='%s'\nKENSHIN_METRICS_DIR='%s'\n"
                                .formatted(kenshin.home(), kenshin.input(), backups, metrics),
                UTF_8);
        variables.put("KENSHIN_ENV_FILE", settings.toString());
        variables.put("KENSHIN_JAVA_OPTS", Jar.QUICK_START);
        variables.put("JAVA_HOME", System.getProperty("java.home"));
    }

    @AfterEach
    void close() throws IOException {
        kenshin.close();
    }

    @Test
    void aNightKeepsItsExitCodeAndLeavesMetricsAndABackup() throws IOException {
        Members.of(kenshin).edit("readings/2024-05-10.csv", ",240", ",many");

        Result night = run(archive + "/jobs/nightly.sh", "--today", "2024-05-10");

        assertThat(night.expect(3).out()).contains("照合");
        assertThat(backups).isDirectoryContaining("regex:.*/kenshin-\\d{8}-\\d{6}\\.zip");
        Path offered = metrics.resolve("kenshin-nightly.prom");
        assertThat(offered).content(UTF_8).contains("kenshin_run_invoices_issued{command=\"nightly\"} 39");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(offered)))
                .isEqualTo("rw-r--r--");
    }

    @Test
    void aBackupThatFailsEndsWithOneAndIsOfferedToMonitoring() throws IOException {
        Members.of(kenshin);
        Files.writeString(backups, "a file, not a folder", UTF_8);

        run(archive + "/jobs/nightly.sh", "--today", "2024-05-10").expect(1);

        assertThat(metrics.resolve("kenshin-backup.prom"))
                .content(UTF_8)
                .contains("kenshin_run_exit_code{command=\"backup\"} 1");
    }

    @Test
    void aNightThatFindsAnotherProcessAtWorkEndsWithFour() {
        Database held = Members.of(kenshin).storage().openToWrite("bill pid=4711");
        try (held) {
            assertThat(run(archive + "/jobs/nightly.sh").expect(4).err()).contains("bill pid=4711");
        }
        assertThat(backups).doesNotExist();
    }

    @Test
    void theOperatorsScriptsWorkInACheckout() {
        Members.of(kenshin)
                .withChunksOf(4)
                .failingAt("Billing", 2)
                .nightly("2024-05-10")
                .expect(1);

        run(Path.of("jobs/rerun.sh").toAbsolutePath().toString(), "--today", "2024-05-10")
                .expect(0);
        run(Path.of("jobs/reconcile.sh").toAbsolutePath().toString(), "2024-05").expect(0);

        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);
        assertThat(metrics.resolve("kenshin-reconcile.prom")).exists();
    }

    @ParameterizedTest
    @CsvSource({"2025-01-01, 2024-12", "2024-09-30, 2024-08", "2024-12-01, 2024-11"})
    void reconciliationIsOfLastMonthUnlessOneIsGiven(String today, String month) throws IOException {
        standIn("kenshin", "echo \"$@\"");
        standIn(
                "date",
                "echo \"$1\" | sed 's/^+//; s/%%Y/%s/; s/%%m/%s/'"
                        .formatted(today.substring(0, 4), today.substring(5, 7)));
        variables.put("PATH", archive + ":" + System.getenv("PATH"));

        assertThat(run(archive + "/jobs/reconcile.sh").expect(0).out()).isEqualTo("reconcile --month " + month + "\n");
    }

    @Test
    void nothingRunsWithoutItsSettings() throws IOException {
        Path settings = Path.of(variables.get("KENSHIN_ENV_FILE"));
        Files.writeString(settings, "", UTF_8);
        assertThat(run(archive + "/jobs/nightly.sh").expect(2).err()).contains("Set KENSHIN_HOME");
        Files.delete(settings);
        assertThat(run(archive + "/jobs/nightly.sh").expect(2).err()).contains("cannot be read");
    }

    @Test
    void shellcheckFindsNothing() {
        assumeInstalled("shellcheck");
        run("sh", "-c", "cd jobs && shellcheck -x *.sh").expect(0);
    }

    @Test
    void systemdAcceptsTheUnits() throws IOException {
        assumeInstalled("systemd-analyze");
        Path service = Files.writeString(
                kenshin.root().resolve("kenshin-nightly.service"),
                Installation.read(Path.of("jobs/kenshin-nightly.service"))
                        .replaceFirst("=/opt/kenshin(\\S+)", "=\"" + archive + "$1\""),
                UTF_8);
        Path timer = Files.copy(Path.of("jobs/kenshin-nightly.timer"), service.resolveSibling("kenshin-nightly.timer"));

        assertThat(run("systemd-analyze", "verify", service.toString(), timer.toString())
                        .expect(0)
                        .text())
                .doesNotContain("kenshin-nightly");
    }

    private void standIn(String program, String script) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(archive.resolve(program), "#!/bin/sh\n" + script + "\n", UTF_8),
                PosixFilePermissions.fromString("rwx------"));
    }

    private void assumeInstalled(String program) {
        assumeTrue(run("sh", "-c", "command -v " + program).exitCode() == 0, program + " is not installed");
    }

    private Result run(String... command) {
        try (Child child = new Child(List.of(command), variables)) {
            return child.result();
        }
    }
}
