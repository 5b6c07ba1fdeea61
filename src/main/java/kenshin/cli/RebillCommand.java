package kenshin.cli;

import java.time.YearMonth;
import kenshin.billing.Correction;
import kenshin.billing.Invoice;
import kenshin.billing.Rebilling;
import kenshin.desk.RebillPreview;
import kenshin.nightly.Task;
import kenshin.rating.Bill;
import kenshin.rating.Member;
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

    @Option(names = "--reissue")
    private boolean reissue;

    @Option(names = "--despite-credit")
    private boolean despiteCredit;

    @Mixin
    private ActOptions options;

    @Override
    public Integer call() {
        Rebilling.Request request = new Rebilling.Request(month, contractId, liftLimits, reissue, despiteCredit);
        if (!options.dryRun()) {
            return new TaskRunner(session).run(Task.rebill(request, options.reason()));
        }
        Outcome outcome =
                options.preview(workspace -> RebillPreview.of(workspace, session.caller(), request, this::show)
                        .outcome());
        session.terminal().summarize(outcome);
        return outcome.exitCode().number();
    }

    private static String addressOf(Invoice invoice) {
        Member member = invoice.member();
        return String.join(" ", member.name(), member.postalCode(), member.address())
                .strip();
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
        if (!old.period().equals(now.period())) {
            terminal.say("correction.period_was", old.period());
        }
        if (!correction.old().member().equals(correction.replacement().member())) {
            terminal.say("correction.addressed_to", addressOf(correction.replacement()), addressOf(correction.old()));
        }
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
