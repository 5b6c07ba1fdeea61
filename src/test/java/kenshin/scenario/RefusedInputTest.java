package kenshin.scenario;

import static kenshin.scenario.Coop.july;
import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** No bank file is frozen on input that was turned away. */
class RefusedInputTest {
    private static Coop withJuneBilled(Installation kenshin, int members) {
        Coop coop = Coop.of(kenshin.withChunksOf(2), members)
                .readings(
                        "june",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(member -> june(member, 200))
                                .toArray(String[]::new));
        coop.night("2024-06-11", 0);
        return coop;
    }

    @OnBothDatabases
    void refusedFilesHoldTheBankFileAndTheBillsUntilTheyAreMended(Installation kenshin) {
        Coop coop = withJuneBilled(kenshin, 4)
                .table(
                        "contracts/changes",
                        Coop.CONTRACT_COLUMNS.replace("start_date", "start"),
                        member(1).replace(",0000001,", ",0000101,"),
                        member(2).replaceFirst("debit.*", "transfer,,,,,"),
                        member(4, 4, "2024-06-10", "").replace("30A", "20A"))
                .table("payments/july", "reference,contract_id,date,yen", "P1,C3,2024-07-26,7500")
                .readings("july", july(4, 200));

        assertThat(coop.night("2024-07-29", 1).err().lines().findFirst().orElseThrow())
                .contains(
                        "coop-20240805.txt is held back", "by 2024-07-29", "contracts/changes.csv, payments/july.csv");
        assertThat(coop.run("debit --date 2024-08-05", 1).text())
                .contains("is held back")
                .doesNotContain("Nothing is to be");
        assertThat(kenshin.bankFiles()).isEmpty();
        assertThat(coop.holds()).contains("contract_rejected readings/july.csv 2");

        kenshin.edit("contracts/changes.csv", ",start,", ",start_date,").edit("payments/july.csv", "yen", "amount");
        coop.night("2024-07-29", 0);

        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C101 7500", "C4 7500");
        assertThat(coop.totals()).contains("202407-C4-1 7200");
    }

    @OnBothDatabases
    void anOperatorMayGoAheadWithAReasonOrTakeTheFileAway(Installation kenshin) {
        Coop coop = withJuneBilled(kenshin, 1).bank("cut", "191");
        assertThat(coop.night("2024-07-22", 1).err().lines().findFirst().orElseThrow())
                .contains("no bank file will be written", "bank/cut.txt", "by 2024-07-29");

        coop.run("debit --date 2024-08-05 --anyway", 2);
        coop.run("debit --date 2024-08-05 --anyway --reason stray", 0);
        assertThat(coop.export("audit", "action subject reason"))
                .containsExactly("debit-anyway coop-20240805.txt without bank/cut.txt stray");

        assertThat(coop.night("2024-08-06", 1).err())
                .contains("by 2024-08-09, the cut-off for the debit of 2024-08-19");
        coop.answer("20240805", 1).night("2024-08-09", 1);
        assertThat(kenshin.bankFiles()).hasSize(1);
        assertThat(coop.remove("bank/cut.txt").night("2024-08-09", 0).err()).contains("bank/cut.txt is gone");
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C1 7500");
    }

    @OnBothDatabases
    void aFileThatWasNotReadToItsEndHoldsItToo(Installation kenshin) {
        Coop coop = withJuneBilled(kenshin, 3)
                .payments("july", "P1,C1,2024-07-26,7500", "P2,C2,2024-07-26,500", "P3,C2,2024-07-26,500");
        kenshin.failingAt("Importing", 1).nightly("2024-07-29").expect(1);

        assertThat(coop.run("debit --date 2024-08-05", 1).err()).contains("is held back", "payments/july.csv");

        coop.night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 6500", "C3 7500");
    }

    /** Permissions do not stop root, so this is a link to a file at whose start Linux gives an I/O error. */
    @OnBothDatabases
    @EnabledOnOs(OS.LINUX)
    void soDoesOneThatCannotBeRead(Installation kenshin) throws IOException {
        Coop coop = withJuneBilled(kenshin, 2);
        Path payments = Files.createDirectories(kenshin.input().resolve("payments"));
        Files.createSymbolicLink(payments.resolve("july.csv"), Path.of("/proc/self/mem"));

        assertThat(coop.night("2024-07-29", 1).err()).contains("coop-20240805.txt is held back", "payments/july.csv");
        assertThat(kenshin.bankFiles()).isEmpty();

        coop.remove("payments/july.csv")
                .payments("july", "P1,C1,2024-07-26,7500")
                .night("2024-07-29", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 7500");
    }

    @OnBothDatabases
    void soDoesOneThatIsStillBeingCopied(Installation kenshin) throws InterruptedException {
        Coop coop = withJuneBilled(kenshin, 2).payments("july", "P1,C1,2024-07-26,7500");
        kenshin.write("settings.yaml", "import: {settle_seconds: 1}");
        File growing = kenshin.input().resolve("payments/july.csv").toFile();
        ScheduledExecutorService copier = Executors.newSingleThreadScheduledExecutor();
        Future<?> copying = copier.scheduleAtFixedRate(
                () -> growing.setLastModified(System.currentTimeMillis()), 0, 20, TimeUnit.MILLISECONDS);
        try {
            assertThat(coop.night("2024-07-29", 1).err()).contains("still being written", "is held back");
        } finally {
            copying.cancel(false);
            copier.shutdown();
            assertThat(copier.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        }
        coop.run("debit --date 2024-08-05", 1);

        coop.run("import --input INPUT", 0);
        coop.run("debit --date 2024-08-05", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 7500");
    }

    @OnBothDatabases
    void aRefusedResultHoldsOnlyTheRetailerThatItNames(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 1)
                .contracts("other", member(2).replace("flat", "other-flat"))
                .readings("both", june(1, 100), july(1, 100), june(2, 100), july(2, 100));
        kenshin.write(
                "tariffs/other.yaml",
                Coop.TARIFF
                        .replace("retailer: coop", "retailer: other")
                        .replace("0000000001", "0000000002")
                        .replaceAll("(flat|timed|market):\n", "other-$1:\n"));
        coop.night("2024-07-29", 0);

        coop.bank("request", coop.bankFile("20240805").text()).night("2024-08-29", 1);

        assertThat(kenshin.bankFiles()).containsKey("other-20240905.txt").doesNotContainKey("coop-20240905.txt");
    }

    @OnBothDatabases
    void aContractThatARejectedRowNamesIsLeftOutAloneAndNamedUntilItIsMended(Installation kenshin) {
        Coop coop = withJuneBilled(kenshin, 6)
                .contracts(
                        "new",
                        member(1).replace(",0009,001,1,0000001", ",10009,001,1,0000101"),
                        member(6).replace("C6", ""))
                .payments("july", "P1,C2,someday,7000")
                .table(
                        "charges/july",
                        "reference,contract_id,date,amount,description",
                        "K1,C3,someday,-500,返金",
                        "K2,C4,someday,500,工事");

        assertThat(coop.night("2024-07-29", 3).err()).contains("Contract C1 is left out", "contracts/new.csv:2");
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C4 7500", "C5 7500");
        String next = coop.night("2024-07-30", 0).err();
        assertThat(next)
                .contains("C1 stays out", "C2 stays out", "C3 stays out", "C6 stays out")
                .doesNotContain("C4");

        coop.run(next.replaceFirst("(?s).*C3 stays out.*?(holds discard \\S+ --reason).*", "$1 mistake"), 0);
        kenshin.edit("payments/july.csv", "someday", "2024-07-26");
        coop.contracts("new", member(1).replace(",0000001,", ",0000101,"), member(6))
                .answer("20240805");
        assertThat(coop.night("2024-08-29", 0).err()).doesNotContain("stays out");
        assertThat(coop.bankFile("20240905").amounts()).containsExactly("C101 7500", "C2 500", "C3 7500", "C6 7500");
    }
}
