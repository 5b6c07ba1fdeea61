package kenshin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.SharedFiles;
import kenshin.billing.InvoiceTable;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.sample.UsageMessageWriter;
import org.springframework.util.FileSystemUtils;

/** The expected amounts come from a separate implementation of the rules, in exact fractions. */
class AcceptanceBillsTest {
    private static final String AFTER_EVERY_READING = "2026-12-01";

    @OnBothDatabases
    void everyMonthlyBillMatchesToTheSen(Installation kenshin) {
        withSet(kenshin, "monthly").nightly(AFTER_EVERY_READING).expect(0);

        assertMatches(kenshin, "monthly");
    }

    @OnBothDatabases
    void everyIrregularBillMatchesToTheSen(Installation kenshin) {
        withSpotPrices(withSet(kenshin, "irregular"))
                .nightly(AFTER_EVERY_READING)
                .expect(0);

        assertMatches(kenshin, "irregular");
    }

    @OnBothDatabases
    void theHalfHourBillsMatchWhenTheirUsageArrivesAsXml(Installation kenshin) throws IOException {
        Path readings = withSpotPrices(withSet(kenshin, "irregular")).input().resolve("readings");
        Map<String, List<Map<String, String>>> days =
                Result.rowsOf(Installation.read(readings.resolve("half-hours.csv"))).stream()
                        .collect(Collectors.groupingBy(row -> row.get("supply_point")));
        Files.delete(readings.resolve("half-hours.csv"));
        List<String> lines = Files.readAllLines(readings.resolve("readings.csv"), UTF_8);
        int part = 0;
        for (Map<String, String> reading : Result.rowsOf(String.join("\n", lines))) {
            String point = reading.get("supply_point");
            if (days.containsKey(point)) {
                lines.removeIf(line -> line.startsWith(point));
                writeXml(
                        readings.resolve(
                                UsageMessageWriter.standardName(LocalDate.parse(reading.get("reading_date")), 0, ++part)
                                        + ".xml"),
                        reading,
                        days.get(point));
            }
        }
        Files.write(readings.resolve("readings.csv"), lines, UTF_8);

        kenshin.nightly(AFTER_EVERY_READING).expect(0);

        assertThat(part).isEqualTo(days.size()).isPositive();
        assertMatches(kenshin, "irregular");
    }

    @OnBothDatabases
    void everyBillOnARealPlanMatchesToTheSenAndReconciles(Installation kenshin) {
        withSpotPrices(kenshin.copy(Installation.ACCEPTANCE.resolve("real-plans"), ""));
        FileSystemUtils.deleteRecursively(
                kenshin.input().resolve("expected.csv").toFile());
        kenshin.nightly(AFTER_EVERY_READING).expect(0);

        assertMatches(kenshin, "real-plans");
        assertThat(kenshin.export("invoices")).hasSize(25);
        kenshin.run("reconcile --month 2024-06").expect(0);
        kenshin.run("reconcile --month 2024-10").expect(0);
        // The five on a fixed block used 295 kWh, and are subsidised on 15 + 15 + 16 + 260 + 7.
        assertThat(Result.rowsOf(
                        Installation.read(kenshin.home().resolve("out/reports/reconciliation-2024-06-retailers.csv"))))
                .filteredOn(row -> row.get("retailer").equals("block"))
                .extracting(row -> row.get("subsidised_kwh"))
                .containsExactly("313");
    }

    private static void writeXml(Path file, Map<String, String> reading, List<Map<String, String>> days)
            throws IOException {
        int[] wattHours = days.stream()
                .flatMapToInt(day -> IntStream.rangeClosed(1, 48)
                        .map(slot -> new BigDecimal(day.get("%02d".formatted(slot)))
                                .movePointRight(3)
                                .intValueExact()))
                .toArray();
        try (OutputStream out = Files.newOutputStream(file)) {
            UsageMessageWriter xml = new UsageMessageWriter(out, null);
            xml.write(
                    new SupplyPoint(reading.get("supply_point")),
                    new BigDecimal(reading.get("kwh")),
                    HalfHours.of(LocalDate.parse(days.get(0).get("date")), wattHours));
            xml.finish();
        }
    }

    private static Installation withSet(Installation kenshin, String set) {
        Path folder = Installation.ACCEPTANCE.resolve(set);
        return kenshin.withTerms()
                .copy(folder.resolve("contracts"), "contracts")
                .copy(folder.resolve("readings"), "readings");
    }

    private static Installation withSpotPrices(Installation kenshin) {
        for (String name : List.of("spot_summary_2023.csv", "spot_summary_2024.csv")) {
            kenshin.copy(SharedFiles.publicData("jepx/" + name), "rates/" + name);
        }
        return kenshin;
    }

    private static void assertMatches(Installation kenshin, String set) {
        List<Map<String, String>> expected = Result.rowsOf(
                Installation.read(Installation.ACCEPTANCE.resolve(set).resolve("expected.csv")));
        List<String> columns = InvoiceTable.COLUMNS.stream()
                .filter(expected.get(0)::containsKey)
                .toList();

        assertThat(columns).contains("contract_id", "billing_month", "kwh", "fuel", "levy", "total", "tax");
        assertThat(cells(kenshin.export("invoices"), columns))
                .containsExactlyInAnyOrderElementsOf(cells(expected, columns));
    }

    private static List<List<String>> cells(List<Map<String, String>> rows, List<String> columns) {
        return rows.stream()
                .map(row -> columns.stream()
                        .map(row::get)
                        .map(cell -> cell.matches("-?[0-9]+\\.[0-9]+")
                                ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
                                : cell)
                        .toList())
                .toList();
    }
}
