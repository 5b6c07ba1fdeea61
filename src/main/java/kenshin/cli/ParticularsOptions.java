package kenshin.cli;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import kenshin.core.RefusedException;
import kenshin.rating.ModelHousehold;
import kenshin.rating.ModelParticulars;
import kenshin.rating.Particulars;
import kenshin.tariff.ReadingSchedule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a made-up household says in place of the contract columns of the same names, and of its half hours. */
final class ParticularsOptions {
    private static final BigDecimal MAX_PEAK_KW = BigDecimal.valueOf(999);

    @Option(names = "--options", paramLabel = "IDS", descriptionKey = "quote_options")
    private String options = "";

    @Option(names = "--power-factor", paramLabel = "PERCENT")
    private @Nullable Integer powerFactor;

    @Option(names = "--reading-district", paramLabel = "ID")
    private String readingDistrict = "";

    @Option(names = "--peak", paramLabel = "KW")
    private @Nullable BigDecimal peakKw;

    boolean areGiven() {
        return peakKw != null || !read().equals(Particulars.NONE);
    }

    ModelParticulars of(ModelHousehold household) {
        if (peakKw != null && (peakKw.signum() <= 0 || peakKw.compareTo(MAX_PEAK_KW) > 0 || peakKw.scale() > 3)) {
            throw new RefusedException("quote.not_a_peak", peakKw.toString(), MAX_PEAK_KW);
        }
        ModelParticulars particulars = new ModelParticulars(read(), peakKw);
        if (!particulars.allows(household)) {
            throw new RefusedException(
                    "quote.peak_too_low",
                    requireNonNull(peakKw),
                    household.kwh(),
                    household.period().days());
        }
        return particulars;
    }

    private Particulars read() {
        if (powerFactor != null && (powerFactor < Particulars.LOWEST_POWER_FACTOR || powerFactor > 100)) {
            throw new RefusedException(
                    "record.bad_percent", "--power-factor", powerFactor, Particulars.LOWEST_POWER_FACTOR, 100);
        }
        return new Particulars(
                Particulars.parseOptions(options)
                        .orElseThrow(() -> new RefusedException("record.bad_options", "--options")),
                powerFactor,
                ReadingSchedule.district(readingDistrict));
    }
}
