package kenshin.cli;

import kenshin.core.RefusedException;
import kenshin.rating.Particulars;
import kenshin.tariff.ReadingSchedule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a made-up household says in place of the contract columns of the same names. */
final class ParticularsOptions {
    @Option(names = "--options", paramLabel = "IDS", descriptionKey = "quote_options")
    private String options = "";

    @Option(names = "--power-factor", paramLabel = "PERCENT")
    private @Nullable Integer powerFactor;

    @Option(names = "--reading-district", paramLabel = "ID")
    private String readingDistrict = "";

    Particulars read() {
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
