package kenshin.cli;

import kenshin.core.RefusedException;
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
    private final Alerts alerts;

    TaskRunner(Session session) {
        this.session = session;
        this.alerts = new Alerts(session);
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

    /** For a night that was turned away. */
    void reportTurnedAway(Task task, ExitCode exitCode, String why) {
        Notice notice = Notice.of(Notice.Level.ERROR, "nightly.turned_away", why.replace('\n', ' '));
        alerts.stopped(task.command().code(), exitCode, notice);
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
        alerts.ended(task.command().code(), exitCode, outcome, task.command() == Task.Command.NIGHTLY);
        return exitCode.number();
    }
}
