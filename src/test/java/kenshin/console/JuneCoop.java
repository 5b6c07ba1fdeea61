package kenshin.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import kenshin.cli.Installation;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.Debit;
import kenshin.sample.SampleAccount;
import kenshin.sample.SampleBank;

/**
 * A co-op as its clerk finds it on 3 June 2024, and the files that reach it from outside. May's fuel came to 8,000 +
 * 27,000 + 25,000 = 60,000 yen, a unit of 2.00, so each of the five bills was 900 + 200 × (30 + 2 + 3) = 7,900 yen.
 * They are debited on 20 June, with the cut-off on the 13th.
 */
final class JuneCoop implements AutoCloseable {
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final List<String> NAMES = List.of("一郎", "二葉", "三郎", "四季", "五月");
    private static final List<String> KANA = List.of("イチロウ", "フタバ", "サブロウ", "シキ", "サツキ");
    private static final String TARIFF = """
            retailer: sample
            issuer: {name: サンプル生協, registration_number: T4000000000005}
            collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
                         account_type: 1, account_number: "0000001"}
            payment: {months_after: 1, day: 20, late_fee: 220, lead_business_days: 5}
            fuel_schemes:
              fuel:
                - from: 2020-01
                  components: [{name: 燃料費調整, crude: 0.1, lng: 0.3, coal: 1, base_price: 50000, base_unit: 0.2}]
            plans:
              flat: {name: きほんプラン, class: 電灯, area: kyushu, fuel_scheme: fuel,
                     versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]}
              cheap: {name: おとくプラン, class: 電灯, area: kyushu, fuel_scheme: fuel,
                      versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 28}]}]}
            """;

    final Console console;
    private final Path inbox;
    private volatile LocalDate today = LocalDate.of(2024, 6, 3);

    JuneCoop(Installation kenshin, Path inbox) {
        this.inbox = inbox;
        kenshin.write("tariffs/sample.yaml", TARIFF)
                .write("rates/levy.csv", EditedCoop.LEVY, "2020-01,2026-12,3")
                .write(
                        "rates/fuel-prices.csv",
                        "from_month,to_month,crude,lng,coal",
                        "2023-12,2024-02,80000,90000,25000")
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,address,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        EditedCoop.rows(NAMES.size(), JuneCoop::contract))
                .write("readings/may.csv", Office.READINGS, EditedCoop.rows(NAMES.size(), EditedCoop::may))
                .nightly("2024-05-10")
                .expect(0);
        kenshin.run("user second-person refund --reason 理事会の決定").expect(0);
        Users users = new Users(kenshin.storage().home());
        users.add("担当A", Role.OPERATOR, () -> Office.PASSWORD);
        users.add("担当B", Role.OPERATOR, () -> Office.PASSWORD);
        InstantSource morning = () -> today.atTime(9, 0).atZone(TOKYO).toInstant();
        console = Console.start(new Console.Settings(
                kenshin.storage(),
                morning.withZone(TOKYO),
                () -> today,
                Language.JA,
                InetAddress.getLoopbackAddress(),
                0,
                kenshin.input(),
                1,
                null));
    }

    void on(String day) {
        today = LocalDate.parse(day);
    }

    Path readings(String... rows) throws IOException {
        return Files.writeString(inbox.resolve("検針値6月.csv"), Office.READINGS + "\n" + String.join("\n", rows), UTF_8);
    }

    Path result(String name, Path request, Predicate<Debit> fails) {
        SampleBank.answer(request, inbox.resolve(name), fails);
        return inbox.resolve(name);
    }

    Path transfer(long yen, String payer) throws IOException {
        SampleAccount account = new SampleAccount(new BankReport.OwnAccount("0001", "001", 1, "0000001"), Yen.ZERO);
        return Files.write(
                inbox.resolve("振込入金.txt"),
                account.transfer(today, yen, payer).download(BankReport.Form.NOTICE, today, today));
    }

    @Override
    public void close() {
        console.close();
    }

    private static String contract(int n) {
        return "C%d,%s,flat,30A,2024-04-10,見本 %s,サンプル市見本町 %1$d,debit,0009,001,1,%1$07d,ミホン %s"
                .formatted(n, Office.point(n), NAMES.get(n - 1), KANA.get(n - 1));
    }
}
