package kenshin.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.RefusedException;
import kenshin.nightly.Monitoring;
import kenshin.nightly.Operations;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.store.ExitCode;
import kenshin.store.Failures;
import kenshin.store.LockedException;
import kenshin.store.Notice;
import kenshin.store.Outcome;
import kenshin.store.Run;
import org.slf4j.LoggerFactory;

/** Runs a task under the lock, then tells the person, the monitoring files and, if need be, the attention command. */
final class TaskRunner {
    private final Session session;
    private final Instant startedAt;

    TaskRunner(Session session) {
        this.session = session;
        this.startedAt = session.clock().instant();
    }

    int run(Task task) {
        Outcome outcome;
        try (Workspace workspace =
                session.openToWrite(session.storage(), task.command().code())) {
            outcome = workspace.get(Operations.class).perform(session.caller(), task);
        } catch (RefusedException | LockedException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(TaskRunner.class).error("The run could not start or end", e);
            Run run = session.caller().unrecorded();
            run.tell(new Notice(Notice.Level.ERROR, "", Failures.describe(e)));
            outcome = run.outcome();
        }
        return report(task, outcome);
    }

    /** For a night that was turned away. A home that does not exist is not made for the sake of saying so. */
    void reportTurnedAway(Task task, ExitCode exitCode, String why) {
        Notice notice = Notice.of(Notice.Level.ERROR, "nightly.turned_away", why.replace('\n', ' '));
        Outcome outcome =
                new Outcome(0, session.today(), Map.of(), List.of(notice), Map.of(notice.level(), 1L), List.of());
        Optional<Path> summary =
                Files.isDirectory(session.home().root()) ? writeMonitoring(task, exitCode, outcome) : Optional.empty();
        new AttentionCommand(session).run(exitCode, notice.text(session.language()), summary);
    }

    int report(Task task, Outcome outcome) {
        Terminal terminal = session.terminal();
        ExitCode exitCode = outcome.exitCode();
        if (outcome.runId() != 0) {
            boolean idle = exitCode == ExitCode.DONE
                    && outcome.counts().isEmpty()
                    && outcome.files().isEmpty();
            String ending = terminal.text(idle ? "cli.ending.idle" : "cli.ending." + exitCode.code());
            terminal.say("cli.run", task.command(), outcome.runId(), outcome.today(), ending);
            terminal.summarize(outcome);
            if (exitCode == ExitCode.HELD && task.command() != Task.Command.DOCUMENTS) {
                terminal.say("cli.see_holds", session.commandLine("holds"));
            } else if (exitCode == ExitCode.FAILED) {
                terminal.say("cli.see_rerun", session.commandLine("rerun " + outcome.runId()));
            }
        }
        Optional<Path> summary = writeMonitoring(task, exitCode, outcome);
        if (task.command() == Task.Command.NIGHTLY && outcome.needsAttention()) {
            String text = String.join(
                    "\n",
                    outcome.notices().stream()
                            .map(notice -> notice.text(session.language()))
                            .toList());
            new AttentionCommand(session)
                    .run(exitCode, text.isEmpty() ? terminal.text("cli.ending." + exitCode.code()) : text, summary);
        }
        return exitCode.number();
    }

    private Optional<Path> writeMonitoring(Task task, ExitCode exitCode, Outcome outcome) {
        try {
            return Optional.of(new Monitoring(
                            task.command(),
                            exitCode,
                            outcome,
                            startedAt,
                            session.clock().instant())
                    .writeTo(session.home()));
        } catch (UncheckedIOException e) {
            session.terminal().tell(new Notice(Notice.Level.WARNING, "out/monitoring", Failures.describe(e)));
            return Optional.empty();
        }
    }
}
