package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** From another system to the first debits. {@link Coop} has the dates and the prices; the levy rises to 3.50 in July. */
class MovingInTest {
    private static final String ITEMS = "reference,contract_id,billing_month,amount,due_date,debit_date";
    private static final String GO_LIVE = "go-live --month 2024-07 --reason approved";

    @OnBothDatabases
    void theWholeMove(Installation kenshin) throws IOException {
        Coop coop = Coop.of(kenshin, 7)
                .contracts(
                        "all",
                        Coop.member(1),
                        Coop.member(2),
                        Coop.member(3),
                        "C4," + Coop.point(4) + ",flat,30A,2020-01-01,,見本 花子,transfer,,,,,",
                        Coop.member(5, 5, "2024-05-26", ""),
                        Coop.member(6),
                        Coop.member(7));
        coop.table(
                "opening/history",
                Coop.READING_COLUMNS,
                IntStream.of(1, 2, 3, 4, 6, 7)
                        .boxed()
                        .flatMap(point -> IntStream.range(0, 12)
                                .mapToObj(month -> Coop.reading(
                                        point,
                                        YearMonth.of(2023, 6).plusMonths(month).toString(),
                                        point == 7 ? 1000 : 100)))
                        .toArray(String[]::new));
        coop.run("trial --reason parallel", 0);
        assertThat(coop.run("refund --date 2024-12-02 --reason early", 2).text())
                .contains("writes no bank file");

        runInParallel(coop);
        letTheOldSystemCollect(coop);
        goLive(coop);
        collect(coop);
    }

    private static void runInParallel(Coop coop) {
        Installation kenshin = coop.kenshin();
        // June: the old system divides by 30, so C5's 15 days have 450 yen of basic charge against our 435.48.
        coop.readings(
                "june",
                Coop.june(1, 100),
                Coop.june(2, 100),
                Coop.june(3, 100),
                Coop.june(4, 100),
                Coop.reading(5, "2024-05-26", "2024-06-10", 50),
                Coop.june(6, 100),
                Coop.june(7, 100));
        assertThat(coop.night("2024-06-10", 0).out()).contains("This home is a trial", "18000");
        String[] june = {
            "contract_id,total", "C1,4200", "C2,4200", "C3,4200", "C4,4200", "C5,2100", "C6,4200", "C7,4200"
        };
        assertThat(compare(kenshin, "2024-06", june).expect(3).out())
                .contains("Proration. Bills: 1. Difference: -15 yen.", "proration: {divide_by: 30}");
        kenshin.edit("tariffs/coop.yaml", "plans:", "proration: {divide_by: 30}\nplans:")
                .run("import --input INPUT")
                .expect(0);
        coop.run("rebill --month 2024-06 --reason parallel", 0);

        // July: our file lacks the new levy. C6's reading leaves five days out, and C7's is late.
        coop.readings(
                        "july",
                        Coop.july(1, 100),
                        Coop.july(2, 100),
                        Coop.july(3, 100),
                        Coop.july(4, 100),
                        Coop.july(5, 200),
                        Coop.reading(6, "2024-06-15", "2024-07-10", 100))
                .night("2024-07-10", 0);
        String[] july = {
            "contract_id,levy,total",
            "C1,350,4250",
            "C2,350,4250",
            "C3,350,4250",
            "C4,350,4250",
            "C5,700,7600",
            "C6,350,4250"
        };
        assertThat(compare(kenshin, "2024-07", july).expect(3).out())
                .contains("The levy. Bills: 6. Difference: -350 yen.", "rates/levy.csv");
        kenshin.edit("rates/levy.csv", "2020-01,2026-12,3", "2020-01,2024-06,3\n2024-07,2026-12,3.5")
                .run("import --input INPUT")
                .expect(0);
        coop.run("rebill --month 2024-07 --reason parallel", 0);
        compare(kenshin, "2024-07", july).expect(0);
    }

    private static void letTheOldSystemCollect(Coop coop) throws IOException {
        Installation kenshin = coop.kenshin();
        // June's cut-off, debit date and due date all go by.
        assertThat(coop.run("debit --date 2024-08-05 --anyway --reason try", 2).err())
                .contains("is a trial");
        assertThat(coop.night("2024-08-06", 0).err()).isEmpty();
        assertThat(kenshin.bankFiles()).isEmpty();
        assertThat(kenshin.export("overdue")).isEmpty();
        assertThat(Installation.read(kenshin.home().resolve("out/invoices/2024-07-10.csv")))
                .contains("202407-C1-2,trial");
        assertThat(Installation.read(kenshin.home().resolve("out/monitoring/nightly.json")))
                .contains("trial");
        assertThat(invoiceText(coop, "202407-C4-2")).contains("試行（並行稼働）").doesNotContain("2024年6月分");
    }

    private static void goLive(Coop coop) throws IOException {
        Installation kenshin = coop.kenshin();
        // The old system hands over a retry, a credit, and two unpaid transfers.
        coop.table(
                        "opening/items",
                        ITEMS,
                        "A2,C2,2024-06,4200,2024-08-05,2024-08-19",
                        "A3,C3,2024-06,-1200,,",
                        "A4,C4,2024-03,5000,2024-05-07,",
                        "B4,C4,2024-06,4200,2024-08-05,")
                .night("2024-08-07", 0);
        assertThat(coop.run("go-live --month 2024-06 --dry-run", 2).text())
                .contains("C2 has both the invoice 202406-C2-1 and the old bill OPN-A2");
        assertThat(coop.run(GO_LIVE + " --dry-run", 0).out())
                .contains(
                        "coop, 2024-06: left to the old system, and cancelled here. Invoices: 7, 27,300 yen.",
                        "coop, 2024-07: collected by kenshin. Invoices: 6, 28,850 yen.",
                        "Unpaid bills: 3, 13,400 yen",
                        "Balance: 12,200 yen",
                        "C6: neither system is known to bill 2024-06-10/2024-06-14",
                        "Gaps: 1. Overlaps: 0.");

        Map<String, String> before = kenshin.books();
        assertThat(kenshin.withChunksOf(2)
                        .failingAt("Going live", 3)
                        .run(GO_LIVE)
                        .exitCode())
                .isNotZero();
        assertThat(kenshin.books()).isEqualTo(before);
        coop.run(GO_LIVE, 0);
        assertThat(coop.balances())
                .containsExactly("C1 4250", "C2 8450", "C3 3050", "C4 13450", "C5 7600", "C6 4250", "C7 0");
        assertThat(coop.export("overdue", "contract_id overdue since"))
                .containsExactly("C2 4200 2024-08-05", "C4 9200 2024-05-07");
        assertThat(invoiceText(coop, "202407-C4-2")).doesNotContain("試行", "2024年6月分");
    }

    private static void collect(Coop coop) {
        Installation kenshin = coop.kenshin();
        // 600 kWh is no jump from May's 1,000, but is one from the trial's June.
        coop.readings("late", Coop.july(7, 600)).night("2024-08-09", 3);
        assertThat(coop.holds()).containsExactly("usage_above_limit readings/late.csv 2");
        assertThat(coop.bankFile("20240819").amounts()).containsExactly("C2 4200");
        coop.run("holds release C7 --reason checked", 0);
        coop.answer("20240819").night("2024-08-29", 0);
        assertThat(coop.bankFile("20240905").amounts())
                .containsExactly("C1 4250", "C2 4250", "C3 3050", "C5 7600", "C6 4250", "C7 21000");
        assertThat(coop.run("trial --reason again", 2).err()).contains("coop-20240819.txt");
        assertThat(coop.run("go-live --month 2024-06 --reason again", 2).err()).contains("first month is fixed");

        List<Map<String, String>> journal = kenshin.export("journal");
        assertThat(balanceOf(journal, "opening", "")).isEqualByComparingTo("-12200");
        assertThat(balanceOf(journal, "sales", "2024-06")).isZero();
        assertThat(balanceOf(journal, "tax", "2024-06")).isZero();
        Stream.of("2024-06", "2024-07", "2024-08").forEach(month -> coop.run("reconcile --month " + month, 0));
    }

    private static Result compare(Installation kenshin, String month, String... lines) {
        return kenshin.write("../theirs.csv", lines)
                .run(
                        "compare --month " + month,
                        kenshin.root().resolve("theirs.csv").toString());
    }

    private static String invoiceText(Coop coop, String number) throws IOException {
        coop.run("documents --month 2024-07 --font standard --contract C4", 0);
        try (Stream<Path> files = Files.walk(coop.kenshin().home());
                PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(files.filter(file -> file.endsWith(number + ".pdf"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private static BigDecimal balanceOf(List<Map<String, String>> journal, String account, String month) {
        return journal.stream()
                .filter(line -> line.get("account").equals(account)
                        && line.get("billing_month").startsWith(month))
                .map(line -> new BigDecimal("0" + line.get("debit")).subtract(new BigDecimal("0" + line.get("credit"))))
                .reduce(BigDecimal::add)
                .orElseThrow();
    }
}
