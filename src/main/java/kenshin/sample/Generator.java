package kenshin.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.RefusedException;
import org.apache.commons.io.function.Uncheck;

/** Writes a whole input folder of any size in flat memory. The same options always give the same bytes. */
public final class Generator {
    private static final List<Integer> READING_DAYS =
            List.of(2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 15, 16, 17, 18, 19, 22, 23, 24, 25, 26);
    private static final int HALF_HOUR_PERCENT = 10;

    /** Which plans the contracts are on, and how their usage arrives. */
    public enum Usage {
        /** Plans that need no half hours, with readings as CSV. */
        MONTHLY,
        /** A tenth are on time-of-use and market-linked plans, whose half hours come as CSV too. */
        MIXED,
        /** Market-linked plans, with usage as the grid operator's XML. */
        XML
    }

    /** Every contract has one reading in each of the billing months from {@code firstMonth}. */
    public record Options(long seed, int contracts, YearMonth firstMonth, int months, Usage usage) {
        public Options {
            if (contracts < 1 || months < 1) {
                throw new RefusedException("generator.nothing_to_generate");
            }
        }

        YearMonth lastMonth() {
            return firstMonth.plusMonths(months - 1L);
        }
    }

    private final Options options;

    public Generator(Options options) {
        this.options = options;
    }

    /** Throws {@link RefusedException} if the folder has input already, or the sample's terms lack a month. */
    public void writeTo(Path folder) {
        Uncheck.run(() -> write(folder, READING_DAYS, HALF_HOUR_PERCENT));
    }

    /** Gives the plans that were used. */
    List<SamplePlan> write(Path folder, List<Integer> readingDays, int halfHourPercent) throws IOException {
        for (String part : List.of("tariffs", "rates", "contracts", "readings")) {
            if (Files.exists(folder.resolve(part))) {
                throw new RefusedException("generator.folder_in_use", folder.resolve(part));
            }
        }
        List<SamplePlan> offers = SampleTerms.offersFor(options.firstMonth(), options.lastMonth()).stream()
                .filter(this::isWanted)
                .toList();
        if (offers.isEmpty()) {
            throw new RefusedException("generator.no_plan", options.firstMonth());
        }
        SampleFiles.copyTermsTo(folder);
        if (offers.stream().anyMatch(offer -> offer.pricing() == SamplePlan.PriceType.MARKET)) {
            SyntheticSpotPrices.write(
                    folder.resolve("rates"), options.firstMonth().minusMonths(1), options.lastMonth());
        }
        Population population =
                new Population(new Dice(options.seed()), options.contracts(), readingDays, offers, halfHourPercent);
        population.writeContracts(folder.resolve("contracts"));
        for (int month = 0; month < options.months(); month++) {
            if (options.usage() == Usage.XML) {
                population.writeXmlReadings(
                        folder.resolve("readings"), options.firstMonth().plusMonths(month));
            } else {
                population.writeCsvReadings(
                        folder.resolve("readings"), options.firstMonth().plusMonths(month));
            }
        }
        return offers;
    }

    private boolean isWanted(SamplePlan offer) {
        return switch (options.usage()) {
            case MONTHLY -> !offer.needsHalfHours();
            case MIXED -> true;
            case XML -> offer.pricing() == SamplePlan.PriceType.MARKET;
        };
    }
}
