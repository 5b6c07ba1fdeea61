package kenshin.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.console.Office.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * June at the {@link JuneCoop}, in Chromium, with no command and no typed address. June's fuel comes to 8,200 + 28,800 +
 * 25,500 = 62,500 yen, a unit of 2.50. So a bill is 900 yen and 35.50 for each kWh, or 33.50 on the cheaper plan.
 */
class ClerksMonthTest {
    private static final String REASON = "理由";

    private JuneCoop coop;
    private Hands clerk;

    @Test
    void aClerkDoesAWholeMonthInJapanese(@TempDir Path profile, @TempDir Path desk) throws IOException {
        try (Browser browser = new Browser(profile);
                Installation kenshin = new Installation(DatabaseKind.H2);
                JuneCoop june = new JuneCoop(kenshin, desk)) {
            coop = june;
            browser.resize(PageCheck.DESKTOP);
            clerk = new Hands(browser, coop.console.address(), desk).go("日本語");
            logIn("担当A");
            enterPricesAndChanges();
            billTheReadings();
            answerCallsAndPrint();
            takeInTheResult(sendTheBankFile());
            chaseTheFailedDebit();
            refundTheLeaver();
            closeTheMonth();
            clerk.go("使い方").see("毎朝", "間違えたとき");
            browser.checkPage();

            assertThat(EditedCoop.totals(kenshin, "2024-06"))
                    .containsExactlyInAnyOrder("C1 11550", "C2 7600", "C3 8000", "C4 4450", "C5 71900", "C6 5160");
            assertThat(kenshin.export("balances").stream()
                            .filter(row -> !row.get("balance").equals("0"))
                            .map(row -> row.get("contract_id") + " " + row.get("balance")))
                    .containsExactly("C1 11550", "C2 7600", "C3 8000", "C5 71900", "C6 5160");
        }
    }

    private void enterPricesAndChanges() throws IOException {
        clerk.go("2024年6月分の単価を入力してください", "燃料価格を入力").fill("原油", "82,000", "LNG", "９６０００", "石炭", "25500");
        picture("fuel", "main h1, #act");
        carryOut("貿易統計より").see("2.50 円/kWh");

        clerk.go("組合員", "組合員を登録")
                .fill("契約番号", "C6", "供給地点特定番号", Office.point(6), "供給開始日", "2024/5/10", "契約容量", "30A")
                .fill("氏名", "見本 六花", "住所", "サンプル市見本町 6")
                .tick("きほんプラン")
                .tick("振込");
        carryOut("加入申込書").see("見本 六花");

        member("ふたば", "C2").go("プラン・契約容量を変更").fill("変更日", "2024/5/10").tick("おとくプラン");
        carryOut("変更申込書").go("口座・支払方法を変更").tick("口座振替").tick("普通");
        clerk.fill("変更日", "2024/6/3", "金融機関コード", "0005", "支店コード", "002", "口座番号", Office.ACCOUNT)
                .fill("口座名義", "ミホン フタバ");
        carryOut("口座振替依頼書").see("おとくプラン", "****321");
    }

    private void billTheReadings() throws IOException {
        coop.on("2024-06-10");
        upload(coop.readings(june(1, "300"), june(2, "200"), june(3, "200"), june(5, "2000"), june(6, "120")))
                .see("4 件（合計 32,310 円）を請求し、1 件を保留");
        picture("readings", "main > *");
        clerk.go("今すぐ取り込む", "今すぐ料金計算").see("保留や除外があり");
        clerk.go("今日の状況へ", "使用量が急増している", "確認する");
        picture("hold", "main h1, #release");
        clerk.fill(REASON, "電気窯を使い始めたと電話で確認").go("保留を解除").see("保留・除外はありません");

        member("四季", "C4").go("解約（転出）").fill("供給終了日", "2024/6/10", "使用量", "100", "転居先の住所", "サンプル市転居町 4");
        clerk.go("内容を確認する").see("4,450");
        picture("move-out", "main > *");
        clerk.fill(REASON, "転出の電話").go("確定する", "保留・除外", "今すぐ料金計算").see("完了しました");
    }

    private void answerCallsAndPrint() throws IOException {
        member("一郎", "C1").see("前月より 3,650 円高くなりました");
        // 100 kWh more at May's 35 yen, and 50 sen more on all 300.
        clerk.go("理由の内訳を見る").see("2.00 円から 2.50 円", "+150", "+3,650");
        picture("why", "#change");

        clerk.go("今日の状況", "2024年6月分の請求書 6 件");
        assertThat(textOf(clerk.download("ダウンロード"))).contains("11,550", "71,900", "転居町");
        clerk.go("請求書の印刷").see("ダウンロード済み");
        picture("print", "main > *");
    }

    private Path sendTheBankFile() throws IOException {
        coop.on("2024-06-13");
        clerk.go("今日の状況", "振替データ（5 件、39,500 円）がまだ作成されていません", "夜間処理を今すぐ実行", "今日の状況へ");
        clerk.picture(Path.of("docs/images/console.png"), PageCheck.DESKTOP, ".brand, section:has(.calendar)");
        picture("today", "main h1, #todo");
        Path request = clerk.go("まだ誰もダウンロードしていません").download("ダウンロード");
        assertThat(Files.readString(request, ISO_8859_1)).contains(Office.ACCOUNT, "8000005000000039500");
        clerk.go("今日の状況", "はダウンロード済みです");
        picture("bank-file", "main > *");
        clerk.go("送信済みにする");
        carryOut("送信の控えを確認").see("送信済み・結果待ち");
        return request;
    }

    private void takeInTheResult(Path request) throws IOException {
        coop.on("2024-06-21");
        upload(coop.result("違う結果.txt", request, debit -> false)).go("夜間処理で取り込む");
        picture("withdraw", "#waiting");
        clerk.go("取り下げる");
        carryOut("別のファイルを選んだため").see("を取り下げました");

        upload(coop.result(
                        "振替結果.txt", request, debit -> debit.account().number().equals("0000003")))
                .see("振替済み 4 件、振替不能 1 件")
                .go("今すぐ取り込む", "今日の状況へ", "1 件、7,900 円が振替不能でした", "C3")
                .see("残高が足りなかった");
        picture("member", "main h1, #standing");
    }

    private void chaseTheFailedDebit() throws IOException {
        clerk.go("今日の状況", "督促状 1 通を発行してください");
        picture("arrears", "main > *");
        clerk.go("督促状をまとめて発行");
        assertThat(carryOut("6 月の振替不能").text()).contains("1 通発行しました").doesNotContain(".pdf");
        clerk.go("今日の状況", "1 通を印刷して発送");
        // May's bill and the late fee of 220 yen.
        assertThat(textOf(clerk.download("ダウンロード"))).contains("三郎", "8,120");

        coop.on("2024-06-25");
        upload(coop.transfer(8_120, "ﾐﾎﾝ ｻﾌﾞﾛｳ")).go("今すぐ取り込む", "今日の状況へ", "未消込の振込 1 件");
        picture("transfers", "main > *");
        clerk.go("処理する", "候補から選んで消し込む").tick("見本 三郎");
        carryOut("名義と金額が一致").see("消込済み");
    }

    private void refundTheLeaver() throws IOException {
        member("四季", "C4").go("入金を記録").fill("金額", "10,000");
        carryOut("現金書留").see("うち 4,450 円を未収に充てます", "7月22日には引き落としません", "預り金 5,550 円は返金の対象です");
        clerk.go("預り金を返金").fill("振込日", "2024/6/28");
        clerk.go("内容を確認する").fill(REASON, "解約後の精算").go("承認を申請する", "ログアウト");
        logIn("担当B").go("承認待ちの申請が 1 件あります", "預り金を返金");
        picture("approval", "main > *");
        clerk.go("承認して実行する", "ログアウト");
        Path refunds = logIn("担当A").go("（1 件、5,550 円）をダウンロード").download("ダウンロード");
        assertThat(Files.readString(refunds, ISO_8859_1)).startsWith("121").contains("8000001000000005550");
        clerk.go("送信済みにする");
        carryOut("送信の控えを確認");
    }

    private void closeTheMonth() throws IOException {
        coop.on("2024-07-01");
        clerk.go("今日の状況", "月が明けてから、すべて照合し直す", "すべて照合し直す", "今日の状況へ", "月を締める");
        picture("close", "main > *");
        clerk.go("この月を締める");
        carryOut("6 月の月次締め").see("この月は締め済みです").go("締めたら、会計資料をダウンロードします");
        // 11,550 + 7,600 + 8,000 + 4,450 + 71,900 + 5,160 were billed, and all but the leaver's 4,450 is owed.
        assertThat(Installation.read(clerk.download("月次報告書"))).contains("108,660", "104,210");
        List<String[]> journal = Files.readAllLines(clerk.download("弥生の仕訳"), Charset.forName("windows-31j")).stream()
                .map(line -> line.replace("\"", "").split(","))
                .toList();
        // The bank received four debits and the transfer, and the payment that was typed in, and paid the refund.
        assertThat(total(journal, 4, "普通預金") - total(journal, 10, "普通預金"))
                .isEqualTo(4 * 7_900 + 8_120 + 10_000 - 5_550);
        assertThat(total(journal, 4, "売掛金") - total(journal, 10, "売掛金")).isEqualTo(104_210 - 39_500);
    }

    /** In 弥生's layout an amount is four columns after its account. */
    private static long total(List<String[]> journal, int column, String account) {
        return journal.stream()
                .filter(row -> row[column].equals(account))
                .mapToLong(row -> Long.parseLong(row[column + 4]))
                .sum();
    }

    private Hands logIn(String name) {
        return clerk.fill("ログイン名", name, "パスワード", Office.PASSWORD).go("ログイン");
    }

    private Hands member(String name, String contractId) {
        return clerk.go("組合員").fill("氏名", name).go("検索", contractId);
    }

    private Hands upload(Path file) {
        return clerk.go("入力ファイル").attach(file).go("アップロードして点検");
    }

    private Hands carryOut(String reason) {
        return clerk.go("内容を確認する").fill(REASON, reason).go("確定する");
    }

    private void picture(String name, String selector) throws IOException {
        clerk.picture(GuideTest.FOLDER.resolve(name + ".png"), 1020, selector);
    }

    private static String textOf(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
