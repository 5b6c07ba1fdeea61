package kenshin.cli;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.RefusedException;
import kenshin.core.UsagePeriod;
import kenshin.rating.ModelHousehold;
import kenshin.rating.ModelParticulars;
import kenshin.tariff.ContractSize;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code quote} that describe a made-up household. */
final class HouseholdOptions {

    @Option(names = "--kwh", paramLabel = "KWH")
    private @Nullable BigDecimal kwh;

    @Option(names = "--period-start", paramLabel = "DATE")
    private @Nullable LocalDate periodStart;

    @Option(names = "--reading-date", paramLabel = "DATE")
    private @Nullable LocalDate readingDate;

    @Option(names = "--move-in")
    private boolean moveIn;

    @Option(names = "--move-out")
    private boolean moveOut;

    @Option(names = "--transfer")
    private boolean transfer;

    @Mixin
    private final ParticularsOptions particulars = new ParticularsOptions();

    void requireNone() {
        if (kwh != null
                || periodStart != null
                || readingDate != null
                || moveIn
                || moveOut
                || transfer
                || particulars.areGiven()) {
            throw new RefusedException("cli.quote_real_or_made_up");
        }
    }

    ModelHousehold household(@Nullable ContractSize size, @Nullable YearMonth month, LocalDate today) {
        if (kwh == null) {
            throw new RefusedException("cli.quote_needs");
        }
        QuoteCommand.requireUsage(kwh);
        if (periodStart == null && readingDate == null && !moveIn && !moveOut) {
            return ModelHousehold.ofMonth(size, month == null ? YearMonth.from(today) : month, kwh, !transfer);
        }
        if (periodStart == null || readingDate == null || !periodStart.isBefore(readingDate)) {
            throw new RefusedException("cli.quote_period");
        }
        return new ModelHousehold(
                size, new UsagePeriod(periodStart, readingDate), month, kwh, !transfer, moveIn, moveOut);
    }

    ModelParticulars particulars(ModelHousehold household) {
        return particulars.of(household);
    }
}
