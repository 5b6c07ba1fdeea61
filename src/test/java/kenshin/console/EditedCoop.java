package kenshin.console;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.cli.Installation;

/** On the flat plan, 30A costs 900 yen and each kWh 33 with the levy; on the cheap one, 23. May's 200 kWh cost 7,500 yen. */
final class EditedCoop {
    static final String LEVY = "from_month,to_month,yen_per_kwh";
    static final String TARIFF = """
            retailer: coop
            issuer: {name: サンプル生協, registration_number: T4000000000005}
            collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
              account_type: 1, account_number: "0000001"}
            payment: {months_after: 2, day: 5, retry_day: 19, late_fee: 220, lead_business_days: 5}
            options:
              paper: {name: 請求書発行手数料, amount: 110}
            plans:
              flat: {name: 一律, area: kyushu, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]}
              cheap: {name: お得, area: kyushu, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 20}]}]}
            """;

    private EditedCoop() {}

    /** May is billed, and is in the bank file for 5 July. */
    static Office afterMay(Installation kenshin, int members) {
        kenshin.write("tariffs/coop.yaml", TARIFF)
                .write("rates/levy.csv", LEVY, "2020-01,2026-12,3")
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,address,payment_method,bank_code,branch_code,account_type,account_number,account_holder",
                        rows(
                                members,
                                n -> "C%d,%s,flat,30A,2020-01-01,見本 %1$d,旧住所 %1$d,debit,0009,001,1,%1$07d,ミホン"
                                        .formatted(n, Office.point(n))))
                .write("readings/may.csv", Office.READINGS, rows(members, EditedCoop::may))
                .nightly("2024-05-10")
                .expect(0);
        kenshin.on("2024-06-10").run("debit --date 2024-07-05").expect(0);
        return new Office(kenshin);
    }

    static Visitor inJapanese(Office office) {
        Visitor visitor = office.as("clerk");
        visitor.get("/members?lang=ja");
        return visitor;
    }

    /** Gives the effect that was shown. */
    static String act(Clerk clerk, String form, String subject, String... answers) {
        Visitor.Answer effect = clerk.fill(form, subject, answers);
        clerk.visitor().follow(clerk.confirm(effect)).expect(200);
        return effect.text();
    }

    static String rows(int members, IntFunction<String> row) {
        return IntStream.rangeClosed(1, members).mapToObj(row).collect(Collectors.joining("\n"));
    }

    static String may(int member) {
        return Office.point(member) + ",2024-04-10,2024-05-10,200";
    }

    static List<String> totals(Installation kenshin, String month) {
        return kenshin.export("invoices --month " + month).stream()
                .map(row -> row.get("contract_id") + " " + row.get("total"))
                .toList();
    }

    static List<String> holds(Installation kenshin) {
        return kenshin.export("holds").stream().map(row -> row.get("reason")).toList();
    }
}
