package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Yen;
import kenshin.documents.Printed;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.sample.SampleAccount;

/** Each member is billed 7,500 yen for June and transfers 9,500, so 2,000 can be refunded. */
class RefundSafeguardsTest {
    private static final LocalDate PAID = LocalDate.of(2024, 7, 1);
    private static final String REFUND = "refund --reason agreed --date ";

    private final SampleAccount bank = new SampleAccount(new OwnAccount("0001", "001", 1, "0000001"), Yen.ZERO);

    @OnBothDatabases
    void aCreditThatHasGoneOrComeBackIsNotPaidAgain(Installation kenshin) {
        bank.transfer(PAID, 9_500, "C1")
                .transfer(PAID, 9_500, "C2")
                .transfer(PAID, 9_501, "C3")
                .cancellation(PAID, 9_501, "");
        Coop coop = overpaid(kenshin, 3);
        coop.run("documents --month 2024-06", 0);
        assertThat(new Printed(kenshin.home().resolve("out/invoices/2024-06/202406-C1-1.pdf")).text())
                .contains("見本信金 0009-001-****001");
        coop.run("refund-account C1 --bank 0009 --branch 001 --type 1 --number 7654321 --holder ミホン --reason slip", 0);
        coop.run("refund-account C1 --remove --reason slip", 0);

        kenshin.write("payments/broken.csv", "what,ever", "1,2");
        coop.run("import --input INPUT", 1);
        assertThat(coop.run(REFUND + "2024-07-05 C1 C2", 2).text()).contains("payments/broken.csv", "--anyway");
        assertThat(coop.run(REFUND + "2024-07-05 C1 C2 C3 --anyway", 3).text())
                .contains(
                        "C1: 2,000 yen to 0009-001-****001",
                        "C3: 2,001 yen waits, since the bank's line B20240701-004");
        coop.remove("payments/broken.csv");

        assertThat(coop.run("unmatch B20240701-002 --reason slip", 0).text())
                .contains("refunds 2,000 yen that C2 no longer has");
        assertThat(coop.night("2024-07-03", 0).text()).contains("C2 no longer has");
        coop.run(REFUND + "2024-07-05 --withdraw coop", 0);
        coop.run(REFUND + "2024-07-05 C1", 0);
        coop.run(REFUND + "2024-07-05 --sent coop", 0);

        LocalDate back = LocalDate.of(2024, 7, 8);
        coop.bytes("bank/back.txt", bank.transfer(back, 2_000, "ﾐﾎﾝ ﾀﾛｳ").download(Form.NOTICE, back, back))
                .night("2024-07-09", 0);
        assertThat(coop.run("match B20240708-001 C1 --reason name", 2).text())
                .contains("--date 2024-07-05 --returned C1");
        coop.run("match B20240708-001 C1 --another --reason name", 0);
        assertThat(coop.run(REFUND + "2024-07-05 --returned C1", 2).text()).contains("has the credit already");
        assertThat(coop.balances()).containsExactly("C1 -2000", "C2 7500", "C3 -2001");
        coop.run("reconcile --month 2024-07", 0);
    }

    @OnBothDatabases
    void aRefundThatWentAfterTheBackupIsNotPaidAgainByTheRestoredBooks(Installation restored) throws IOException {
        try (Installation lost = new Installation(DatabaseKind.H2)) {
            bank.transfer(PAID, 9_500, "C1").transfer(PAID, 9_500, "C2").transfer(PAID, 9_500, "C3");
            Coop before = overpaid(lost, 3);
            before.run(REFUND + "2024-07-03 C1", 0);
            Path backup = lost.root().resolve("backup.zip");
            before.run("backup " + backup, 0);
            before.run(REFUND + "2024-07-04 C2", 0);

            Coop coop = new Coop(restored.copy(lost.input(), "").on("2024-07-05"));
            Path later = Files.createDirectories(restored.home().resolve("out/refund"))
                    .resolve("coop-20240704.txt");
            Files.copy(lost.home().resolve("out/refund/coop-20240704.txt"), later);
            assertThat(coop.run("restore " + backup, 0).text())
                    .contains("does not know coop-20240704.txt", "coop-20240703.txt is not marked as sent");
            assertThat(later.resolveSibling("coop-20240703.txt"))
                    .hasSameBinaryContentAs(lost.home().resolve("out/refund/coop-20240703.txt"));

            Files.delete(later);
            assertThat(coop.run(REFUND + "2024-07-08 C2", 2).text()).contains("restored from a backup");
            coop.payments("refunded", "R2,C2,2024-07-04,-2000").run("import --input INPUT", 0);
            assertThat(coop.run(REFUND + "2024-07-08 C2 --bank-files-checked", 2)
                            .text())
                    .contains("no credit");
            coop.run(REFUND + "2024-07-08 C3 --bank-files-checked", 0);
            coop.run(REFUND + "2024-07-08 --withdraw coop", 0);
            coop.run(REFUND + "2024-07-08 C3", 0);
        }
    }

    private Coop overpaid(Installation kenshin, int members) {
        Coop coop = Coop.of(kenshin, members)
                .readings(
                        "june",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(n -> Coop.june(n, 200))
                                .toArray(String[]::new));
        kenshin.write("rates/zengin-data.json", """
                {"0009": {"name": "見本信金", "kana": "ミホン", "branches": {"001": {"name": "本店", "kana": "ホンテン"}}}}""");
        coop.night("2024-06-11", 0);
        coop.bytes("bank/paid.txt", bank.download(Form.NOTICE, PAID, PAID)).night("2024-07-02", 0);
        return coop;
    }
}
