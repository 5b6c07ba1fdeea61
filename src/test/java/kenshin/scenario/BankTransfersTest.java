package kenshin.scenario;

import static java.time.DayOfWeek.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.desk.Act;
import kenshin.desk.Desk;
import kenshin.desk.RecordPosting;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.BankReport.Form;
import kenshin.formats.zengin.BankReport.Movement;
import kenshin.formats.zengin.BankReport.OwnAccount;
import kenshin.formats.zengin.BankReport.Payer;
import kenshin.intake.InputKind;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.sample.BankReportWriter;
import kenshin.sample.SampleAccount;
import kenshin.store.Progress;

/** Every member is billed 7,500 yen for June, and pays by transfer unless a test says otherwise. */
class BankTransfersTest {
    private static final OwnAccount OURS = new OwnAccount("0001", "001", 1, "0000001");
    private static final LocalDate MONDAY = LocalDate.of(2024, 8, 5);
    private static final LocalDate TUESDAY = MONDAY.plusDays(1);
    private static final String BY_TRANSFER = "C%d,%s,flat,30A,2020-01-01,,見本,transfer,,,,,";

    private final SampleAccount bank = new SampleAccount(OURS, Yen.of(1_000_000));

    @OnBothDatabases
    void postsWhatIsCertainOnceHoweverOftenItIsDownloaded(Installation kenshin) {
        Coop coop = billed(kenshin, 9, 8, 9);
        coop.night("2024-07-29", 0);
        bank.transfer(MONDAY, 7_500, "C1ﾔﾏﾀﾞ")
                .book(MONDAY, "11", 7_000, new Payer("", "ｶ)ﾐﾎﾝ", "202406-C2-1", ""))
                .transfer(MONDAY, 3_000, "0000000003 ｽｽﾞｷ");
        download(coop, "1-morning", Form.NOTICE, MONDAY, MONDAY);
        // Alone, the afternoon's equal transfer could be the morning's. The statement shows both.
        Movement again = new Movement("4", MONDAY, MONDAY, "11", Yen.of(3_000), Payer.named("0000000003 ｽｽﾞｷ"));
        coop.bytes(
                "bank/1-noon.txt",
                BankReportWriter.bytesOf(
                        new BankReport(Form.NOTICE, 1, OURS, MONDAY, MONDAY, MONDAY, null, null, List.of(again)),
                        Set.of()));
        bank.transfer(MONDAY, 3_000, "0000000003 ｽｽﾞｷ")
                .transfer(MONDAY, 15_000, "ｻﾄｳ C4 C5")
                .transfer(MONDAY, 1_234, "6ｶﾞﾂﾌﾞﾝ ﾀﾅｶ")
                .transfer(MONDAY, 7_500, "C7")
                .cancellation(MONDAY, 7_500, "C7")
                .book(MONDAY, "14", 15_000, new Payer("", "", "", "ｺｳｻﾞﾌﾘｶｴ"))
                .book(MONDAY, "18", -440, new Payer("", "", "", "ﾃｽｳﾘﾖｳ"))
                .transfer(TUESDAY, 14_670, "ﾐﾎﾝﾌｱｲﾅﾝｽ")
                .transfer(TUESDAY, 7_500, "ﾐﾎﾝ ﾀﾛｳ");
        download(coop, "2-statement", Form.STATEMENT, MONDAY, TUESDAY);
        download(coop, "3-notice", Form.NOTICE, MONDAY, TUESDAY);
        coop.answer("20240805");

        assertThat(coop.night("2024-08-07", 0).text()).contains("wait for a clerk: 3, with 8,734 yen in suspense");
        assertThat(Installation.read(kenshin.home().resolve("out/monitoring/nightly.prom")))
                .contains("transfers_unmatched{command=\"nightly\"} 3", "needs_attention{command=\"nightly\"} 1");
        assertThat(coop.export("bank-lines", "amount ground contracts"))
                .containsExactly(
                        "7500 by_number C1=7500",
                        "7000 by_number C2=7000",
                        "3000 by_number C3=3000",
                        "3000 by_number C3=3000",
                        "15000 by_number C4=7500 C5=7500",
                        "1234 unknown_payer",
                        "7500 cancelled",
                        "-7500 cancelled",
                        "15000 remittance",
                        "-440 paid_out",
                        "14670 perhaps_remittance",
                        "7500 unknown_payer");
        assertThat(coop.export("unmatched", "id suggestions"))
                .containsExactly(
                        "B20240805-006 C6:number",
                        "B20240806-001",
                        "B20240806-002 C8:name C9:name C6:amount C7:amount");
        assertThat(coop.balances())
                .containsExactly("C1 0", "C2 500", "C3 1500", "C4 0", "C5 0", "C6 7500", "C7 7500", "C8 0", "C9 0");
        // 35,500 matched, 8,734 in suspense, and the two debits.
        assertThat(trialBalance(coop)).containsEntry("bank", 59_234L).containsEntry("suspense", -8_734L);
        assertThat(coop.run("reconcile --month 2024-08", 0).out()).contains("Lines from the bank that wait: 3");

        refusesAnotherAccountUntilItIsDeclared(coop, kenshin);
    }

    private static void refusesAnotherAccountUntilItIsDeclared(Coop coop, Installation kenshin) {
        coop.bytes(
                "bank/other.txt",
                new SampleAccount(new OwnAccount("0005", "002", 1, "7654321"), Yen.ZERO)
                        .transfer(TUESDAY, 500, "C2")
                        .download(Form.NOTICE, TUESDAY, TUESDAY));
        assertThat(coop.run("import --input INPUT", 1).text())
                .contains("0005-002-****321", "issuer.transfer_to")
                .doesNotContain("7654321");
        kenshin.edit("tariffs/coop.yaml", "T4000000000005", "T4000000000005, transfer_to: 見本銀行 普通 ７６５４３２１");
        assertThat(coop.run("import --input INPUT", 0).text()).contains("1 matched");
    }

    @OnBothDatabases
    void aClerkMatchesDividesAndTakesBack(Installation kenshin) {
        Coop coop = billed(kenshin, 4);
        bank.transfer(MONDAY, 15_000, "ｻﾄｳ ﾊﾅｺ")
                .transfer(MONDAY, 7_500, "ｽｽﾞｷ")
                .transfer(MONDAY, 900, "ｾﾞｲﾑｼﾖ")
                .cancellation(TUESDAY, 7_500, "");
        download(coop, "august", Form.NOTICE, MONDAY, TUESDAY).night("2024-08-07", 0);

        assertThat(act(coop, "match B20240805-001 C1=7500 C2=7000", 2)).contains("do not add up");
        act(coop, "match B20240805-001 C1 C2", 0);
        act(coop, "match B20240805-002 C4", 0);
        assertThat(act(coop, "match B20240805-002 C3", 2)).contains("kenshin unmatch B20240805-002");
        assertThat(act(coop, "reverse TRF-B20240805-002-2", 0)).contains("C4 loses", "ｽｽﾞｷ is forgotten");
        act(coop, "match B20240805-002 C3 --once", 0);
        assertThat(act(coop, "set-aside B20240806-001 --cancels B20240805-002", 0))
                .contains("C3 loses");
        act(coop, "set-aside B20240805-003 --remember", 0);
        assertThat(act(coop, "unmatch B20240805-001 --name-only --dry-run", 0))
                .contains("ｻﾄｳ ﾊﾅｺ is forgotten")
                .doesNotContain("loses");
        assertThat(trialBalance(coop)).containsEntry("bank", 15_000L).containsEntry("suspense", 0L);

        coop.readings("july", Coop.july(1, 100), Coop.july(2, 200)).night("2024-08-08", 0);
        LocalDate later = LocalDate.of(2024, 8, 20);
        bank.transfer(later, 11_700, "ｻﾄｳﾊﾅｺ")
                .transfer(later, 11_700, "ｻﾄｳﾊﾅｺ")
                .transfer(later, 7_500, "ｽｽﾞｷ")
                .transfer(later, 80, "ｾﾞｲﾑｼﾖ");
        download(coop, "later", Form.NOTICE, later, later).night("2024-08-21", 0);
        assertThat(coop.export("bank-lines", "ground contracts"))
                .endsWith("by_name C1=4200 C2=7500", "unknown_payer", "unknown_payer", "no_member");
        assertThat(coop.balances()).containsExactly("C1 0", "C2 0", "C3 7500", "C4 7500");
        coop.run("reconcile --month 2024-08", 0);

        kenshin.tamper("delete from bank_line where line_id = 'B20240820-003'");
        assertThat(kenshin.run("reconcile --month 2024-08").text())
                .contains("suspense has 19,200 yen", "no line from the bank explains");
    }

    @OnBothDatabases
    void aTransferThatIsTypedInTooCountsOnceWhicheverComesFirst(Installation kenshin) {
        Coop coop = billed(kenshin, 6);
        coop.payments("before", "P1,C1,2024-08-05,7500", "P2,C2,2024-08-06,7200", "P3,C3,2024-08-05,7300")
                .night("2024-08-06", 0);
        bank.transfer(MONDAY, 7_500, "C1")
                .transfer(MONDAY, 7_200, "C2")
                .transfer(MONDAY, 7_300, "ｽｽﾞｷ")
                .transfer(MONDAY, 7_400, "C4")
                .transfer(MONDAY, 7_100, "ﾀﾅｶ")
                .transfer(MONDAY, 7_500, "C6");
        download(coop, "monday", Form.NOTICE, MONDAY, MONDAY);
        coop.payments("after", "P4,C4,2024-08-05,7400", "P5,C5,2024-08-05,7100");

        assertThat(coop.night("2024-08-07", 0).text()).contains("PAY-P1", "PAY-P4", "PAY-P5");
        assertThat(coop.export("bank-lines", "ground partner"))
                .containsExactly(
                        "typed PAY-P1",
                        "perhaps_typed PAY-P2",
                        "perhaps_typed PAY-P3",
                        "typed PAY-P4",
                        "perhaps_typed PAY-P5",
                        "by_number");
        assertThat(trialBalance(coop)).containsEntry("bank", 44_000L).containsEntry("suspense", 0L);

        assertThat(act(coop, "match B20240805-002 C2", 2)).contains("--another");
        act(coop, "match B20240805-002 C2 --another", 0);
        act(coop, "set-aside B20240805-003 --typed P3", 0);
        assertThat(act(coop, "reverse P1", 0)).contains("B20240805-001 of 7,500 yen waits");
        act(coop, "match B20240805-001 C1", 0);
        assertThat(coop.balances()).containsExactly("C1 0", "C2 -6900", "C3 200", "C4 100", "C5 400", "C6 0");
        coop.run("reconcile --month 2024-06", 0);
    }

    @OnBothDatabases
    void aTypedPaymentThatIsAFeeOrARowApartStillCountsOnce(Installation kenshin) {
        Coop coop = billed(kenshin, 8, 7, 8);
        coop.payments(
                        "before",
                        "P1,C1,2024-08-06,7500",
                        "P2,C2,2024-08-06,5000",
                        "Q2,C2,2024-08-06,2500",
                        "P3,C3,2024-08-06,500")
                .night("2024-08-06", 0);
        bank.transfer(MONDAY, 7_060, "C1")
                .transfer(MONDAY, 7_500, "C2")
                .transfer(MONDAY, 7_000, "C3")
                .transfer(MONDAY, 7_060, "C4")
                .transfer(MONDAY, 15_000, "C5 C6")
                .transfer(MONDAY, 4_000, "C7 ｽｽﾞｷ")
                .transfer(MONDAY, 4_100, "C8 ﾐﾎﾝ ﾊﾅｺ");
        download(coop, "monday", Form.STATEMENT, MONDAY, MONDAY)
                .payments("after", "P5,C5,2024-08-05,15000")
                .night("2024-08-07", 0);

        try (Workspace books = Workspace.toWrite(kenshin.storage(), Clock.systemUTC(), "test")) {
            Desk console = new Desk(books, new Caller("clerk", TUESDAY.plusDays(1), Language.EN, Progress.NONE));
            Act typing = new RecordPosting(
                    InputKind.PAYMENTS,
                    Map.of("reference", "P4", "contract_id", "C4", "date", "2024-08-06", "amount", "7500"));
            Desk.Preview preview = console.preview(typing);
            assertThat(preview.outcome().notices())
                    .extracting(notice -> notice.message().key())
                    .contains("transfer.reported_already");
            assertThat(console.confirm(typing, "receipt", preview.seal()).notices())
                    .extracting(notice -> notice.message().key())
                    .contains("transfer.typed_after");
        }
        assertThat(coop.export("bank-lines", "ground partner"))
                .containsExactly(
                        "perhaps_typed PAY-P1",
                        "perhaps_typed PAY-P2",
                        "by_number",
                        "perhaps_typed PAY-P4",
                        "perhaps_typed PAY-P5",
                        "other_name C7",
                        "by_number");

        assertThat(act(coop, "match B20240805-001 C1", 2)).contains("kenshin reverse PAY-P1");
        act(coop, "reverse PAY-P1", 0);
        act(coop, "match B20240805-001 C1", 0);
        assertThat(coop.balances())
                .containsExactly("C1 440", "C2 0", "C3 0", "C4 0", "C5 -7500", "C6 7500", "C7 7500", "C8 3400");
        coop.run("reconcile --month 2024-08", 0);
    }

    @OnBothDatabases
    void aMemberWhoTransfersABillThatIsInTheDebitFileCanBeTakenOutOfIt(Installation kenshin) {
        Coop coop = billed(kenshin, 2, 1, 2);
        coop.night("2024-07-29", 0);
        LocalDate paid = LocalDate.of(2024, 7, 30);
        bank.transfer(paid, 7_500, "C1");
        assertThat(download(coop, "early", Form.NOTICE, paid, paid)
                        .night("2024-07-30", 0)
                        .text())
                .contains("kenshin debit --date 2024-08-05 --rebuild coop");
        act(coop, "debit --date 2024-08-05 --rebuild coop", 0);
        assertThat(coop.bankFile("20240805").amounts()).containsExactly("C2 7500");
    }

    private static Coop billed(Installation kenshin, int members, Integer... debited) {
        Coop coop = Coop.of(kenshin, 0)
                .contracts(
                        "all",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(n -> List.of(debited).contains(n)
                                        ? Coop.member(n)
                                        : BY_TRANSFER.formatted(n, Coop.point(n)))
                                .toArray(String[]::new));
        coop.readings(
                        "june",
                        IntStream.rangeClosed(1, members)
                                .mapToObj(n -> Coop.june(n, 200))
                                .toArray(String[]::new))
                .night("2024-06-11", 0);
        return coop;
    }

    private Coop download(Coop coop, String name, Form form, LocalDate from, LocalDate to) {
        return coop.bytes("bank/" + name + ".txt", bank.download(form, from, to));
    }

    private static String act(Coop coop, String words, int exitCode) {
        return coop.run(words + " --reason checked", exitCode).text();
    }

    private static Map<String, Long> trialBalance(Coop coop) {
        return coop.kenshin().export("journal").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("account"),
                        Collectors.summingLong(
                                row -> Long.parseLong(row.get("debit")) - Long.parseLong(row.get("credit")))));
    }
}
