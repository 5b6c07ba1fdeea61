package kenshin.cli;

import java.time.YearMonth;
import kenshin.billing.Correction;
import kenshin.billing.Rebilling;
import kenshin.desk.RebillPreview;
import kenshin.nightly.Task;
import kenshin.rating.Bill;
import kenshin.store.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "rebill")
final class RebillCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Option(names = "--contract", paramLabel = "ID")
    private @Nullable String contractId;

    @Option(names = "--lift-limits")
    private boolean liftLimits;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        Rebilling.Request request = new Rebilling.Request(month, contractId, liftLimits);
        if (!options.dryRun()) {
            return new TaskRunner(session).run(Task.rebill(request, options.reason()));
        }
        Outcome outcome =
                options.preview(workspace -> RebillPreview.of(workspace, session.caller(), request, this::show)
                        .outcome());
        session.terminal().summarize(outcome);
        return outcome.exitCode().number();
    }

    private void show(Correction correction) {
        Terminal terminal = session.terminal();
        Bill old = correction.old().bill();
        Bill now = correction.replacement().bill();
        terminal.say(
                "cli.correction",
                correction.old().number(),
                correction.replacement().number(),
                now.period(),
                correction.replacement().dueDate());
        TextTable table = new TextTable("lrrr").heading(terminal.text("cli.correction_heading"));
        table.row("kWh", old.kwh(), now.kwh(), now.kwh() - old.kwh());
        correction
                .lines()
                .forEach(
                        line -> table.row(terminal.text(line.label()), line.before(), line.after(), line.difference()));
        table.row(terminal.text("cli.total"), old.total(), now.total(), correction.difference());
        table.printTo(terminal.out(), "  ");
        terminal.print("");
    }
}
