package kenshin.nightly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;

class UnattendedNightTest {
    @OnBothDatabases
    void catchesUpOnMissedNights(Installation kenshin) {
        Members.read(Members.of(kenshin), "2024-06-10");

        Result night = kenshin.nightly("2024-06-24").expect(0);

        assertThat(kenshin.export("invoices")).hasSize(2 * Members.COUNT);
        assertThat(night.err()).isEmpty();
        // Billed after Hokkaido's cut-off for 27 June, so May goes with June.
        assertThat(kenshin.export("invoices"))
                .filteredOn(invoice -> invoice.get("contract_id").equals("M01"))
                .extracting(invoice -> invoice.get("due_date"))
                .containsExactly("2024-07-29", "2024-07-29");
    }

    @OnBothDatabases
    void writesAFileWhoseCutOffWasMissedAndSaysSo(Installation kenshin) {
        Result night = Members.billed(kenshin).nightly("2024-06-24").expect(0);

        assertThat(night.err()).contains(Members.HOKKAIDO_FILE + " was written after its cut-off, 2024-06-20");
        assertThat(kenshin.bankFiles()).containsOnlyKeys(Members.HOKKAIDO_FILE);
    }

    @OnBothDatabases
    void movesOnADebitDateThatWasMissed(Installation kenshin) {
        Result night = Members.billed(kenshin).nightly("2024-06-28").expect(0);

        assertThat(night.err()).contains("2024-06-27 passed with no file. Its items, 20 in all, move to 2024-07-29");
        assertThat(kenshin.bankFiles()).containsOnlyKeys(Members.KANSAI_FILE);
    }

    @OnBothDatabases
    void leavesAFileThatIsStillBeingCopied(Installation kenshin) throws InterruptedException {
        Members.of(kenshin).write("settings.yaml", "import: {settle_seconds: 1}");
        Path growing = kenshin.input().resolve("readings/2024-05-10.csv");
        ScheduledExecutorService copier = Executors.newSingleThreadScheduledExecutor();
        Future<?> copying = copier.scheduleAtFixedRate(() -> appendBlankLine(growing), 0, 20, TimeUnit.MILLISECONDS);
        Result night;
        try {
            night = kenshin.nightly("2024-05-10");
        } finally {
            copying.cancel(false);
            copier.shutdown();
            assertThat(copier.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        }

        assertThat(night.expect(0).err()).contains("readings/2024-05-10.csv: The file is still being written.");
        assertThat(kenshin.export("invoices")).isEmpty();
        kenshin.nightly("2024-05-11").expect(0);
        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);
    }

    @OnBothDatabases
    void oneBadFileStopsNoOther(Installation kenshin) throws IOException {
        Members.of(kenshin).write("readings/2024-05-09.csv", "not,a,table", "of,any,kind");

        assertThat(kenshin.nightly("2024-05-10").expect(1).err()).contains("readings/2024-05-09.csv");

        assertThat(kenshin.export("invoices")).hasSize(Members.COUNT);
        Files.delete(kenshin.input().resolve("readings/2024-05-09.csv"));
        kenshin.run("rerun").expect(0);
    }

    @OnBothDatabases
    void oneRetailersFailureCostsNoOtherItsCutOff(Installation kenshin) {
        Members.billed(kenshin).edit("tariffs/kansai.yaml", "lead_business_days: 5", "lead_business_days: 11");

        Result night = kenshin.failingAt("Writing", 1).nightly("2024-06-20");

        assertThat(night.expect(1).err()).contains("Error: hokkaido: ");
        assertThat(kenshin.bankFiles()).containsOnlyKeys(Members.KANSAI_FILE);
        kenshin.run("rerun").expect(0);
        assertThat(kenshin.bankFiles()).containsOnlyKeys(Members.KANSAI_FILE, Members.HOKKAIDO_FILE);
    }

    @OnBothDatabases
    void warnsOfAReadingFileEightDaysLate(Installation kenshin) {
        Members.billed(kenshin);

        assertThat(kenshin.nightly("2024-06-17").expect(0).err()).isEmpty();
        assertThat(kenshin.nightly("2024-06-18").expect(0).err())
                .contains("last read on 2024-05-10, 40 of 40 have no next reading yet");
        assertThat(Members.read(kenshin, "2024-06-10")
                        .nightly("2024-06-19")
                        .expect(0)
                        .err())
                .isEmpty();
    }

    @OnBothDatabases
    void warnsOfHoldsInTheWeekBeforeACutOff(Installation kenshin) {
        Members.of(kenshin).edit("readings/2024-05-10.csv", ",201\n", ",9000\n");

        assertThat(kenshin.nightly("2024-06-12").expect(3).err()).doesNotContain("cut-off");
        assertThat(kenshin.nightly("2024-06-13").expect(3).err())
                .contains("hokkaido: the cut-off for 2024-05 is 2024-06-20, and readings are still held (1)");
        kenshin.run("holds release M01 --reason checked").expect(0);
        assertThat(kenshin.nightly("2024-06-14").expect(0).err()).doesNotContain("cut-off");
    }

    @OnBothDatabases
    void warnsOfAResultMoreThanFiveBankDaysLate(Installation kenshin) {
        Members.billed(kenshin).nightly("2024-06-20").expect(0);

        assertThat(kenshin.nightly("2024-07-04").expect(0).err()).doesNotContain("has not come");
        assertThat(kenshin.nightly("2024-07-05").expect(0).err())
                .contains("The result of " + Members.HOKKAIDO_FILE + ", debited on 2024-06-27, has not come");
        kenshin.answer(Members.HOKKAIDO_FILE, debit -> false);
        assertThat(kenshin.nightly("2024-07-06").expect(0).err()).doesNotContain("has not come");
    }

    @OnBothDatabases
    void refusesAnEarlierDateUnlessTold(Installation kenshin) {
        Members.billed(kenshin);

        assertThat(kenshin.nightly("2024-05-09").expect(2).err())
                .contains("2024-05-09 is before that of the last night, 2024-05-10");
        assertThat(kenshin.run("runs").out()).doesNotContain("2024-05-09");
        kenshin.run("nightly --input INPUT --allow-earlier-date").expect(0);
    }

    private static void appendBlankLine(Path file) {
        try {
            Files.writeString(file, "\n", UTF_8, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
