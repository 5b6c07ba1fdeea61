package kenshin.cli;

import java.nio.file.Path;
import java.time.YearMonth;
import kenshin.core.Counts;
import kenshin.core.Fault;
import kenshin.formats.table.ColumnNames;
import kenshin.intake.InputFolder;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.Comparison;
import kenshin.reconciliation.comparison.CauseTotals;
import kenshin.store.ExitCode;
import kenshin.store.Notice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare")
final class CompareCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Option(names = "--input", paramLabel = "DIR")
    private @Nullable Path input;

    @Parameters(paramLabel = "FILE", descriptionKey = "other_bills")
    private Path file;

    @Override
    public Integer call() {
        ColumnNames names =
                input == null ? ColumnNames.STANDARD : InputFolder.scan(input).columns();
        Comparison.Summary summary;
        try (Workspace workspace = session.openToRead()) {
            summary = workspace
                    .get(Comparison.class)
                    .compare(month, file, names, session.language(), session.today(), this::warn);
        }
        show(summary);
        return (summary.agrees() ? ExitCode.DONE : ExitCode.HELD).number();
    }

    private void warn(Fault fault) {
        session.terminal().tell(Notice.in(Terminal.shown(file), Notice.Level.WARNING, fault));
    }

    private void show(Comparison.Summary summary) {
        Terminal terminal = session.terminal();
        terminal.say("comparison." + summary.verdict(), month);
        TextTable table = new TextTable("lr");
        summary.counts().forEach((result, count) -> table.row(terminal.text(result.label()), count));
        table.row(terminal.text("comparison.our_total"), summary.ourTotal())
                .row(terminal.text("comparison.their_total"), summary.theirTotal())
                .row(terminal.text("comparison.difference"), summary.ourTotal().minus(summary.theirTotal()))
                .printTo(terminal.out(), "  ");
        if (!summary.agrees()) {
            terminal.say("comparison.examples");
            summary.examples().forEach(example -> terminal.print("  " + terminal.text(example)));
        }
        summary.causes().forEach(this::show);
        terminal.say("comparison.report", Terminal.shown(summary.report()));
        terminal.say("comparison.page_written", Terminal.shown(summary.page()));
    }

    private void show(CauseTotals.CauseGroup group) {
        Terminal terminal = session.terminal();
        terminal.say(
                "comparison.group", terminal.text(group.cause().label()), Counts.grouped(group.bills()), group.sum());
        for (CauseTotals.Example example : group.examples()) {
            terminal.print("  "
                    + terminal.text(
                            "comparison.example",
                            example.invoiceNo(),
                            terminal.text(example.explanation().evidence())));
            terminal.print("  → " + terminal.text(example.explanation().advice()));
        }
        if (group.moreRemedies()) {
            terminal.print("  " + terminal.text("comparison.more_remedies"));
        }
    }
}
