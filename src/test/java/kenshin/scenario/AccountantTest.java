package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;

/** Figures are worked out by hand from {@link Coop}'s prices, with a subsidy of 3.5 yen a kWh in June. */
class AccountantTest {
    private static final String MOTOR = """
              motor:
                name: "=動力<b>"
                area: tokyo
                class: 電力
                versions:
                  - {from: 2020-01, basic: {per_10a: 300}, tiers: [{price: 30}]}
            """;

    @OnBothDatabases
    void aClosedMonthTiesToTheLedgerAndNeverMoves(Installation kenshin) throws IOException {
        Coop coop = june(kenshin);
        assertThat(coop.run("accounting --month 2024-06", 0).text()).contains("Provisional", "have no class", "flat");
        assertThat(section(kenshin, "06", "sales", "class plan")).containsExactly("power motor", "unstated flat");
        assertThat(coop.run("accounting --month 2024-07", 2).text()).contains("has not begun");
        kenshin.edit("tariffs/coop.yaml", "name: 一律", "name: 一律\n    class: lighting")
                .on("2024-07-01");
        coop.run("import --input INPUT", 0);
        coop.run("close --month 2024-06 --reason monthly", 0);
        assertThat(coop.run("accounting --month 2024-06", 0).text())
                .contains("figures are final", "0.50 yen")
                .doesNotContain("class");
        assertJune(kenshin);
        assertJournalTies(kenshin, "06");
        Map<String, String> closed = files(kenshin);

        july(coop);
        coop.run("accounting --month 2024-06", 0);
        assertThat(files(kenshin)).isEqualTo(closed);
        coop.run("accounting --month 2024-07", 0);
        // C1's 200 kWh are taken back and billed as 300 (9,750 yen, 886 of tax), and C4's 100 are billed (3,850 and
        // 350).
        assertThat(section(kenshin, "07", "sales", "plan_name contracts invoices kwh amount"))
                .containsExactly("改名 2 1 200 6282", "'=動力<b> 1 0 0 0");
        assertThat(section(kenshin, "07", "tax", "item amount tax")).containsExactly("10 13600 1236");
        assertThat(section(kenshin, "07", "tax_returned", "item amount tax"))
                .containsExactly("0 -500 0", "10 -6800 -618");
        assertJournalTies(kenshin, "07");

        kenshin.tamper("update month_figure set amount_sen = amount_sen + 100 where section = 'levy'");
        assertThat(coop.run("accounting --month 2024-06", 1).text())
                .contains("levy is 1,504 yen in the figures, but 1,503");
        assertThat(files(kenshin).get("accounting-2024-06.html")).contains("Does not tie", "class=\"off\"");
        coop.run("reopen --month 2024-06 --reason damaged", 0);
        kenshin.on("2024-08-01");
        // Closing July locks June with it.
        coop.run("close --month 2024-07 --reason monthly", 0);
        assertThat(coop.run("accounting --month 2024-06", 0).text()).contains("figures are final");
        assertThat(section(kenshin, "06", "sales", "plan_name")).contains("改名");
        assertThat(section(kenshin, "06", "ageing", "item amount"))
                .containsExactly("days_1_30 800", "not_overdue 17979");

        kenshin.tamper("delete from month_figure");
        assertThat(coop.run("accounting --month 2024-07", 0).text()).contains("kenshin close --month 2024-07");
        assertThat(coop.run("close --month 2024-07 --reason store", 0).text()).contains("are stored");
        kenshin.write("settings.yaml", "accounting: {accounts: {sales: [電力売上, \"低圧,髙\"]}}");
        assertThat(coop.run("accounting --month 2024-07 --input INPUT", 0).text())
                .contains("figures are final");
        assertThat(Files.readString(report(kenshin, "yayoi-coop-2024-07.csv"), Charset.forName("windows-31j")))
                .contains(",電力売上,\"低圧,髙\",,課税売上込10%,13600,1236,");
    }

    private static Coop june(Installation kenshin) {
        Coop coop = Coop.of(kenshin.withChunksOf(2), 0)
                .contracts(
                        "all",
                        Coop.member(1),
                        Coop.member(2),
                        Coop.member(3).replace("flat", "motor"),
                        Coop.member(4, 4, "2024-05-10", ""))
                .table("rates/subsidy", "from_month,to_month,yen_per_kwh", "2024-06,2024-06,3.5")
                .readings("june", Coop.june(1, 200), Coop.june(2, 101), Coop.june(3, 200))
                .table(
                        "charges/june",
                        "reference,contract_id,date,amount,description,taxable,due_date",
                        "K1,C3,2024-06-01,1100,工事費,true,2024-06-15",
                        "K2,C3,2024-06-11,500,賠償,false,2024-07-11")
                .payments("june", "P1,C3,2024-06-10,300");
        kenshin.write("tariffs/coop.yaml", Coop.TARIFF + MOTOR);
        coop.night("2024-06-11", 0);
        return coop;
    }

    /** 200 kWh cost 6,800 yen with 618 of tax; 101 kWh cost 3,879 with 352, after a subsidy of 353.50. */
    private static void assertJune(Installation kenshin) throws IOException {
        assertThat(section(kenshin, "06", "sales", "area class contracts invoices kwh amount net_sales"))
                .containsExactly("tokyo lighting 3 2 301 9859.50 9940.50", "tokyo power 1 1 200 6282 6336");
        assertThat(section(kenshin, "06", "levy", "item kwh amount tax")).containsExactly("3 501 1503 135");
        assertThat(section(kenshin, "06", "subsidy", "item kwh amount")).containsExactly("3.50 501 1753.50");
        assertThat(section(kenshin, "06", "tax", "item amount tax")).containsExactly("0 500 0", "10 18579 1688");
        assertThat(section(kenshin, "06", "ageing", "item contracts amount"))
                .containsExactly("days_1_30 1 800", "not_overdue 3 17979");
        // 21 days on a bill of 31: 6,282 gives 4,255, and 3,577.50 gives 2,423.
        assertThat(section(kenshin, "06", "unbilled_estimate", "plan contracts kwh amount"))
                .containsExactly("flat 2 203 6678", "motor 1 135 4255");
        assertThat(section(kenshin, "06", "not_estimated", "item contracts")).containsExactly("no_invoice 1");
        assertThat(files(kenshin).get("accounting-2024-06.html"))
                .contains("Ties to the ledger", "=動力&lt;b&gt;", "16,141.50");
    }

    /** Whatever could reach back into June. */
    private static void july(Coop coop) {
        coop.kenshin()
                .edit("tariffs/coop.yaml", "name: 一律", "name: 改名")
                .edit("contracts/all.csv", Coop.member(2), Coop.member(2, 2, "2020-01-01", "2024-06-20"));
        coop.payments("late", "P2,C3,2024-06-25,800")
                .readings("late", Coop.june(1, 300), Coop.june(4, 100))
                .table(
                        "opening/items",
                        "reference,contract_id,billing_month,amount,due_date",
                        "O1,C2,2024-04,2500,2024-05-05")
                .night("2024-07-02", 3);
        for (String act : List.of("rebill --month 2024-06", "waive K2", "write-off C2")) {
            coop.run(act + " --reason agreed", 0);
        }
    }

    /** Reads the file as 弥生 would, taking the tax out of each gross line, and sets it beside {@code export journal}. */
    private static void assertJournalTies(Installation kenshin, String month) throws IOException {
        Map<String, String> names = Map.of(
                "receivable",
                "売掛金",
                "opening",
                "売掛金",
                "bank",
                "普通預金",
                "bad_debt",
                "貸倒損失",
                "subsidy",
                "未収入金",
                "tax",
                "仮受消費税");
        Map<String, BigDecimal> ledger = new TreeMap<>();
        for (Map<String, String> row : kenshin.export("journal --month 2024-" + month)) {
            ledger.merge(
                    names.getOrDefault(row.get("account"), "収益"),
                    new BigDecimal(row.get("debit")).subtract(new BigDecimal(row.get("credit"))),
                    BigDecimal::add);
        }
        Map<String, Long> file = new TreeMap<>();
        String text =
                Files.readString(report(kenshin, "yayoi-coop-2024-" + month + ".csv"), Charset.forName("windows-31j"));
        assertThat(text).endsWith(",no\r\n").doesNotContain("-", "仮受消費税");
        for (String line : text.split("\r\n")) {
            String[] cells = line.split(",", -1);
            assertThat(cells).hasSize(25);
            for (int side : List.of(4, 10)) {
                long sign = side == 4 ? 1 : -1;
                long tax = cells[side + 5].isEmpty() ? 0 : Long.parseLong(cells[side + 5]);
                assertThat(cells[side + 3]).isEqualTo(tax == 0 ? "対象外" : side == 4 ? "課税売返込10%" : "課税売上込10%");
                file.merge(
                        cells[side].replaceAll("売上高|雑収入", "収益"),
                        sign * (Long.parseLong(cells[side + 4]) - tax),
                        Long::sum);
                file.merge("仮受消費税", sign * tax, Long::sum);
            }
        }
        assertThat(file)
                .isEqualTo(ledger.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, sum -> sum.getValue().longValue())));
    }

    private static List<String> section(Installation kenshin, String month, String section, String columns) {
        String table = Installation.read(report(kenshin, "accounting-2024-" + month + ".csv"))
                .substring(1);
        return Coop.cells(
                Result.rowsOf(table).stream()
                        .filter(row -> row.get("section").equals(section))
                        .toList(),
                columns);
    }

    /** June's, decoded strictly, so that equal texts are equal bytes. */
    private static Map<String, String> files(Installation kenshin) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : List.of("accounting-2024-06.html", "accounting-2024-06.csv", "yayoi-coop-2024-06.csv")) {
            files.put(
                    name,
                    Files.readString(
                            report(kenshin, name),
                            name.startsWith("yayoi") ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
        }
        return files;
    }

    private static Path report(Installation kenshin, String name) {
        return kenshin.home().resolve("out/reports").resolve(name);
    }
}
