package kenshin.cli;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.RunRecord;
import kenshin.nightly.Runs;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "runs")
final class RunsCommand extends Subcommand {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(Surroundings.TOKYO);

    @Parameters(paramLabel = "RUN", arity = "0..1", descriptionKey = "runs_run")
    private @Nullable Long id;

    @Option(names = "--last", paramLabel = "N")
    private int last = 20;

    @Override
    public Integer call() {
        if (session.storage().server() != null) {
            // Alone among the look-ups it makes a server's tables, which workers need before the first run.
            Workspace.toRead(session.storage(), session.clock()).close();
        }
        try (Workspace workspace = session.openToRead()) {
            Runs runs = workspace.get(Runs.class);
            List<RunRecord> shown = id == null
                    ? runs.before(Long.MAX_VALUE, Math.max(1, last))
                    : List.of(runs.find(id)
                            .orElseThrow(() -> new RefusedException("nightly.no_such_run", String.valueOf(id))));
            list(shown);
            for (RunRecord run : shown) {
                if (run.equals(shown.get(0)) || run.status().canBeResumed()) {
                    explain(run, runs.steps(run.id()));
                }
            }
        }
        return ExitCode.DONE.number();
    }

    private void list(List<RunRecord> runs) {
        Terminal terminal = session.terminal();
        if (runs.isEmpty()) {
            terminal.say("cli.no_runs");
            return;
        }
        TextTable table = new TextTable("rlllrll").heading(terminal.text("cli.runs_heading"));
        for (RunRecord run : runs) {
            table.row(
                    Long.toString(run.id()),
                    run.task().command().code(),
                    run.businessDate(),
                    MINUTE.format(run.startedAt()),
                    run.endedAt() == null
                            ? null
                            : Duration.between(run.startedAt(), run.endedAt()).toSeconds(),
                    run.operator(),
                    terminal.text(run.status().label()));
        }
        table.printTo(terminal.out(), "");
    }

    private void explain(RunRecord run, List<Runs.Step> steps) {
        Terminal terminal = session.terminal();
        terminal.print("");
        terminal.say("cli.run_detail", run.id(), run.task().commandLine());
        if (!steps.isEmpty()) {
            TextTable table = new TextTable("llllrrr").heading(terminal.text("cli.steps_heading"));
            for (Runs.Step step : steps) {
                // A step that was running when its process died still says so.
                boolean dead =
                        run.status() == RunRecord.Status.KILLED && step.status().startsWith("START");
                table.row(
                        step.job(),
                        step.subject(),
                        step.name(),
                        dead ? "KILLED" : step.status(),
                        step.read(),
                        step.written(),
                        step.skipped());
            }
            table.printTo(terminal.out(), "  ");
        }
        if (run.status().canBeResumed()) {
            terminal.print("  " + terminal.text("cli.cause") + " "
                    + terminal.text(run.failure() == null ? Message.of("nightly.killed") : run.failure()));
            terminal.print("  " + terminal.text("cli.see_rerun", session.commandLine("rerun " + run.id())));
        }
    }
}
