package kenshin.console;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

class RateFormsTest {
    private static final String TARIFF = """
   retailer: coop
   issuer: {name: サンプル生協, registration_number: T4000000000005}
   collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
     account_type: 1, account_number: "0000001"}
   payment: {months_after: 2, day: 5, retry_day: 19, late_fee: 220, lead_business_days: 5}
   adjustments:
     sourcing: {name: 電源調達調整費, per: kwh}
   fuel_schemes:
     published:
       - from: 2025-01
         components:
           - {name: 燃料費調整, crude: 0.005, lng: 0.38, coal: 0.66, base_price: 80000, base_unit: 0.18}
   plans:
     flat: {name: 一律, area: kyushu, fuel_scheme: published,
       versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}], adjustments: [sourcing]}]}
   """;

    @OnBothDatabases
    void aPublishedUnitAndAnAdjustmentAreEnteredAsTheHoldsSay(Installation kenshin) {
        kenshin.write("tariffs/coop.yaml", TARIFF)
                .write("rates/levy.csv", EditedCoop.LEVY, "2020-01,2026-12,3")
                .write(
                        "contracts/all.csv",
                        "contract_id,supply_point,plan,size,start_date,name,payment_method",
                        "C1," + Office.point(1) + ",flat,30A,2020-01-01,見本,transfer")
                .write("readings/june.csv", Office.READINGS, Office.june(1, "200"))
                .nightly("2024-06-10")
                .expect(3);
        try (Office office = new Office(kenshin)) {
            Visitor visitor = EditedCoop.inJapanese(office);
            Clerk clerk = new Clerk(visitor);
            assertThat(visitor.page("/holds").text())
                    .contains("電源調達調整費", "「調整額を入力」")
                    .doesNotContain("sourcing");
            clerk.carryOut(
                    "adjustments",
                    "2024-06",
                    "adjustment",
                    "sourcing",
                    "from_month",
                    "2024/6",
                    "to_month",
                    "202406",
                    "yen",
                    "0.5");
            visitor.follow(visitor.post("/runs", "command", "bill"));
            assertThat(visitor.page("/holds").text())
                    .contains("九州 一律 には 2024年6月分", "燃料費調整の画面で")
                    .doesNotContain("published");
            clerk.carryOut(
                    "fuel-units", "2024-06", "scheme", "published", "billing_month", "2024年6月", "yen_per_kwh", "-1.25");
            visitor.follow(visitor.post("/runs", "command", "bill"));
            // 900 + 200 × (30 − 1.25 + 0.5 + 3)
            assertThat(office.juneTotals("C1")).containsExactly("7350");
        }
    }
}
