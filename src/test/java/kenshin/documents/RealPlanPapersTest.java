package kenshin.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.scenario.HalfHourFiles;

/** The papers of the acceptance bills on real plans. The figures are those of its expected.csv and its tariffs. */
class RealPlanPapersTest {
    @OnBothDatabases
    void everyNewChargeIsNamedAndExplained(Installation kenshin) throws IOException {
        kenshin.copy(Installation.ACCEPTANCE.resolve("real-plans"), "");
        Files.delete(kenshin.input().resolve("expected.csv"));
        Files.write(kenshin.input().resolve("rates/spot_2024.csv"), HalfHourFiles.spot(75, "12.63"));
        kenshin.nightly("2024-10-20").expect(0);
        Stream.of("06", "07", "08", "10")
                .forEach(month -> kenshin.run("documents --font standard --month 2024-" + month)
                        .expect(0));

        invoices(kenshin);
        notices(kenshin);
        revisions(kenshin);
    }

    private static void invoices(Installation kenshin) {
        assertThat(invoice(kenshin, "06", 20)).contains("昼間第1段階8時～23時90kWhまで", "昼間第2段階8時～23時91～220kWh", "夜間23時～翌8時");
        assertThat(invoice(kenshin, "06", 4))
                .as("the first tier starts above the block")
                .contains("第1段階16～120kWh");
        assertThat(invoice(kenshin, "06", 4))
                .contains("燃料費調整額（15kWhまで）15kWh▲121.05", "最低料金分（円/月）▲121.05", "ご使用量にかかわらず定額です")
                .doesNotContain("計算の内訳");
        assertThat(invoice(kenshin, "06", 5)).contains("▲121.05×15÷31=▲58.57円", "15kWh×▲1.80×15÷31=▲13.06円");
        assertThat(invoice(kenshin, "06", 6))
                .contains("国・地域の支援による値引き260kWh▲3.30▲858.00", "国1.80+地域1.50=3.30円")
                .doesNotContain("・国の支援により");
        assertThat(invoice(kenshin, "06", 7)).contains("料金改定の実施日で期間を分け").doesNotContain("ご契約内容の変更");
        assertThat(invoice(kenshin, "07", 15)).contains("基本料金（日額29.10円×33日）33日960.30");
        // 16 of the 30 days are in June.
        assertThat(invoice(kenshin, "07", 16))
                .contains("力率：90%（基準85%）", "×0.95=10,980.48円", "1000kWh×14日÷30日→四捨五入して467kWh");
        assertThat(invoice(kenshin, "06", 20)).contains("四捨五入して18kW", "割引の上限1,000.00により▲1,000円");
        assertThat(invoice(kenshin, "06", 22)).contains("▲132.00×4=▲528円", "260kWh×0.50=130円");
        assertThat(invoice(kenshin, "08", 24))
                .contains("2024年6月21日～2024年7月20日のJEPX", "(12.63-11.60)÷(1-0.069)×1.1", "1.22円/kWh", "×4kW");
        assertThat(invoice(kenshin, "10", 25)).contains("8%対象9,412円うち消費税等697円").doesNotContain("10%");
    }

    private static void notices(Installation kenshin) {
        Printed block = Printed.report(kenshin, "fuel-notice-block-2024-06.pdf");
        assertThat(block.unspaced()).contains("最初の15kWhまでの燃料費調整額は、ご使用量にかかわらず▲121.05円", "基準単価3.185円");
        assertThat(block.pages()).isEqualTo(1);
        assertThat(Printed.report(kenshin, "fuel-notice-area-subsidy-2024-06.pdf")
                        .unspaced())
                // The block's 1.94 and 250 kWh × 0.15 come off, and 260 kWh × 1.70 of subsidy goes.
                .contains("沖縄の支援による値引き（円/kWh）▲1.50▲1.50", "合計+402.56");
        assertThat(Printed.report(kenshin, "fuel-notice-adjusted-2024-08.pdf").unspaced())
                .contains("調整単価のお知らせ", "容量拠出金相当額", "東京1.221.22");
        assertThat(Printed.report(kenshin, "fuel-notice-adjusted-2024-10.pdf").unspaced())
                .contains("東京―未定");
    }

    /** A draft is its tariff with one price changed, so the old side must be what was billed. */
    private static void revisions(Installation kenshin) throws IOException {
        // An earlier peak of 20 kW takes the first contract's basic charge from 1,650 to 4,400 + 5 × 550.
        String point = "0900000000000000000019";
        kenshin.write(
                        "readings/april.csv",
                        "supply_point,period_start,reading_date,kwh",
                        point + ",2024-04-10,2024-05-10,480")
                .write("readings/april-half-hours.csv", HalfHourFiles.COLUMNS, point + ",2024-04-10" + ",10".repeat(48))
                .run("import --input INPUT")
                .expect(0);
        // (20 − 15) and (18 − 15) kW, × 50 yen.
        assertThat(revise(kenshin, "peak", "per_unit: 550", "per_unit: 600"))
                .containsPattern("per 1kW above 15kW +550.00 +600.00");
        assertThat(Printed.report(kenshin, "revision-peak-2024-06.pdf").unspaced())
                .contains("割引の上限額1,000.00", "（90kWhまで、1kWhあたり）");
        assertThat(effects(kenshin, "peak")).containsExactly("11635 17135 250", "16313 16313 150");
        assertThat(revise(kenshin, "options", "amount: 110", "amount: 220"))
                .containsPattern("Amount for a bill +110.00 +220.00");
        assertThat(effects(kenshin, "options")).containsExactly("7570 7570 110", "0 0 0");
        assertThat(revise(kenshin, "block", "fixed_block: true", "fixed_block: false"))
                .contains("block changes in its further terms");
        // With no usage: 759.68, cut, against 663.
        assertThat(effects(kenshin, "block")).startsWith("663 663 96");
        assertThat(revise(kenshin, "dated", "retailer: dated", "retailer: dated", "--from", "2024-06"))
                .contains("apply to usage from 2024-06-01");
        assertThat(Printed.report(kenshin, "revision-dated-2024-06.pdf").unspaced())
                .contains("2024年6月実施の改定案")
                .containsSubsequence("組合員全体への影響", "全期間を新料金とした場合");
        // The prices of 1 June, and not May's, are the ones that a second revision in June replaces.
        assertThat(revise(kenshin, "dated", "from: 2024-09", "from: 2024-06-15"))
                .containsPattern("36.45 +37.00");
    }

    private static String revise(Installation kenshin, String retailer, String old, String changed, String... more)
            throws IOException {
        String tariff = Installation.read(kenshin.input().resolve("tariffs/" + retailer + ".yaml"));
        assertThat(tariff).contains(old);
        Path draft = Files.writeString(kenshin.root().resolve("draft.yaml"), tariff.replace(old, changed), UTF_8);
        return kenshin.run("revision --font standard --month 2024-06 " + draft, more)
                .expect(0)
                .text();
    }

    private static List<String> effects(Installation kenshin, String retailer) {
        return Result.rowsOf(
                        Installation.read(kenshin.home().resolve("out/reports/revision-" + retailer + "-2024-06.csv")))
                .stream()
                .map(row -> row.get("billed") + " " + row.get("old") + " " + row.get("difference"))
                .toList();
    }

    private static String invoice(Installation kenshin, String month, int contract) {
        Printed invoice = Printed.invoice(kenshin, "2024%s-C%06d-1".formatted(month, contract));
        assertThat(invoice.pages()).isEqualTo(1);
        return invoice.unspaced();
    }
}
