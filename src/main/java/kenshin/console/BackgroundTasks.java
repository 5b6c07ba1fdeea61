package kenshin.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.nightly.Caller;
import kenshin.nightly.Monitoring;
import kenshin.nightly.Operations;
import kenshin.nightly.Task;
import kenshin.nightly.Workspace;
import kenshin.store.Outcome;
import org.apiguardian.api.API;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Does long work on a thread of its own, one piece at a time, so that closing the browser stops nothing. */
@API(status = INTERNAL)
@Component
public final class BackgroundTasks {
    private static final int REMEMBERED = 20;

    private final DatabaseAccess data;
    private final Console.Settings settings;
    private final Deque<BackgroundTask> recent = new ArrayDeque<>();

    BackgroundTasks(DatabaseAccess data, Console.Settings settings) {
        this.data = data;
        this.settings = settings;
    }

    public BackgroundTask perform(Caller caller, Task task) {
        return run(
                caller,
                task,
                (workspace, following) -> workspace.get(Operations.class).perform(following, task));
    }

    /** A run under the lock. Like one from the command line, it leaves its summary for monitoring. */
    public BackgroundTask run(Caller caller, Task task, BiFunction<Workspace, Caller, Outcome> operation) {
        String command = task.command().code();
        return start(caller, Message.of("console.command." + command), following -> {
            Instant startedAt = settings.clock().instant();
            Outcome outcome = data.write(following, command, workspace -> operation.apply(workspace, following));
            new Monitoring(task.command(), outcome, startedAt, settings.clock().instant())
                    .writeTo(settings.storage().home(), following.progress()::notice);
            return outcome;
        });
    }

    /** The body is given a caller whose progress the work's page shows. */
    public synchronized BackgroundTask start(Caller caller, Message title, Function<Caller, Outcome> body) {
        running().ifPresent(other -> {
            throw new RefusedException("console.work.other", other.title().in(caller.language()));
        });
        BackgroundTask work = new BackgroundTask(title);
        recent.addFirst(work);
        if (recent.size() > REMEMBERED) {
            recent.removeLast();
        }
        Caller following = caller.followedBy(work);
        Thread thread = new Thread(() -> carryOut(work, () -> body.apply(following)), "console-work");
        thread.setDaemon(true);
        thread.start();
        return work;
    }

    public synchronized Optional<BackgroundTask.State> find(String id) {
        return recent.stream()
                .map(BackgroundTask::state)
                .filter(work -> work.id().equals(id))
                .findFirst();
    }

    public synchronized Optional<BackgroundTask.State> running() {
        return recent.stream()
                .limit(1)
                .map(BackgroundTask::state)
                .filter(BackgroundTask.State::running)
                .findFirst();
    }

    private static void carryOut(BackgroundTask work, Supplier<Outcome> body) {
        try {
            work.finish(body.get());
        } catch (RefusedException | BusyException e) {
            work.fail(e);
        } catch (RuntimeException | Error e) {
            LoggerFactory.getLogger(BackgroundTasks.class).error("Work that the console started failed", e);
            work.fail(new IllegalStateException(e));
        }
    }
}
