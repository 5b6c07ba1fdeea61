package kenshin.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.jepx.SpotFile;
import kenshin.formats.occto.MeteredUsage;
import kenshin.formats.occto.UsageMessages;
import kenshin.formats.table.ColumnNames;
import kenshin.rating.Reading;
import kenshin.sample.Generator.Options;
import kenshin.sample.Generator.Usage;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
    private static final YearMonth APRIL = YearMonth.of(2024, 4);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aSeedGivesTheSameBytesAndAnotherSeedOthers(Usage usage) throws Exception {
        new Generator(new Options(1, 30, APRIL.plusMonths(1), 1, usage)).writeTo(folder.resolve("a"));
        new Generator(new Options(1, 30, APRIL.plusMonths(1), 1, usage)).writeTo(folder.resolve("b"));
        new Generator(new Options(2, 30, APRIL.plusMonths(1), 1, usage)).writeTo(folder.resolve("c"));

        assertThat(Folders.hashes(folder.resolve("a")))
                .isEqualTo(Folders.hashes(folder.resolve("b")))
                .isNotEqualTo(Folders.hashes(folder.resolve("c")));
    }

    @Test
    void everyContractHasAReadingEachMonthThatNoLimitWouldHold() throws IOException {
        new Generator(new Options(1, 503, APRIL, 12, Usage.MONTHLY)).writeTo(folder);

        List<String> points =
                Folders.all(ContractFile.open(folder.resolve("contracts/contracts.csv"), ColumnNames.STANDARD)).stream()
                        .map(row -> row.term().supplyPoint().digits())
                        .toList();
        assertThat(Folders.files(folder.resolve("readings"))).hasSize(20 * 12);
        Map<String, IntSummaryStatistics> kwh = rows("\\d{4}-\\d\\d-\\d\\d\\.csv").stream()
                .collect(Collectors.groupingBy(
                        row -> row[0], Collectors.summarizingInt(row -> Integer.parseInt(row[3]))));
        assertThat(points).hasSize(503).containsExactlyInAnyOrderElementsOf(kwh.keySet());
        assertThat(kwh.values()).allSatisfy(year -> {
            assertThat(year.getCount()).isEqualTo(12);
            assertThat(year.getMax())
                    .isBetween(year.getMin() * 5 / 4, year.getMin() * 3)
                    .isLessThan(2000);
        });
    }

    @Test
    void aTenthHaveHalfHoursThatAddUpToTheirReading() throws IOException {
        new Generator(new Options(1, 500, APRIL.plusMonths(1), 1, Usage.MIXED)).writeTo(folder);

        Map<String, BigDecimal> sums = rows(".*half-hours\\.csv").stream()
                .collect(Collectors.toMap(
                        row -> row[0],
                        row -> List.of(row).subList(2, 50).stream()
                                .map(BigDecimal::new)
                                .reduce(BigDecimal.ZERO, BigDecimal::add),
                        BigDecimal::add));
        assertThat(rows("[\\d-]+\\.csv"))
                .filteredOn(row -> sums.containsKey(row[0]))
                .hasSizeBetween(30, 70)
                .allSatisfy(row -> assertThat(sums.get(row[0])
                                .subtract(new BigDecimal(row[3]))
                                .abs())
                        .isLessThanOrEqualTo(new BigDecimal("0.5")));
    }

    @Test
    void xmlUsageHasASpotPriceForEveryHalfHourAcrossFiscalYears() throws IOException {
        new Generator(new Options(1, 25, APRIL, 1, Usage.XML)).writeTo(folder);

        List<HalfHours> prices = List.of(
                SpotFile.read(folder.resolve("rates/spot_synthetic_2023.csv")).get(Area.KYUSHU),
                SpotFile.read(folder.resolve("rates/spot_synthetic_2024.csv")).get(Area.KYUSHU));
        List<MeteredUsage> usages = new ArrayList<>();
        Folders.files(folder.resolve("readings")).forEach(file -> usages.addAll(Folders.all(UsageMessages.open(file))));
        assertThat(usages).hasSize(25).allSatisfy(usage -> {
            assertThat(usage.reading().billingMonth()).isEqualTo(APRIL);
            assertThat(usage.wattHours().firstMissing()).isEmpty();
            assertThat(HalfHours.overlay(usage.reading().period(), prices).firstMissing())
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "2025-08, 3, MONTHLY, 2025-10",
        "2019-12, 1, MIXED, 2020-12–2025-09",
        "2023-03, 2, XML, no plan",
        "2024-05, 0, XML, nothing"
    })
    void whatCouldNotBeBilledIsRefusedBeforeAnythingIsWritten(YearMonth first, int months, Usage usage, String text) {
        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> new Generator(new Options(1, 10, first, months, usage)).writeTo(folder))
                .withMessageContaining(text);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void neverWritesAmongOtherInput() throws IOException {
        Files.createDirectory(folder.resolve("contracts"));

        assertThatExceptionOfType(RefusedException.class)
                .isThrownBy(() -> new Generator(new Options(1, 10, APRIL, 1, Usage.MONTHLY)).writeTo(folder));
    }

    @Property(seed = "8", tries = 100)
    void aShuffleGivesEveryIndexOnceAndOutOfOrder(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int size) {
        int[] inOrder = IntStream.range(0, size).toArray();
        int[] shuffled = IntStream.range(0, size)
                .map(new Shuffle(new Dice(seed), size)::at)
                .toArray();

        assertThat(IntStream.of(shuffled).sorted().toArray()).isEqualTo(inOrder);
        if (size > 20) {
            assertThat(shuffled).isNotEqualTo(inOrder);
        }
    }

    @Property(seed = "1220", tries = 50)
    void aWrittenMessageReadsBackTheSame(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int days)
            throws IOException {
        SupplyPoint point = new SupplyPoint("0900000000000000000001");
        int[] values = new Random(seed).ints(days * 48L, HalfHours.MISSING, 300).toArray();
        HalfHours wattHours = HalfHours.of(LocalDate.of(2024, 2, 10), values);
        Path file = Files.createTempFile("usage", ".xml");
        try (OutputStream out = Files.newOutputStream(file)) {
            UsageMessageWriter writer = new UsageMessageWriter(out, null);
            writer.write(point, new BigDecimal("12.5"), wattHours);
            writer.writeNotProvided(point, wattHours.period());
            writer.finish();

            assertThat(Folders.all(UsageMessages.open(file)))
                    .containsExactly(
                            new MeteredUsage(
                                    new Reading(point, wattHours.period(), new BigDecimal("12.5"), null, null),
                                    wattHours,
                                    ""),
                            new MeteredUsage(new Reading(point, wattHours.period(), null, null, null), null, ""));
        } finally {
            Files.delete(file);
        }
    }

    private List<String[]> rows(String namePattern) throws IOException {
        List<String[]> rows = new ArrayList<>();
        for (Path file : Folders.files(folder.resolve("readings"))) {
            if (file.getFileName().toString().matches(namePattern)) {
                Files.readAllLines(file, UTF_8).stream().skip(1).forEach(line -> rows.add(line.split(",", -1)));
            }
        }
        return rows;
    }
}
