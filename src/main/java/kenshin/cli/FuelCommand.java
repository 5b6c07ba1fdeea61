package kenshin.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.time.YearMonth;
import kenshin.core.RefusedException;
import kenshin.formats.table.ReportWriter;
import kenshin.rating.Working;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import kenshin.tariff.FuelOutcome;
import kenshin.tariff.FuelScheme;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.PriceBook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "fuel")
final class FuelCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Option(names = "--input", paramLabel = "DIR", descriptionKey = "lookup_input")
    private @Nullable Path input;

    @Option(names = "--format", paramLabel = "text|csv")
    private LookupFormat format = LookupFormat.TEXT;

    @Override
    public Integer call() {
        return session.lookUp(input, data -> show(data.book()));
    }

    /** A scheme without a unit keeps its row, with the unit empty, and the command ends as a billing run would. */
    private ExitCode show(PriceBook book) {
        Terminal terminal = session.terminal();
        if (book.tariffs().retailers().isEmpty()) {
            throw new RefusedException("cli.no_tariffs");
        }
        ExitCode exitCode = ExitCode.DONE;
        try (ReportWriter csv = ReportWriter.plain(format == LookupFormat.CSV ? terminal.out() : Writer.nullWriter())) {
            csv.row("scheme", "billing_month", "unit");
            for (FuelScheme scheme : book.tariffs().fuelSchemes()) {
                FuelOutcome outcome = book.fuelUnit(scheme.id(), month);
                csv.row(scheme.id(), month, outcome instanceof FuelUnit unit ? unit.yenPerKwh() : null);
                if (outcome instanceof FuelOutcome.Unavailable none) {
                    terminal.tell(new Notice(Notice.Level.HELD, "", none.message()));
                    exitCode = ExitCode.HELD;
                } else if (outcome instanceof FuelUnit unit && format == LookupFormat.TEXT) {
                    BillText.printSection(terminal, Working.ofFuel(unit));
                }
            }
        }
        return exitCode;
    }
}
