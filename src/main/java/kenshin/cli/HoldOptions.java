package kenshin.cli;

import java.time.LocalDate;
import kenshin.billing.HoldDesk;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How a command names one hold. */
final class HoldOptions {
    @Parameters(paramLabel = "HOLD", descriptionKey = "hold")
    private String hold;

    @Option(names = "--period-start", paramLabel = "DATE")
    private @Nullable LocalDate periodStart;

    HoldDesk.Target target() {
        return new HoldDesk.Target(hold, periodStart);
    }
}
