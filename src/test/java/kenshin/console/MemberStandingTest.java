package kenshin.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static kenshin.console.EditedCoop.act;
import static kenshin.console.Office.point;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.sample.SampleAgency;

/** Each of May's bills is 900 yen and 200 kWh at 33: 7,500. They are debited on 5 July, and tried again on the 19th. */
class MemberStandingTest {
    private static final String DEBIT = "debit,,0009,001,1,%07d,";

    private Visitor visitor;
    private Clerk clerk;

    @OnBothDatabases
    void aClerkSeesHowEachMemberStandsAndActsOnIt(Installation kenshin) throws IOException {
        writeInput(kenshin);
        kenshin.nightly("2024-06-28").expect(3);
        try (Office office = new Office(kenshin)) {
            office.today = LocalDate.of(2024, 6, 28);
            visitor = EditedCoop.inJapanese(office);
            clerk = new Clerk(visitor);
            beforeTheDebit();
            billsAreCompared();

            payAtAStore(kenshin, "C7");
            answer(kenshin, "20240705", 3);
            office.today = LocalDate.of(2024, 7, 8);
            kenshin.nightly("2024-07-08");
            afterTheFirstResult(office.as("auditor"));
            assertThat(standing("C7")).contains("コンビニで 7,700 円のお支払いがあったと速報");
            aCreditIsRefunded(kenshin);

            kenshin.run("debit --date 2024-07-19").expect(0);
            assertThat(standing("C1")).contains("二重払いになるおそれ");
            answer(kenshin, "20240719", 0);
            office.today = LocalDate.of(2024, 8, 5);
            kenshin.on("2024-08-05").run("import --input INPUT");
            noticeIsGivenAndWithdrawn();
            kenshin.run("reconcile --month 2024-05").expect(0);
        }
    }

    private void beforeTheDebit() {
        assertThat(standing("C1")).contains("7,500 円は 2024年7月5日の振替データに入っており");
        assertThat(offers("C1"))
                .contains("defer")
                .doesNotContain("remind-member", "receipt", "refund-member", "settle-debit", "withdraw-letter");
        assertThat(standing("C4")).contains("7,500 円は、口座名義をカナにできないため");
        assertThat(standing("C5")).contains("口座振替の手続き中", "保留しています（使用量が急増している）");
        act(clerk, "invoice-charge", "C5", "charge", "CHG-K1");
        assertThat(offers("C5")).doesNotContain("invoice-charge");
        act(clerk, "instalments", "C5", "count", "2");
        assertThat(standing("C5")).contains("分割払いは残り 2 回、計 8,600 円");
        act(clerk, "defer", "C4", "to", "2024-09-05");
        act(clerk, "change-address", "C4", "from", "2024-06-28", "name", "改姓 4");
        assertThat(standing("C4"))
                .contains("7,500 円の支払期日を 2024年9月5日に延長", "契約マスタにまだ反映されていません")
                .doesNotContain("見送り");
    }

    /** June has 31 days and 300 kWh, and its levy is 4 yen: 11,100. */
    private void billsAreCompared() {
        assertThat(standing("C2"))
                .contains("2024年6月分は 11,100 円で、主に使用量が 200 kWh から 300 kWh になったことにより、前月より 3,600 円高くなりました。");
        assertThat(visitor.page("/invoices/202406-C2-1").text())
                .contains("になった +3,080", "30 日から 31 日になった +220", "3.00 円から 4.00 円になった +300", "差額 +3,600")
                .contains("前年同月より 2,100 円高く", "250 kWh から 300 kWh になった +1,700", "変わった +400");
        assertThat(visitor.page("/invoices/202405-C2-1").text()).contains("2024年4月分の請求がないため", "旧システムの請求額は記録がありません");
        act(clerk, "cancel", "202405-C7-1", "reading", "discard");
        assertThat(visitor.page("/invoices/202406-C7-1").text()).contains("2024年5月分の請求は取り消されているため");
        assertThat(visitor.page("/invoices/202405-C7-1").text()).doesNotContain("料金が変わった理由");
        assertThat(visitor.page("/members/C7").text())
                .contains("2024年5月分の請求の取消")
                .doesNotContain("CN-");
    }

    private void afterTheFirstResult(Visitor viewer) {
        assertThat(standing("C1")).contains("残高が足りなかった", "2024年7月19日に 7,500 円を再振替", "3 日過ぎています", "まだ発行していません");
        assertThat(offers("C1")).contains("remind-member").doesNotContain("notice-member");
        act(clerk, "remind-member", "C1", "pay_by", "2024-07-18");
        assertThat(standing("C1")).contains("再振替をお知らせする督促状を発行しました");
        String pdf = viewer.page("/members/C1")
                .all("href=\"([^\"]*/letters/[^\"]*)\"")
                .get(0);
        assertThat(viewer.page(pdf).html()).startsWith("%PDF-");
        viewer.get(pdf.replace("C1", "C2")).expect(404);

        assertThat(standing("C2")).contains("2024年7月5日に 7,500 円を引き落としました");
        assertThat(act(clerk, "receipt", "C2", "payment", "DD-20240705-coop-C2"))
                .contains("7,500 円の領収書");
        assertThat(clerk.fill("receipt", "C2", "payment", "DD-20240705-coop-C2").text())
                .contains("発行済み")
                .doesNotContain("--again", "kenshin letters");
        assertThat(visitor.page("/members/C2").text()).contains("領収書 No.").doesNotContain("DD-");

        assertThat(standing("C3")).contains("「未確定」");
        act(clerk, "settle-debit", "C3", "debit", "2024-07-05", "result", "collected");
        assertThat(standing("C3")).contains("引き落としました", "未収はありません");
    }

    private void aCreditIsRefunded(Installation kenshin) {
        assertThat(standing("C6")).contains("預り金が 2,500 円あり、次の請求に充てます");
        assertThat(clerk.fill("refund-member", "C6", "date", "2024-07-10").text())
                .contains("振込のできる口座がない");
        assertThat(clerk.fill("refund-account", "C6", "holder", "ミホン", "bank", "0009", "post_office", "14030-12345671")
                        .text())
                .contains("どちらか一方");
        assertThat(act(clerk, "refund-account", "C6", "holder", "ミホン", "post_office", "１４０３０－１２３４５６７１"))
                .doesNotContain("1234567");
        act(clerk, "refund-member", "C6", "date", "2024-07-10");
        assertThat(standing("C6")).contains("2,500 円の返金", "まだ記録されていません").doesNotContain("預り金", "1234567");
        kenshin.run("refund --date 2024-07-10 --sent coop --reason sent").expect(0);
        assertThat(standing("C6")).contains("金融機関に依頼済み");
        act(clerk, "refund-came-back", "C6", "refund", "2024-07-10");
        assertThat(standing("C6")).contains("預り金に戻しました", "預り金が 2,500 円");
        act(clerk, "remove-refund-account", "C6");

        kenshin.run("user second-person refund account-change --reason policy").expect(0);
        assertThat(clerk.carryOut(
                                "refund-account",
                                "C6",
                                "holder",
                                "ミホン",
                                "bank",
                                "0009",
                                "branch",
                                "001",
                                "type",
                                "1",
                                "number",
                                "7654321")
                        .text())
                .contains("承認を申請しました");
        act(clerk, "record-payment", "C3", "date", "2024-07-08", "amount", "500", "reference", "P2");
        assertThat(clerk.carryOut("refund-member", "C3", "date", "2024-07-11").text())
                .contains("承認を申請しました", "預り金が 500 円");
    }

    private void noticeIsGivenAndWithdrawn() {
        assertThat(standing("C1")).contains("お振込が必要です", "31 日過ぎています", "2024年8月4日から解約予告の対象");
        act(clerk, "notice-member", "C1", "sent_on", "2024-08-05");
        assertThat(standing("C1")).contains("早くても 2024年8月25日");
        String notice = visitor.page("/members/C1").all("/letters/(\\d+)/pdf").get(0);
        act(clerk, "withdraw-letter", "C1", "letter", notice);
        assertThat(standing("C1")).contains("有効な予告がない").doesNotContain("早くても");
    }

    private String standing(String contractId) {
        String text = visitor.page("/members/" + contractId).text();
        return text.substring(text.indexOf("現在の状況"), text.indexOf(" 契約 供給地点"));
    }

    private List<String> offers(String contractId) {
        return visitor.page("/members/" + contractId).all("/forms/([a-z-]+)");
    }

    private static void payAtAStore(Installation kenshin, String contractId) {
        String barcode = kenshin.export("slips --month 2024-06").stream()
                .filter(slip -> slip.get("contract_id").equals(contractId))
                .findFirst()
                .orElseThrow()
                .get("barcode");
        new SampleAgency(LocalDate.of(2024, 7, 2))
                .reports(new SampleAgency.Visit(barcode, LocalDateTime.of(2024, 7, 1, 9, 0), 1))
                .writeTo(kenshin.input().resolve("stores/first.csv"));
    }

    /** C1's debit fails, and that of another member is not yet known. */
    private static void answer(Installation kenshin, String date, int unknown) throws IOException {
        String name = "coop-" + date + ".txt";
        kenshin.answer(
                name,
                debit -> List.of(1, unknown)
                        .contains(Integer.parseInt(debit.account().number())));
        Path result = kenshin.input().resolve("bank").resolve(name);
        Files.writeString(
                result,
                Files.readString(result, ISO_8859_1).replaceFirst("(?md)^(2.{42}%07d.{61})1".formatted(unknown), "$1N"),
                ISO_8859_1);
    }

    private static void writeInput(Installation kenshin) {
        List<String> ways = List.of(
                DEBIT + "ミホン",
                DEBIT + "ミホン",
                DEBIT + "ミホン",
                DEBIT + "見本",
                "debit,pending,,,,,",
                "transfer,,,,,,",
                "transfer,,,,,,");
        kenshin.write(
                        "tariffs/coop.yaml",
                        EditedCoop.TARIFF,
                        "stores: {agency_code: '912345', company_code: '00042', days_after_due: 30}")
                .write("settings.yaml", "import: {settle_seconds: 0}", "bank: {result_codes: {N: not_yet_known}}")
                .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2020-01,2024-05,3", "2024-06,2026-12,4")
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,address,payment_method,mandate,bank_code,branch_code,account_type,account_number,account_holder",
                        EditedCoop.rows(
                                ways.size(),
                                n -> "C%d,%s,flat,30A,2020-01-01,見本 %1$d,住所,%3$s"
                                        .formatted(n, point(n), ways.get(n - 1).formatted(n))))
                .write(
                        "opening/history.csv",
                        Office.READINGS + ",total",
                        point(2) + ",2023-04-10,2023-05-10,180,",
                        point(2) + ",2023-05-10,2023-06-10,250,9000")
                .write(
                        "readings/all.csv",
                        Office.READINGS,
                        EditedCoop.rows(ways.size(), EditedCoop::may),
                        Office.june(2, "300"),
                        Office.june(5, "2600"),
                        Office.june(7, "200"))
                .write("charges/a.csv", "reference,contract_id,date,amount,description", "K1,C5,2024-06-05,1100,工事")
                .write("payments/a.csv", "reference,contract_id,date,amount", "P1,C6,2024-06-05,10000");
    }
}
