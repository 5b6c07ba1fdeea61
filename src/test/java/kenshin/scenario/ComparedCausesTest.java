package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import kenshin.cli.DatabaseKind;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import org.junit.jupiter.api.Test;

/** Each member has a plan or a period of its own, on which the other system differs in one way. */
class ComparedCausesTest {
    private static final String PLANS = """
          fuel: {name: 燃調, area: tokyo, fuel_scheme: told, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}]}
          small: {name: 最低, area: tokyo, fuel_scheme: lump, versions: [{from: 2020-01, minimum_charge: {kwh: 15, amount: 500, fixed_block: false}, tiers: [{price: 20}]}]}
          plain: {name: 割引なし, area: tokyo, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 31}]}]}
          odd: {name: 端数, area: tokyo, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30.07}]}]}
          kind: {name: 割引あり, area: tokyo, versions: [{from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}], debit_discount: 110}]}
        fuel_schemes:
          told: [{from: 2020-01, published_only: true}]
          lump: [{from: 2020-01, published_only: true}]
        """;

    /** The sums are worked out by hand from 900 yen for 30A, the plan's price, and a levy of 3. */
    private static final String[] THEIRS = {
        "お客様番号,使用量,基本料金,電力量料金,燃料費調整額,割引額,再エネ賦課金,請求金額",
        "C1,200,900,6000,500,0,600,8000",
        "C2,10,500,0,30.05,0,45,575",
        "C3,100,900,3100,0,55,300,4245",
        "C4,110,900,3307.70,0,0,330,4538",
        "C5,50,450,1500,0,0,150,2100",
        "C6,110,900,3300,0,0,330,4530",
        "C7,100,900,3000,0,0,300,4200",
        "C8,110,900,3300,275,0,330,4805"
    };

    @OnBothDatabases
    void followingTheAdviceMakesEveryDifferenceGo(Installation kenshin) {
        Coop coop = june(kenshin)
                .readings(
                        "june",
                        Coop.june(1, 200),
                        Coop.june(2, 10),
                        Coop.june(3, 100),
                        Coop.june(4, 110),
                        Coop.reading(5, "2024-05-26", "2024-06-10", 50),
                        Coop.june(6, 100),
                        Coop.june(7, 100),
                        Coop.june(8, 100));
        coop.night("2024-06-10", 0);

        // Ours are 7,900, 550, 4,300, 4,537, 2,085 (900 × 15 ÷ 31), 4,200, 4,090 and 4,400.
        String told = compare(kenshin.withChunksOf(3), THEIRS).expect(3).out();
        assertThat(causes(kenshin))
                .containsExactly(
                        "C1 fuel_unit=-100",
                        "C2 block=-25",
                        "C3 discount=55",
                        "C4 rounding=-1",
                        "C5 proration=-15",
                        "C6 usage=-330",
                        "C7 discount=-110",
                        "C8 usage=-350 fuel_unit=-55");
        assertThat(told)
                .contains(
                        "The fuel unit. Bills: 2. Difference: -155 yen.",
                        "give told the yen_per_kwh 2.50 for 2024-06",
                        "fixed_block: true",
                        "30.05 yen for 2024-06",
                        "total_rounding: half_up",
                        "proration: {divide_by: 30}",
                        "debit_discount and discount_percent of the plan plain");
        assertThat(Installation.read(kenshin.home().resolve("out/reports/comparison-2024-06.html")))
                .contains("−931", "−155", "202406-C1-1", "Approved by", "the&amp;irs.csv")
                .doesNotContain("http:", "<script");

        totalsAloneProveSome(kenshin);
        mendAndAgree(coop);
    }

    private static void totalsAloneProveSome(Installation kenshin) {
        // May's unit is on file, so C1's total proves it. Nothing proves 3 yen, nor the discount that our tariff lacks.
        compare(
                        kenshin,
                        "contract_id,total",
                        "C1,7700",
                        "C2,553",
                        "C3,4245",
                        "C4,4538",
                        "C5,2100",
                        "C6,3900",
                        "C7,4200",
                        "C8,4400")
                .expect(3);
        assertThat(causes(kenshin))
                .containsExactly(
                        "C1 fuel_unit=200",
                        "C2 unexplained=-3",
                        "C3 unexplained=55",
                        "C4 rounding=-1",
                        "C5 proration=-15",
                        "C6 levy=300",
                        "C7 discount=-110",
                        "C8");
    }

    private static void mendAndAgree(Coop coop) {
        Installation kenshin = coop.kenshin();
        kenshin.edit("rates/fuel-units.csv", "told,2024-06,2.00", "told,2024-06,2.50")
                .edit("rates/fuel-units.csv", "lump,2024-06,2.00,", "lump,2024-06,2.00,30.05")
                .edit("tariffs/coop.yaml", "fixed_block: false", "fixed_block: true")
                .edit("tariffs/coop.yaml", "{price: 31}]", "{price: 31}], debit_discount: 55")
                .edit("tariffs/coop.yaml", ", debit_discount: 110", "")
                .edit("tariffs/coop.yaml", "plans:", "total_rounding: half_up\nproration: {divide_by: 30}\nplans:");
        coop.readings("mended", Coop.june(6, 110), Coop.june(8, 110)).run("import --input INPUT", 0);
        coop.run("rebill --month 2024-06 --reason parallel", 0);
        compare(kenshin, THEIRS).expect(0);
    }

    @Test
    void aSubsidyInTheFuelLineIsNoDifferenceAndOddLinesNeverStopAComparison() throws IOException {
        try (Installation kenshin = new Installation(DatabaseKind.H2)) {
            Coop coop = june(kenshin)
                    .table("rates/subsidy", "from_month,to_month,yen_per_kwh", "2024-06,2024-06,1.5")
                    .readings("june", Coop.june(1, 200), Coop.june(6, 100), Coop.june(8, 100));
            coop.night("2024-06-10", 0);

            // Ours are 7,600, 4,050 and 4,250.
            compare(
                            kenshin,
                            "contract_id,basic,fuel,subsidy,levy,total",
                            "C1,900,100,,700,7700",
                            "C6,930,0,▲350,300,3880",
                            "C8,?,200,150,300,4400")
                    .expect(3);
            assertThat(causes(kenshin))
                    .containsExactly("C1 levy=-100", "C6 unexplained=-30 subsidy=200", "C8 subsidy=-150");
            assertThat(compare(kenshin, "contract_id,基本料金（税抜）,total", "C1,818,7600", "C6,818,4050", "C8,818,4250")
                            .expect(0)
                            .err())
                    .contains("基本料金");
        }
    }

    private static Coop june(Installation kenshin) {
        Coop coop = Coop.of(kenshin, 8)
                .contracts(
                        "all",
                        on(1, "fuel,30A"),
                        on(2, "small,"),
                        on(3, "plain,30A"),
                        on(4, "odd,30A"),
                        Coop.member(5, 5, "2024-05-26", ""),
                        Coop.member(6),
                        on(7, "kind,30A"),
                        on(8, "fuel,30A"));
        kenshin.write("tariffs/coop.yaml", Coop.TARIFF + PLANS);
        return coop.table(
                "rates/fuel-units",
                "scheme,billing_month,yen_per_kwh,block_yen",
                "told,2024-05,1.00,",
                "told,2024-06,2.00,",
                "lump,2024-06,2.00,");
    }

    private static String on(int member, String planAndSize) {
        return Coop.member(member).replace("flat,30A", planAndSize);
    }

    private static Result compare(Installation kenshin, String... lines) {
        return kenshin.write("../the&irs.csv", lines)
                .run(
                        "compare --month 2024-06",
                        kenshin.root().resolve("the&irs.csv").toString());
    }

    private static List<String> causes(Installation kenshin) {
        return Coop.cells(
                        Result.rowsOf(Installation.read(kenshin.home().resolve("out/reports/comparison-2024-06.csv"))),
                        "contract_id causes")
                .stream()
                .map(row -> row.replaceFirst("^=\"(\\w+)\"", "$1"))
                .toList();
    }
}
