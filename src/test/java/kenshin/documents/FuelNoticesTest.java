package kenshin.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kenshin.SharedFiles;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;

/** The units, the debit date and the spot means are those that the Kyushu co-op published for June 2024. */
class FuelNoticesTest {
    private static final String KYUSHU = "fuel-notice-kyushu-2024-06.pdf";

    @OnBothDatabases
    void theNoticeHasThePublishedFactsBeforeAnythingIsBilled(Installation kenshin) {
        kenshin.withTerms().run("import --input INPUT").expect(0);

        assertThat(kenshin.run("documents --month 2024-06").expect(0).err()).contains("No invoice has been issued");

        Printed notice = Printed.report(kenshin, KYUSHU);
        assertThat(notice.text())
                .contains(
                        "対象：きほんメニュー、再エネ100%メニュー",
                        "2.41 円/kWh",
                        // The fuel unit falls by 0.09, but the subsidy by 1.70: 1.61 more a kWh, and 418.60 for 260.
                        "モデル世帯の前月との差 +419 円/月 1kWhあたりでは +1.61 円/kWh",
                        "燃料費調整単価（円/kWh） 2.50 2.41 ▲0.09 ▲23.40",
                        "国の支援による値引き（円/kWh） ▲3.50 ▲1.80 +1.70 +442.00",
                        "合計 +418.60",
                        "2024年8月13日",
                        "燃料費調整単価 5.41 4.50 3.65 3.12 2.85 2.60 2.58 2.62 2.67 2.54 2.50 2.41",
                        "▲3.50 ▲1.80",
                        "2024年1月～3月 77,911 99,090 24,434",
                        "燃料調整 45,100 27,400 0.136 2.41 離島ユニバーサルサービス調整 77,900 79,300 0.003 0.00");
        assertThat(notice.misplaced()).isEmpty();
        assertThat(notice.within(16, 45, 60, 30))
                .as("what the eye meets first")
                .contains("+419")
                .doesNotContain("▲0.09");
        assertThat(Printed.report(kenshin, "fuel-notice-tohoku-2024-06.pdf").text())
                .doesNotContain("JEPX");
    }

    @OnBothDatabases
    void aMarketLinkedPlanGetsTheMeansOfWholeMonths(Installation kenshin) {
        for (String name : List.of("spot_summary_2023.csv", "spot_summary_2024.csv")) {
            kenshin.copy(SharedFiles.publicData("jepx/" + name), "rates/" + name);
        }
        kenshin.withTerms().run("import --input INPUT").expect(0);

        kenshin.run("documents --month 2024-04").expect(0);

        assertThat(Printed.report(kenshin, "fuel-notice-kyushu-2024-04.pdf").text())
                .contains(
                        "2024年3月の月間平均（税抜） 9.26",
                        "前月との差（前月 8.54円） +0.72",
                        "2023年4月から 7.73 6.90 6.02 8.29 10.03 10.92 8.67 12.13 11.50 9.63 8.54 9.26",
                        "損失率8.6%");
    }

    @OnBothDatabases
    void aUnitThatIsInDoubtIsNeverAnnounced(Installation kenshin) {
        kenshin.withTerms().run("import --input INPUT").expect(0);
        kenshin.run("documents --month 2024-06").expect(0);
        kenshin.edit("rates/fuel-units.csv", "2024-06,2.41", "2024-06,2.14").run("import --input INPUT");

        assertThat(kenshin.run("documents --month 2024-06").expect(0).err())
                .contains("No fuel notice was written for kyushu", "2.14", "2.41");

        assertThat(Printed.report(kenshin, KYUSHU).file()).doesNotExist();
        assertThat(Printed.report(kenshin, "fuel-notice-kansai-2024-06.pdf").file())
                .exists();
    }
}
