package kenshin.nightly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.store.SafeFiles;
import org.junit.jupiter.api.Test;

/** No report, list or copy stands between a reading and its bank file. Tests may run as root, so folders are the obstacles. */
class UnwritableFilesTest {
    private static final String NOT_WRITTEN = ": This file was not written";

    @OnBothDatabases
    void aNightBillsAndDebitsWithEverySideFileBlockedAndTheNextWritesThem(Installation kenshin) throws IOException {
        Members.of(kenshin).edit("readings/2024-05-10.csv", ",240", ",many");
        String hash = SafeFiles.sha256(kenshin.input().resolve("readings/2024-05-10.csv"));
        List<Path> blocked = block(
                kenshin,
                "out/reports/rejected/readings-2024-05-10-" + hash.substring(0, 8) + ".csv",
                "out/reports/holds.csv",
                "out/invoices/2024-05-10.csv",
                "out/reports/reconciliation-2024-05.html",
                "out/reports/reconciliation-2024-05-retailers.csv",
                "out/monitoring/runs/1.json",
                "logs/2024-05-10.log");

        Result first = kenshin.nightly("2024-05-10").expect(3);
        assertThat(blocked).allSatisfy(file -> assertThat(first.err()).contains(file + NOT_WRITTEN));
        assertThat(first.out()).doesNotContain("reconciliation-2024-05.html", "invoices/2024-05-10.csv");
        assertThat(kenshin.tamper("update month_verdict set differences = 0 where report_month = '2024-05'"))
                .as("the verdict is stored")
                .isOne();
        assertThat(kenshin.home().resolve("out/reports/reconciliation-2024-05-records.csv"))
                .isRegularFile();

        kenshin.nightly("2024-06-20").expect(0);
        assertThat(kenshin.bankFiles().get(Members.HOKKAIDO_FILE).lines().filter(line -> line.startsWith("2")))
                .hasSize(Members.COUNT / 2);

        blocked.forEach(SafeFiles::delete);
        assertThat(kenshin.nightly("2024-06-20").expect(0).err()).doesNotContain(NOT_WRITTEN);
        assertThat(blocked.subList(0, 5)).allSatisfy(file -> assertThat(file).isRegularFile());
        assertThat(Result.rowsOf(Installation.read(blocked.get(2)))).hasSize(Members.COUNT - 1);

        SafeFiles.delete(blocked.get(1));
        block(kenshin, "out/reports/holds.csv");
        String id = kenshin.export("holds").get(0).get("id");
        assertThat(kenshin.run("holds discard " + id + " --reason twice")
                        .expect(0)
                        .err())
                .contains("holds.csv" + NOT_WRITTEN);
        assertThat(kenshin.export("holds")).isEmpty();
    }

    /** 80 characters are 241 bytes, and one of them is a surrogate pair just where a step's name is cut. */
    @OnBothDatabases
    void aLongJapaneseNameGetsACopyThatIsRecognised(Installation kenshin) throws IOException {
        String name = "検".repeat(50) + "𠮷" + "針".repeat(29);
        Members.of(kenshin)
                .write("readings/" + name + ".csv", Members.READINGS_HEADER, "不明,2024-05-10,いつか,1")
                .write("payments/" + name + ".csv", "見出しのない表", "あ".repeat(3000));

        assertThat(kenshin.withChunksOf(4)
                        .failingAt("Billing", 2)
                        .nightly("2024-05-10")
                        .expect(1)
                        .err())
                .contains("payments/" + name);
        Files.delete(kenshin.input().resolve("payments/" + name + ".csv"));
        assertThat(kenshin.run("rerun").expect(3).err()).doesNotContain(NOT_WRITTEN);
        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);

        Path copy = onlyFileIn(kenshin.home().resolve("out/reports/rejected"));
        assertThat(copy.getFileName().toString()).matches("readings-検{37}-[0-9a-f]{8}\\.csv");
        kenshin.write(
                "readings/" + copy.getFileName(),
                Members.READINGS_HEADER,
                Members.supplyPoint(1) + ",2024-05-10,2024-06-10,200");
        kenshin.nightly("2024-06-10").expect(0);
        assertThat(kenshin.export("holds")).isEmpty();
    }

    @Test
    void whatElseCouldNotBeWrittenIsMadeGood() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            Members.billed(kenshin).nightly("2024-06-20").expect(0);
            Path bankFile = kenshin.home().resolve("out/debit").resolve(Members.HOKKAIDO_FILE);
            byte[] released = Files.readAllBytes(bankFile);
            Files.writeString(bankFile, "edited", UTF_8);
            Path altered = Files.writeString(bankFile.resolveSibling("altered"), "a file, not a folder", UTF_8);
            assertThat(kenshin.run("debit --date 2024-06-27").expect(0).err())
                    .contains("had been altered", "Move " + altered + " elsewhere");
            assertThat(bankFile).hasBinaryContent(released);

            Path page = kenshin.home().resolve("out/reports/reconciliation-2024-05.html");
            Files.delete(page);
            Files.delete(altered);
            Files.createDirectory(page);
            kenshin.run("reconcile --month 2024-05").expect(0);
            assertThat(onlyFileIn(altered)).hasContent("edited");

            Files.delete(page);
            Path told = MonitoringTest.listen(kenshin);
            Path fifth = block(kenshin, "out/monitoring/runs/5.json").get(0);
            kenshin.nightly("2024-06-20").expect(0);
            assertThat(page).isRegularFile();
            assertThat(kenshin.tamper(
                            "update month_verdict set differences = 0 where report_month = '2024-05' and every_check"))
                    .as("the report has every check, as the one that was asked for")
                    .isOne();
            assertThat(Installation.read(told)).contains(fifth + NOT_WRITTEN);

            Files.delete(fifth);
            kenshin.nightly("2024-06-20").expect(0);
            assertThat(fifth).content(UTF_8).contains("\"run\" : 5");
        }
    }

    @Test
    void aBackupThatFailsReachesTheGaugesAndTheAttentionCommand() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            Path told = MonitoringTest.listen(Members.billed(kenshin));
            Path gauges = kenshin.home().resolve("out/monitoring/backup.prom");
            Path disk = Files.writeString(kenshin.root().resolve("disk"), "not mounted", UTF_8);
            String file = disk.resolve("控".repeat(83) + ".zip").toString();

            kenshin.run("backup", file).expect(1);
            assertThat(Installation.read(told)).startsWith("1 ").contains("The backup to " + file + " failed");
            assertThat(gauges).content(UTF_8).contains("kenshin_run_needs_attention{command=\"backup\"} 1");

            Files.delete(disk);
            Files.delete(told);
            kenshin.run("backup", file).expect(0);
            assertThat(told).doesNotExist();
            assertThat(gauges).content(UTF_8).contains("kenshin_run_needs_attention{command=\"backup\"} 0");

            kenshin.run("backup", file).expect(2);
            assertThat(Installation.read(told)).startsWith("2 ").contains("never replaces a file");
        }
    }

    private static List<Path> block(Installation kenshin, String... names) {
        List<Path> files = Stream.of(names).map(kenshin.home()::resolve).toList();
        files.forEach(SafeFiles::createFolder);
        return files;
    }

    private static Path onlyFileIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.toList();
            assertThat(files).hasSize(1);
            return files.get(0);
        }
    }
}
