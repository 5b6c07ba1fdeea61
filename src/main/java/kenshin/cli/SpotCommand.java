package kenshin.cli;

import java.nio.file.Path;
import java.util.List;
import kenshin.core.Area;
import kenshin.core.HalfHours;
import kenshin.core.RefusedException;
import kenshin.core.UsagePeriod;
import kenshin.formats.jepx.MonthlyMean;
import kenshin.formats.jepx.SpotMeans;
import kenshin.formats.table.ReportWriter;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "spot")
final class SpotCommand extends Subcommand {
    @Option(names = "--area", paramLabel = "AREA", required = true)
    private String areaName;

    @Option(names = "--input", paramLabel = "DIR", descriptionKey = "lookup_input")
    private @Nullable Path input;

    @Option(names = "--format", paramLabel = "text|csv")
    private LookupFormat format = LookupFormat.TEXT;

    @Override
    public Integer call() {
        Area area = AreaNames.parse(areaName);
        return session.lookUp(input, data -> show(area, data.spotPrices(area)));
    }

    private ExitCode show(Area area, List<HalfHours> runs) {
        if (runs.isEmpty()) {
            throw new RefusedException("cli.no_spot_prices", area);
        }
        Terminal terminal = session.terminal();
        UsagePeriod all = UsagePeriod.span(runs.stream().map(HalfHours::period).toList());
        List<MonthlyMean> means = SpotMeans.monthly(HalfHours.overlay(all, runs));
        if (format == LookupFormat.CSV) {
            try (ReportWriter csv = ReportWriter.plain(terminal.out())) {
                csv.row("month", "mean");
                means.forEach(mean -> csv.row(mean.month(), mean.mean()));
            }
        } else {
            TextTable table = new TextTable("lr").heading(terminal.text("cli.spot_heading"));
            means.forEach(mean -> table.row(mean.month(), mean.mean()));
            table.printTo(terminal.out(), "");
        }
        terminal.out().flush();
        means.stream()
                .filter(mean -> !mean.complete())
                .forEach(mean -> terminal.tell(
                        Notice.of(Notice.Level.WARNING, "cli.partial_month", mean.month(), mean.halfHours())));
        return ExitCode.DONE;
    }
}
