package kenshin.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import kenshin.formats.csv.Numbered;
import kenshin.formats.csv.RateFiles;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.yaml.TariffFile;
import kenshin.intake.SmallFiles;
import kenshin.store.SafeFiles;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import org.springframework.util.FileSystemUtils;

/** What the packed sample's tariffs and rates allow to be generated. */
final class SampleTerms {
    /** A plan takes those that it offers. Repeats make a size more common. */
    private static final List<String> SIZES = List.of(
            "30A", "30A", "30A", "30A", "30A", "30A", "40A", "40A", "40A", "40A", "20A", "20A", "50A", "50A", "60A",
            "8kVA");

    private static final List<String> POWER_SIZES = List.of("10kW", "6kW", "8kW", "13kW");

    private SampleTerms() {}

    /** The plans in force from the first month, in the order of their files. Refuses months that could not be billed. */
    static List<SamplePlan> offersFor(YearMonth first, YearMonth last) throws IOException {
        // Unpacked apart, so that a refusal leaves nothing in the caller's folder.
        Path scratch = Files.createTempDirectory("kenshin-terms");
        try {
            SampleFiles.copyTermsTo(scratch);
            NavigableSet<YearMonth> covered = coveredMonths(scratch.resolve("rates"));
            for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
                if (!covered.contains(month)) {
                    throw new RefusedException("generator.month_not_covered", month, asRanges(covered));
                }
            }
            return plans(scratch.resolve("tariffs")).stream()
                    .flatMap(plan -> plan.versionFor(first).map(version -> offer(plan, version)).stream())
                    .toList();
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private static List<Plan> plans(Path tariffs) {
        return SafeFiles.entriesOf(tariffs).stream()
                .flatMap(file -> TariffFile.read(SmallFiles.read(file)).retailer().plans().stream())
                .toList();
    }

    private static SamplePlan offer(Plan plan, PlanVersion version) {
        SamplePlan.PriceType pricing = !plan.needsHalfHours()
                ? SamplePlan.PriceType.MONTHLY
                : version.market() == null ? SamplePlan.PriceType.TIME_OF_USE : SamplePlan.PriceType.MARKET;
        List<String> sizes = version.standing().monthly(null).isPresent()
                ? List.of("")
                : Stream.concat(SIZES.stream(), POWER_SIZES.stream())
                        .filter(size -> ContractSize.parse(size)
                                .flatMap(version.standing()::monthly)
                                .isPresent())
                        .toList();
        return new SamplePlan(plan.id(), plan.area(), pricing, sizes);
    }

    private static NavigableSet<YearMonth> coveredMonths(Path rates) {
        List<YearMonth> averagedFrom =
                RateFiles.fuelPrices(rates.resolve("fuel-prices.csv"), ColumnNames.STANDARD).stream()
                        .map(prices -> prices.value().from())
                        .toList();
        NavigableSet<YearMonth> covered = new TreeSet<>();
        for (Numbered<MonthlyRate> levy : RateFiles.levy(rates.resolve("levy.csv"), ColumnNames.STANDARD)) {
            Stream.iterate(levy.value().from(), levy.value()::covers, month -> month.plusMonths(1))
                    .filter(month -> averagedFrom.contains(FuelPrices.firstMonthFor(month)))
                    .forEach(covered::add);
        }
        return covered;
    }

    private static String asRanges(NavigableSet<YearMonth> months) {
        return months.stream()
                .filter(month -> !months.contains(month.minusMonths(1)))
                .map(first -> {
                    YearMonth last = first;
                    while (months.contains(last.plusMonths(1))) {
                        last = last.plusMonths(1);
                    }
                    return last.equals(first) ? first.toString() : first + "–" + last;
                })
                .collect(Collectors.joining(", "));
    }
}
