package kenshin.scenario;

import static kenshin.scenario.Coop.june;
import static kenshin.scenario.Coop.member;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class RefundsTest {
    private static final Charset JIS = Charset.forName("windows-31j");
    private static final String REFUND = "refund --date 2024-07-05 --reason agreed";
    private static final String LIST = """
module.exports = {
"0009": {"name": "見本", "kana": "ミホン", "branches": {"001": {"name": "本店", "kana": "ホンテン"}}},
"9900": {"name": "ゆうちょ", "kana": "ユウチヨ", "branches": {"408": {"name": "四〇八", "kana": "ヨンゼロハチ"}}}};""";

    /** Each is billed 7,500 yen and pays more. C1 to C3 have left, C4 has left without a last reading, and C5 stays. */
    @OnBothDatabases
    void aCreditIsPaidOutOnceThroughEverySlip(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 0)
                .contracts(
                        "all",
                        left(1),
                        left(2).replace("0009,001,1,0000002", "9900,14030,,12345671"),
                        left(3).replace("debit", "transfer"),
                        left(4),
                        member(5),
                        member(6).replace("0009,001", "0009,002"))
                .readings("june", june(1, 200), june(2, 200), june(3, 200), june(5, 200), june(6, 200))
                .payments(
                        "a",
                        "P1,C1,2024-06-20,8500",
                        "P2,C2,2024-06-20,9500",
                        "P3,C3,2024-06-20,10500",
                        "P4,C4,2024-06-20,400",
                        "P5,C5,2024-06-20,8000");
        kenshin.write("rates/zengin-data.js", LIST);
        assertThat(coop.night("2024-07-01", 0).text()).contains("(1 in all): C6 0009-002");

        assertThat(coop.run("refund --date 2024-07-06 --reason agreed", 2).text())
                .contains("The next is 2024-07-08");
        assertThat(kenshin.run(REFUND + " --dry-run").text())
                .contains(
                        "C1: 1,000 yen to 0009-001-****001",
                        "C2: 2,000 yen waits, since ゆうちょ",
                        "C3: 3,000 yen waits for an account",
                        "C4: 400 yen waits for the final bill")
                .doesNotContain("C5");
        coop.run("refund-account C2 --yucho 14030-12345671 --holder ミホン --reason asked", 0);
        assertThat(coop.run(
                                "refund-account C3 --bank 0009 --branch 003 --type 4 --number 7654321 --holder ミホン --reason asked",
                                2)
                        .text())
                .contains("no branch 003");
        coop.run("refund-account C3 --bank 0009 --branch 001 --type 4 --number 7654321 --holder ミホン --reason asked", 0);
        assertThat(kenshin.run(REFUND).text())
                .contains("coop-20240705.txt pays 6,000 yen")
                .doesNotContain("7654321");

        aForgottenMemberAndAnAlteredFileAreMended(coop);
        aReturnedRefundIsPaidToAnotherAccount(coop);
        aNewerListChangesNoDebitFile(coop);
    }

    private static void aForgottenMemberAndAnAlteredFileAreMended(Coop coop) throws IOException {
        Installation kenshin = coop.kenshin();

        Path folder = kenshin.home().resolve("out/refund");
        assertThat(coop.run(REFUND + " C5", 2).text()).contains("--withdraw coop");
        assertThat(coop.run("reverse RF-20240705-1-coop-C1 --reason slip", 2).text())
                .contains("could still be sent");
        coop.run(REFUND + " --withdraw coop", 0);
        assertThat(folder.resolve("coop-20240705.txt")).doesNotExist();
        assertThat(folder.resolve("withdrawn/coop-20240705.txt")).exists();
        coop.run(REFUND + " C1 C2 C3 C5 --consignor-code 0000000021", 0);
        Path file = folder.resolve("coop-20240705-2.txt");
        String bytes = Files.readString(file, JIS);
        assertThat(bytes)
                .startsWith("12100000000021")
                .contains(
                        "29900ﾕｳﾁﾖ           408ﾖﾝｾﾞﾛﾊﾁ        000011234567ﾐﾎﾝ", "000047654321", "8000004000000006500");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0", "C4 -400", "C5 0", "C6 7500");

        Files.writeString(file, bytes.replace("7654321", "7654322"), JIS);
        assertThat(kenshin.run("reconcile --month 2024-07").text()).contains("kenshin refund --date 2024-07-05");
        assertThat(coop.run(REFUND, 0).text()).contains("had been altered", "was written before");
        assertThat(Files.readString(file, JIS)).isEqualTo(bytes);

        coop.payments("b", "R1,C1,2024-07-04,-1000");
        assertThat(kenshin.nightly("2024-07-04").text())
                .contains("is not marked as sent", "looks like RF-20240705-2-coop-C1");
        assertThat(coop.holds()).contains("refund_above_credit payments/b.csv 2");
        coop.run(REFUND + " --sent coop", 0);
        assertThat(coop.run(REFUND + " --withdraw coop", 2).text()).contains("--undo-sent coop");
    }

    private static void aReturnedRefundIsPaidToAnotherAccount(Coop coop) throws IOException {
        Installation kenshin = coop.kenshin();
        Path folder = kenshin.home().resolve("out/refund");
        kenshin.on("2024-07-08");
        coop.run(REFUND + " --returned C3", 0);
        assertThat(coop.run(REFUND + " --undo-sent coop", 2).text()).contains("recorded as returned");
        assertThat(kenshin.run("refund --date 2024-07-10 --reason again").text())
                .contains("has returned a refund");
        coop.run("refund-account C3 --bank 0009 --branch 001 --type 1 --number 1111111 --holder ミホン --reason asked", 0);
        Files.writeString(folder.resolve("coop-20240709.txt"), "written after the backup", JIS);
        assertThat(coop.run("refund --date 2024-07-10 --reason again", 2).text())
                .contains("does not know coop-20240709.txt");
        Files.delete(folder.resolve("coop-20240709.txt"));
        assertThat(kenshin.run("refund --date 2024-07-10 --reason again").text())
                .contains("pays 3,000 yen on 2024-07-10, under consignor code 0000000021");
    }

    private static void aNewerListChangesNoDebitFile(Coop coop) throws IOException {
        Installation kenshin = coop.kenshin();

        coop.payments("c", "P6,C6,2024-07-08,100");
        kenshin.nightly("2024-07-29");
        Map<String, String> debits = kenshin.bankFiles();
        Path debit = kenshin.home().resolve("out/debit/coop-20240805.txt");
        assertThat(Files.readString(debit, JIS)).contains("20009ﾐﾎﾝ            002               ");
        Files.delete(debit);
        kenshin.write("rates/zengin-data.js", LIST.replace("ミホン", "サンプル"));
        coop.payments("d", "P7,C6,2024-07-29,9000");
        kenshin.run("import --input INPUT");
        coop.run("debit --date 2024-08-05", 0);
        assertThat(kenshin.bankFiles()).isEqualTo(debits);
        assertThat(kenshin.run("refund --date 2024-07-31 --reason asked C6").text())
                .contains("a debit of this member is at the bank");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 0", "C4 -400", "C5 0", "C6 -1600");
        assertThat(kenshin.run("reconcile --month 2024-07").expect(0).text()).doesNotContain("refund file");
    }

    private static String left(int number) {
        return member(number, number, "2020-01-01", "2024-06-10");
    }
}
