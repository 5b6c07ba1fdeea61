package kenshin.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kenshin.documents.Members.billedForJune;
import static kenshin.documents.Members.contracts;
import static kenshin.documents.Members.correctJune;
import static kenshin.documents.Members.reading;
import static kenshin.documents.Members.readings;
import static kenshin.documents.Members.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;

class RevisionsTest {
    private static final String TIERS =
            "tiers: [{up_to: 120, price: 17.46}, {up_to: 300, price: 23.06}, {price: 26.06}]";

    /**
     * The Tohoku co-op announced 9,779 yen for 30 A and 260 kWh, a rise of 2,111. Both follow, before levy and subsidy,
     * if totals are rounded up, the old formula is at its cap and the new one at its base price.
     */
    @OnBothDatabases
    void theModelBillIsTheOneThatTohokuAnnounced(Installation kenshin) throws IOException {
        kenshin.withTerms()
                .edit("tariffs/tohoku.yaml", "fuel_schemes:", "total_rounding: up\nfuel_schemes:")
                .write(
                        "rates/fuel-prices.csv",
                        "from_month,to_month,crude,lng,coal",
                        "2023-03,2023-05,71143,71143,71143");
        Path draft = Files.copy(
                kenshin.input().resolve("tariffs/tohoku.yaml"), kenshin.root().resolve("draft.yaml"));
        kenshin.write("tariffs/tohoku.yaml", Installation.read(draft).replaceAll(" +- from: 2023-09\n.*\n.*\n", ""))
                .run("import --input INPUT")
                .expect(0);

        Result result =
                kenshin.run("revision --month 2023-08", draft.toString()).expect(0);

        assertThat(result.out()).contains("from 2023-09").containsPattern("30A 260 kWh .* \\+2,111");
        assertThat(result.err()).contains("has no invoice for 2023-08");
        assertThat(Printed.report(kenshin, "revision-tohoku-2023-08.pdf").text())
                .contains(
                        "基本料金（10Aあたり） 330.00 369.60 +39.60",
                        "25.33 36.46 +11.13",
                        "上限価格（1kLあたり） 47,100 125,300",
                        "0.221 0.197 ▲0.024",
                        "小計（国の支援と賦課金を除く） 7,668.00 9,779.00 +2,111.00");
    }

    /** The draft adds 300 yen to the basic charge of 30 A, and takes 2 yen off each kWh over 120. */
    @OnBothDatabases
    void everyStandingInvoiceIsPricedBothWaysAndNothingIsStored(Installation kenshin) throws IOException {
        readings(
                        contracts(kenshin, row(1), row(2), row(3), row(4)),
                        "june",
                        reading(1, "2024-06", 100),
                        reading(2, "2024-06", 260),
                        reading(3, "2024-06", 270),
                        reading(4, "2024-06", 300))
                .nightly("2024-06-10")
                .expect(0);
        correctJune(kenshin, "2024-06-20", 200);
        String draft = draft(kenshin, "        debit_discount: 55\n", """
                        debit_discount: 55
                      - from: 2025-04
                        basic: {per_10a: 397.00, per_kva: 297.00, half_at_zero_use: true}
                        tiers: [{up_to: 120, price: 17.46}, {up_to: 300, price: 21.06}, {price: 26.06}]
                        debit_discount: 55
                """);
        Map<String, String> books = kenshin.books();
        String runs = kenshin.run("runs").out();

        Result result =
                kenshin.withChunksOf(3).run("revision --month 2024-06", draft).expect(0);

        assertThat(members(kenshin))
                .extracting(row -> row.get("invoice_no"), row -> row.get("difference"))
                .containsExactly(
                        tuple("202406-C1-2", "140"),
                        tuple("202406-C2-1", "20"),
                        tuple("202406-C3-1", "0"),
                        tuple("202406-C4-1", "-60"));
        // 5,596 + 7,225 + 7,496 + 8,312.
        assertThat(result.out())
                .containsPattern("All +4 +28,629 +28,729 +\\+100 +\\+0.3 +0\\b")
                .containsPattern("Minimum monthly charge +314.79 +- +-");
        Printed report = Printed.report(kenshin, "revision-kyushu-2024-06.pdf");
        assertThat(report.text())
                .contains("2025年4月分からの改定案", "再エネ100%メニュー 変更なし", "全体 ▲60 0 +25 +140", "値上がり 2件 変わらず 1件 値下がり 1件");
        assertThat(report.misplaced()).isEmpty();
        assertThat(kenshin.books()).isEqualTo(books);
        assertThat(kenshin.run("runs").out()).isEqualTo(runs);
        assertThat(kenshin.run("quote --plan kyushu-kihon --size 30A --kwh 260 --month 2025-04")
                        .out())
                .contains("891")
                .doesNotContain("1,191");
    }

    /** (45,100 - 37,400) × 0.136 ÷ 1,000 is 1.05, which is 1.36 less a kWh than the published 2.41. */
    @OnBothDatabases
    void aNewFuelFormulaIsNotHeldAgainstThePublishedUnit(Installation kenshin) throws IOException {
        billedForJune(kenshin, row(1))
                .run("revision --month 2024-06", draft(kenshin, "27400", "37400"))
                .expect(0);

        assertThat(members(kenshin))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("old", "7225").containsEntry("new", "6871"));
    }

    @OnBothDatabases
    void anInvoiceThatTheDraftCannotPriceIsNamedAndLeftOut(Installation kenshin) throws IOException {
        billedForJune(kenshin, row(1), row(2).replace("30A", "8kVA"));

        Result result = kenshin.run("revision --month 2024-06", draft(kenshin, "per_kva: 297.00, ", ""))
                .expect(3);

        assertThat(result.text()).contains("202406-C2-1", "in no figure: 1").containsPattern("All +1 +7,225 +7,225");
        assertThat(members(kenshin).get(1).get("not_priced")).contains("8kVA");
        assertThat(kenshin.run("revision --month 2024-06", draft(kenshin, TIERS, "tears: []"))
                        .expect(2)
                        .err())
                .containsPattern("draft.yaml:\\d+: .*tears");
        assertThat(kenshin.run("revision --month 2024-06 absent.yaml").expect(2).err())
                .contains("absent.yaml");
    }

    private static String draft(Installation kenshin, String old, String replacement) throws IOException {
        String tariff = Installation.read(kenshin.input().resolve("tariffs/kyushu.yaml"));
        assertThat(tariff).contains(old);
        return Files.writeString(kenshin.root().resolve("draft.yaml"), tariff.replace(old, replacement), UTF_8)
                .toString();
    }

    private static List<Map<String, String>> members(Installation kenshin) {
        return Result.rowsOf(Installation.read(
                Printed.report(kenshin, "revision-kyushu-2024-06.csv").file()));
    }
}
