package kenshin.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.sample.SampleAccount;
import kenshin.store.SafeFiles;

/** What an invoice says beside its amounts. On the tiered plan, 30 A cost 900 yen, and a kWh 20, 25 or 30 and a levy of 3. */
class InvoiceBackgroundTest {
    private static final String TARIFF = """
            retailer: coop
            issuer: {name: サンプル生協, registration_number: T4000000000005, transfer_to: サンプル銀行 本店 普通 0000001 サンプルセイキョウ}
            collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
              account_type: 1, account_number: "0000001"}
            payment: {months_after: 1, day: 5, lead_business_days: 5}
            stores: {agency_code: "912345", company_code: "00042", days_after_due: 30}
            plans:
              tiered:
                name: 三段階
                area: kyushu
                versions:
                  - {from: 2020-01, basic: {per_10a: 300}, tiers: [{up_to: 120, price: 20}, {up_to: 300, price: 25}, {price: 30}]}
            """;
    private static final String READINGS =
            "supply_point,period_start,reading_date,kwh,previous_index,current_index,multiplier";
    private static final String MESSAGES = "事業者,開始月,お知らせ";
    private static final String ADDRESS = "福岡県サンプル市見本町一丁目二番三号 サンプルグランドタワーレジデンス東棟".repeat(2);
    private static final String LONGEST_MESSAGE = "お引越しの際は、お早めにご連絡ください。".repeat(12);

    /** One of each kind: letters and digits, digits that are C1's 顧客番号, and what a bank cannot carry. */
    private static final Map<String, String> PAYERS = Map.of("T2", "T2", "1", "202406-1-1", "a_B", "[0-9]{10}");

    @OnBothDatabases
    void aMemberCanCheckTheBillAndPayItSoThatItIsMatched(Installation kenshin) {
        billJune(kenshin);
        kenshin.run("documents --month 2024-06").expect(0);

        Printed debited = Printed.invoice(kenshin, "202406-C1-1");
        assertThat(debited.unspaced())
                .as("the later of two rows with one usage has the indexes")
                .contains("メーター指示数今回1,035.5－前回1,000.5＝35.0（乗率10倍）")
                .contains("第1段階120kWhまで120kWh20.00", "第2段階121～300kWh180kWh", "第3段階301kWh以上50kWh")
                // 350 kWh × 10.27 = 3,594.5, × 0.08 = 28 and × 0.09 = 31.5
                .contains("託送料金相当額は3,594円", "賠償負担金28円", "廃炉円滑化負担金31円", "ご請求金額10,350円")
                .doesNotContain("ご入金", "ご依頼人名", "ご使用場所");
        assertThat(Printed.invoice(kenshin, "202406-1-1").unspaced())
                .as("15 days of 31: 120 and 180 kWh become 58 and 87")
                .contains("58kWhまで", "59～145kWh", "146kWh以上")
                .doesNotContain("指示数");
        Printed crowded = Printed.invoice(kenshin, "202406-T2-1");
        assertThat(crowded.within(16, 69, 178, 35)).contains("お振込先サンプル銀行本店普通0000001", "ご依頼人名T2ミホンタロウ");
        assertThat(crowded.unspaced())
                .contains("コンビニでのお支払い", LONGEST_MESSAGE, ADDRESS.replace(" ", ""))
                .contains("今回5,100－前回5,000＝100／今回250－前回0＝250");
        assertThat(crowded.pages()).isOne();
        assertThat(crowded.misplaced()).isEmpty();

        payAsPrinted(kenshin);
        kenshin.run("debit --date 2024-07-05 --today 2024-06-27").expect(0);
        kenshin.answer("coop-20240705.txt", debit -> false)
                .write("rates/messages.csv", MESSAGES, "coop,2024-07,七月のお知らせ")
                .write(
                        "readings/july.csv",
                        READINGS,
                        reading(1, "06-10", "07-10", ",1035,1055,10"),
                        reading(2, "06-10", "07-10", "200,,,"))
                .nightly("2024-07-10")
                .expect(0);
        assertThat(kenshin.export("unmatched")).isEmpty();
        kenshin.run("documents --month 2024-07").expect(0);
        assertThat(Printed.invoice(kenshin, "202407-C1-1").unspaced())
                .contains("7月5日口座振替（6月分）10,350円", "七月のお知らせ")
                .doesNotContain("託送");
        assertThat(Printed.invoice(kenshin, "202407-T2-1").unspaced()).contains("6月20日お振込など1,001円");

        laterEventsChangeOnlyTheCorrectedInvoice(kenshin);
    }

    private static void laterEventsChangeOnlyTheCorrectedInvoice(Installation kenshin) {
        String june = Printed.filesIn(kenshin, "2024-06").get("202406-T2-1.pdf");
        String july = Printed.filesIn(kenshin, "2024-07").get("202407-T2-1.pdf");
        kenshin.write("payments/late.csv", "reference,contract_id,date,amount", "P1,T2,2024-07-01,500")
                .write("rates/wheeling.csv", "area,from_month,to_month,yen_per_kwh")
                .write("rates/messages.csv", MESSAGES, "coop,2024-08,八月のお知らせ")
                .write("readings/mended.csv", READINGS, reading(1, "06-10", "07-10", ",1035,1056,10"))
                .on("2024-07-12")
                .run("import --input INPUT")
                .expect(0);
        kenshin.run("rebill --month 2024-07 --reason misread").expect(0);
        kenshin.run("documents --month 2024-06").expect(0);
        kenshin.run("documents --month 2024-07").expect(0);

        assertThat(Printed.filesIn(kenshin, "2024-06")).containsEntry("202406-T2-1.pdf", june);
        assertThat(Printed.filesIn(kenshin, "2024-07")).containsEntry("202407-T2-1.pdf", july);
        assertThat(Printed.invoice(kenshin, "202407-C1-1").unspaced()).contains("今回1,055－");
        assertThat(Printed.invoice(kenshin, "202407-C1-2").unspaced()).contains("今回1,056－", "口座振替（6月分）10,350円");
    }

    /** A mistyped retailer is named and mended, and a refused table of wheeling units holds no bill back. */
    private static void billJune(Installation kenshin) {
        String wheeling = "エリア,開始月,終了月,託送料金,賠償負担金,廃炉円滑化負担金";
        Result night = kenshin.write("tariffs/coop.yaml", TARIFF)
                .write("rates/levy.csv", "from_month,to_month,yen_per_kwh", "2020-01,2026-12,3")
                .write("rates/wheeling.csv", wheeling, "九州,2024-04,2024-06,0.08,10.27,0.09")
                .write("rates/messages.csv", MESSAGES, "copo,2024-06," + LONGEST_MESSAGE)
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,name_kana,supply_address,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        "C1,%s,tiered,30A,2020-01-01,見本 花子,,,debit,0009,001,1,0000001,ミホン".formatted(Members.point(1)),
                        "T2,%s,tiered,30A,2020-01-01,見本 太郎,ミホン タロウ,%s,transfer,,,,,"
                                .formatted(Members.point(2), ADDRESS),
                        "1,%s,tiered,30A,2024-05-26,見本 次郎,,,transfer,,,,,".formatted(Members.point(3)),
                        "a_B,%s,tiered,30A,2020-01-01,見本 三郎,,,transfer,,,,,".formatted(Members.point(4)))
                .write(
                        "readings/june.csv",
                        READINGS,
                        reading(1, "05-10", "06-10", "350,,,"),
                        reading(1, "05-10", "06-10", ",1000.5,1035.5,10"),
                        reading(2, "05-10", "05-20", ",5000,5100,"),
                        reading(2, "05-20", "06-10", ",0,250,"),
                        reading(3, "05-26", "06-10", "150,,,"),
                        reading(4, "05-10", "06-10", "100,,,"))
                .nightly("2024-06-10");
        assertThat(night.err()).contains("No tariff is for the retailer copo", "add up to more");
        assertThat(kenshin.export("invoices")).hasSize(4);
        kenshin.edit("rates/messages.csv", "copo", "coop")
                .write("rates/wheeling.csv", wheeling, "九州,2024-04,2024-06,10.27,0.08,0.09")
                .run("import --input INPUT")
                .expect(0);
    }

    /** Each pays an amount that is not owed, under a name that no clerk has confirmed, so only the mark can match it. */
    private static void payAsPrinted(Installation kenshin) {
        LocalDate day = LocalDate.of(2024, 6, 20);
        SampleAccount bank = new SampleAccount(new BankReport.OwnAccount("0001", "001", 1, "0000001"), Yen.ZERO);
        PAYERS.forEach((contract, expected) -> {
            String mark = Printed.invoice(kenshin, "202406-" + contract + "-1")
                    .unspaced()
                    .replaceFirst(".*の前に「(.*?)」.*", "$1");
            assertThat(mark).matches(expected);
            bank.transfer(day, 1_001, mark + " ﾐﾎﾝ ﾀﾛｳ");
        });
        SafeFiles.write(
                kenshin.input().resolve("bank/notice.txt"),
                out -> out.write(bank.download(BankReport.Form.NOTICE, day, day)));
        kenshin.on("2024-06-21").run("import --input INPUT").expect(0);
        // 900 + 2,400 + 4,500 + 1,500 + 1,050; 435 + 1,160 + 2,175 + 150 + 450; and 900 + 2,000 + 300: each less 1,001.
        assertThat(kenshin.export("balances"))
                .map(row -> row.get("contract_id") + " "
                        + Yen.parse(row.get("balance")).wholeYen())
                .contains("T2 9349", "1 3369", "a_B 2199");
    }

    private static String reading(int point, String start, String end, String cells) {
        return "%s,2024-%s,2024-%s,%s".formatted(Members.point(point), start, end, cells);
    }
}
