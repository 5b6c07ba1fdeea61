package kenshin.documents;

import static org.assertj.core.api.Assertions.assertThat;

import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** What the notice leads with, for a household of 30 A and 260 kWh. Each kind of change has a plan or a month of its own. */
class NetChangeTest {
    private static final String TARIFF = """
            retailer: coop
            issuer: {name: サンプル生協, registration_number: T4000000000005, transfer_to: サンプル銀行 本店 普通 0000001 サンプルセイキョウ}
            collection: {consignor_code: "0000000001", consignor_name: サンプル, bank_code: "0001", branch_code: "001",
              account_type: 1, account_number: "0000001"}
            payment: {months_after: 2, day: 5, lead_business_days: 5}
            adjustments:
              capacity: {name: 容量拠出金相当額, per: kw}
              sourcing: {name: 電源調達調整費, per: kwh}
            fuel_schemes:
              own:
                - from: 2020-01
                  components: [{name: 燃料費調整, crude: 1, base_price: 80000, base_unit: 0.2}]
            plans:
              plain:
                name: 基本
                area: tokyo
                fuel_scheme: own
                versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]
              revised:
                name: 改定
                area: tokyo
                fuel_scheme: own
                versions:
                  - {from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}
                  - {from: 2024-05, basic: {per_10a: 310}, tiers: [{price: 31}], adjustments: [capacity]}
              island:
                name: 沖縄
                area: okinawa
                fuel_scheme: own
                versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]
              sourced:
                name: 調達
                area: tokyo
                versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}], adjustments: [sourcing]}]
              market:
                name: 市場
                area: tokyo
                versions: [{from: 2020-01, basic: {per_10a: 300}, market: {loss_rate: 0.12, tax_factor: 1.1}}]
            """;

    @OnBothDatabases
    void everyCauseOfChangeIsInTheFirstFigure(Installation kenshin) {
        kenshin.write("tariffs/coop.yaml", TARIFF)
                .write(
                        "rates/fuel-units.csv",
                        "scheme,billing_month,yen_per_kwh",
                        "own,2024-04,2.00",
                        "own,2024-05,1.50",
                        "own,2024-06,1.70")
                .write(
                        "rates/levy.csv",
                        "from_month,to_month,yen_per_kwh",
                        "2023-05,2024-04,1.40",
                        "2024-05,2025-04,3.49")
                .write(
                        "rates/subsidy.csv",
                        "from_month,to_month,yen_per_kwh,area",
                        "2024-01,2024-05,3.5,",
                        "2024-05,2024-06,1.5,okinawa")
                .write(
                        "rates/adjustments.csv",
                        "adjustment,from_month,to_month,yen",
                        "capacity,2024-05,2024-12,70",
                        "sourcing,2024-04,2024-04,1",
                        "sourcing,2024-05,2024-05,0.25")
                .run("import --input INPUT")
                .expect(0);

        assertThat(notice(kenshin, "2024-05"))
                .contains(
                        // Fuel -0.50 and levy +2.09, times 260.
                        "対象：基本 モデル世帯の前月との差 +413 円/月 1kWhあたりでは +1.59",
                        // Also 3 × 10 + 260 × 1 of new prices, and 3 kW × 70: 413.40 + 290 + 210.
                        "対象：改定 モデル世帯の前月との差 +913 円/月",
                        "料金改定 +290.00",
                        // The area's subsidy starts: 1.59 - 1.50.
                        "対象：沖縄 モデル世帯の前月との差 +23 円/月 1kWhあたりでは +0.09",
                        "対象：市場 前月との差（市場価格の分を除く） +543 円/月 1kWhあたりでは +2.09",
                        // No fuel, and the adjustment falls by 0.75.
                        "調達 モデル世帯の前月との差 +348 円/月 1kWhあたりでは +1.34");
        assertThat(notice(kenshin, "2024-06"))
                .contains(
                        // The subsidy ends: 0.20 + 3.50.
                        "対象：基本 モデル世帯の前月との差 +962 円/月 1kWhあたりでは +3.70",
                        "調達 モデル世帯の前月との差 ― 1kWhあたりでは ―",
                        "電源調達調整費（円/kWh） 0.25 未定");
    }

    private static String notice(Installation kenshin, String month) {
        kenshin.run("documents --month " + month).expect(0);
        Printed notice = Printed.report(kenshin, "fuel-notice-coop-" + month + ".pdf");
        assertThat(notice.misplaced()).isEmpty();
        assertThat(notice.pages()).isEqualTo(5);
        return notice.text();
    }
}
