package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.documents.Printed;
import kenshin.sample.SampleAgency;

/** June's bills are 7,500 yen each, and were due on 5 August. */
class LettersTest {
    private static final String ISSUER = "registration_number: T4000000000005";
    private static final String LISTED = "letter_no kind contract_id amount state";
    private static final String NOTICE = "contract_id overdue earliest_termination liable_since notice_no";

    @OnBothDatabases
    void aReminderSaysHowToPayAndTheTerminationFollowsTheNotice(Installation kenshin) {
        Coop coop = members(kenshin.withChunksOf(2), 7);
        coop.night("2024-07-29", 0);
        coop.answer("20240805", 1, 2, 3, 4, 5)
                .payments("a", "P4,C4,2024-08-06,7500", "P5,C5,2024-08-06,800")
                .night("2024-08-07", 0);
        act(coop, "defer C2 --to 2024-10-01", 0);
        act(coop, "write-off C3", 0);

        // C2 is deferred, C3 written off, C4 covered by its credit and C6 collected. C7 pays by transfer.
        assertThat(coop.run("letters remind --all --dry-run", 0).text()).contains("3 in all, for 21,700 yen");
        act(coop, "letters remind --all", 0);
        assertThat(act(coop, "letters remind --all", 0)).contains("Nobody is due");
        assertThat(text(kenshin, "2024-08-07-coop-reminder-1.pdf"))
                .contains("再振替額7,500円再振替日2024年8月19日（月）", "再振替額6,700円", "お預り金800円", "****001", "お振込は不要です")
                .doesNotContain("お振込先", "コンビニ");
        // Ten days on is a Saturday.
        assertThat(text(kenshin, "2024-08-07-coop-reminder-3.pdf"))
                .contains("お振込額7,500円お支払期限2024年8月19日（月）", "見本銀行", "コンビニ")
                .doesNotContain("再振替");

        coop.night("2024-08-09", 0);
        assertThat(act(coop, "letters remind --all", 0)).contains("Nobody is due");
        coop.answer("20240819", 1, 5).night("2024-08-21", 0);
        act(coop, "letters remind C1", 0);
        assertThat(text(kenshin, "2024-08-21-coop-reminder-4.pdf"))
                .contains("お振込額7,720円", "延滞手数料（2024年8月19日）2024年9月20日220円", "この分の口座振替は行いません");
        assertThat(act(coop, "letters notice C1", 2)).contains("before 2024-09-04");

        giveNotice(kenshin, coop);
    }

    private static void giveNotice(Installation kenshin, Coop coop) {
        kenshin.on("2024-09-04");
        assertThat(act(coop, "letters notice C1 --terminate-on 2024-09-18", 2)).contains("from 2024-09-19");
        act(coop, "letters notice C1 --terminate-on 2024-09-19", 0);
        act(coop, "letters notice --all --sent-on 2024-09-05", 0);
        assertThat(act(coop, "letters notice C1", 0)).contains("has had letter 5", "add --again");
        assertThat(text(kenshin, "2024-09-04-coop-notice-5.pdf"))
                .contains("お振込額7,500円お支払期限2024年9月18日（水）解約予定日2024年9月19日（木）", "電気の供給が止まります", "コンビニ取扱期限2024年9月18日");
        assertThat(coop.export("overdue", NOTICE))
                .containsExactly("C1 7500 2024-09-19 2024-09-04 5", "C5 6700  2024-09-04", "C7 7500  2024-09-04");

        // C1 pays what its notice named, and is left owing the fee. C7's notice was never posted.
        coop.payments("b", "P1,C1,2024-09-10,7500").night("2024-09-21", 0);
        act(coop, "letters withdraw 7", 0);
        coop.run("letters print 7", 0);
        assertThat(text(kenshin, "notice-7.pdf")).contains("無効です").doesNotContain("(91)");
        assertThat(text(kenshin, "2024-09-04-coop-notice-6.pdf"))
                .contains("契約番号C5")
                .doesNotContain("契約番号C7");
        assertThat(coop.export("overdue", NOTICE))
                .containsExactly("C1 220", "C5 6920 2024-09-25 2024-09-04 6", "C7 7500  2024-09-04");
        assertThat(coop.export("overdue --as-of 2024-09-09", NOTICE)).contains("C1 7500 2024-09-19 2024-09-04 5");
        assertThat(Coop.cells(coop.run("letters list", 0).rows(), LISTED))
                .containsExactly(
                        "7 notice C7 7500 withdrawn",
                        "6 notice C5 6700 issued",
                        "5 notice C1 7500 lapsed",
                        "4 reminder C1 7720 issued",
                        "3 reminder C7 7500 issued",
                        "2 reminder C5 6700 issued",
                        "1 reminder C1 7500 issued");
        assertThat(Coop.cells(coop.run("letters due", 0).rows(), "kind contract_id to_transfer"))
                .containsExactly("reminder C5 6920", "notice C7 7500");
        coop.run("letters print 4", 0);
        assertThat(folder(kenshin).resolve("reminder-4.pdf"))
                .hasSameBinaryContentAs(folder(kenshin).resolve("2024-08-21-coop-reminder-4.pdf"));
    }

    /** The result comes on the retry's cut-off night. The id 33 could be a room, so it is no sure mark. */
    @OnBothDatabases
    void aRetryInABankFileIsAnnouncedAsTheFileHasItAndATransferGetsItsMark(Installation kenshin) {
        Coop coop = members(kenshin, 1)
                .contracts("more", StoreSlipsTest.byTransfer("33", 3))
                .readings("more", Coop.june(3, 200));
        coop.night("2024-06-11", 0);
        coop.night("2024-07-29", 0);
        coop.answer("20240805", 1).night("2024-08-09", 0);
        coop.contracts("changed", Coop.member(1).replace("0000001,ミホン", "0000777,ミホン"))
                .payments("part", "P1,C1,2024-08-09,800")
                .run("import --input INPUT", 0);

        act(coop, "letters remind --all", 0);
        assertThat(text(kenshin, "2024-08-09-coop-reminder-1.pdf"))
                .contains("の前に「202406-33-1」とご入力", "再振替額7,500円再振替日2024年8月19日（月）", "****001")
                .doesNotContain("****777", "お預り金", "依頼済み");
        kenshin.on("2024-08-19");
        assertThat(act(coop, "letters remind C1 --again", 2)).contains("must not be asked to transfer");
    }

    @OnBothDatabases
    void aReceiptIsForMoneyThatStandsAndAChargeHasItsInvoice(Installation kenshin) {
        Coop coop = members(kenshin, 3)
                .payments("a", "P1,C1,2024-07-01,50000", "P2,C2,2024-07-01,49999")
                .table(
                        "charges/a",
                        "reference,contract_id,date,amount,description,taxable",
                        "K1,C1,2024-07-01,33000,引込線工事,true",
                        "K2,C3,2024-07-01,33000,引込線工事,true",
                        "K3,C3,2024-07-01,5000,損害賠償金,false");
        coop.night("2024-07-02", 0);

        assertThat(act(coop, "letters receipt K1", 2)).contains("not money that was received");
        act(coop, "letters receipt P1", 0);
        assertThat(act(coop, "letters receipt P1", 0)).contains("has had letter 1");
        act(coop, "letters receipt P1 --again", 0);
        assertThat(act(coop, "letters receipt P1 --again", 0)).contains("has had letter 2");
        act(coop, "letters receipt P2", 0);
        assertThat(text(kenshin, "2024-07-02-coop-receipt-1.pdf"))
                .contains("領収金額50,000円", "収入印紙", "引込線工事（2024年7月1日）33,000円", "17,000円")
                .doesNotContain("再発行");
        assertThat(text(kenshin, "2024-07-02-coop-receipt-2.pdf")).contains("領収書No.1の再発行");
        assertThat(text(kenshin, "2024-07-02-coop-receipt-3.pdf"))
                .contains("49,999円")
                .doesNotContain("収入印紙");

        act(coop, "letters invoice --all", 0);
        act(coop, "letters invoice K1", 0);
        assertThat(text(kenshin, "2024-07-02-coop-invoice-4.pdf"))
                .contains(
                        "適格請求書",
                        "T4000000000005",
                        "お支払期限2024年7月31日（水）",
                        "10%対象合計（税込）33,000円うち消費税等（10%）3,000円",
                        "合計（消費税はかかりません）5,000円")
                .containsOnlyOnce("適格請求書");
        assertThat(text(kenshin, "2024-07-02-coop-invoice-6.pdf"))
                .contains("お支払いは不要です")
                .doesNotContain("お振込先");

        assertThat(act(coop, "reverse P2", 0)).contains("Letter 3 (receipt) to C2 becomes void");
        assertThat(act(coop, "letters receipt P2 --again", 2)).contains("taken back");
        coop.run("letters print 3", 0);
        assertThat(text(kenshin, "receipt-3.pdf")).contains("この領収書は無効です");
    }

    @OnBothDatabases
    void aSlipOnANoticeIsPaidAtAStoreAndUnreadPaymentsStopLetters(Installation kenshin) {
        Coop coop = members(kenshin, 7).readings("june", Coop.june(7, 200));
        coop.night("2024-06-10", 0);
        kenshin.on("2024-09-04");
        act(coop, "letters notice C7", 0);
        String printed = text(kenshin, "2024-09-04-coop-notice-1.pdf");
        String barcode = printed.substring(printed.indexOf("(91)"))
                .replaceAll("[-()]", "")
                .substring(0, 44);
        SampleAgency.Visit visit = new SampleAgency.Visit(barcode, LocalDateTime.of(2024, 9, 4, 10, 0), 1);

        new SampleAgency(LocalDate.of(2024, 9, 4))
                .reports(visit)
                .writeTo(kenshin.input().resolve("stores/a.csv"));
        coop.table("payments/broken", "what,is,this", "1,2,3");
        kenshin.run("import --input INPUT");
        assertThat(coop.export("overdue", NOTICE)).containsExactly("C7 7500  2024-09-04");
        assertThat(act(coop, "letters remind --all", 2)).contains("broken.csv has not been taken in");
        coop.remove("payments/broken.csv").run("import --input INPUT", 0);
        assertThat(act(coop, "letters remind C7 --again", 2)).contains("convenience store reports a payment");
    }

    @OnBothDatabases
    void aTrialsLettersDoNotLookReal(Installation kenshin) {
        Coop coop = members(kenshin, 1)
                .table("charges/a", "reference,contract_id,date,amount,description", "K1,C1,2024-06-01,1100,工事");
        act(coop, "trial", 0);
        coop.night("2024-06-10", 0);

        assertThat(act(coop, "letters remind --all", 2)).contains("A trial collects nothing");
        act(coop, "letters invoice K1", 0);
        assertThat(text(kenshin, "2024-06-10-coop-invoice-1.pdf")).contains("正式な書類ではありません");
    }

    /** C7 pays by transfer. */
    private static Coop members(Installation kenshin, int count) {
        Coop coop = Coop.of(kenshin, count);
        kenshin.edit("tariffs/coop.yaml", ISSUER, ISSUER + ", transfer_to: 見本銀行 本店 普通 0000001")
                .edit("tariffs/coop.yaml", "plans:", StoreSlipsTest.STORES + "\nplans:");
        return coop.table(
                        "contracts/all",
                        Coop.CONTRACT_COLUMNS + ",address",
                        IntStream.rangeClosed(1, count)
                                .mapToObj(n ->
                                        (n == 7 ? StoreSlipsTest.byTransfer("C7", n) : Coop.member(n)) + ",見本市1-" + n)
                                .toArray(String[]::new))
                .readings(
                        "june",
                        IntStream.rangeClosed(1, count)
                                .mapToObj(n -> Coop.june(n, 200))
                                .toArray(String[]::new));
    }

    private static String act(Coop coop, String words, int exitCode) {
        return coop.run(words + " --reason agreed", exitCode).text();
    }

    private static Path folder(Installation kenshin) {
        return kenshin.home().resolve("out/letters");
    }

    private static String text(Installation kenshin, String name) {
        return new Printed(folder(kenshin).resolve(name)).unspaced();
    }
}
