package kenshin.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import kenshin.console.view.TariffNames;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Approvals;
import kenshin.store.HomeMode;
import kenshin.store.LockedException;
import kenshin.store.Storage;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The console's hold on the data. Only one process can have the embedded file open, so it is opened on demand and let
 * go when it has been idle, or as soon as another process wants it. A server's workspace is simply kept.
 */
@API(status = INTERNAL)
@Component
public final class DatabaseAccess implements AutoCloseable {
    private static final Duration IDLE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** Long enough for a process that is waiting to try again, and get the file. */
    private static final Duration STAY_AWAY = Duration.ofMillis(600);

    /** A page sits out a short command rather than say that the data is busy. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Storage storage;
    private final Clock clock;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    private @Nullable Tenancy current;
    private long lastUsedAt = System.nanoTime();
    private long awayUntil = lastUsedAt;

    private static final class Tenancy {
        final Workspace workspace;
        final boolean writes;
        int readers;
        boolean ending;

        Tenancy(Workspace workspace, boolean writes) {
            this.workspace = workspace;
            this.writes = writes;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    DatabaseAccess(Console.Settings settings) {
        this.storage = settings.storage();
        this.clock = settings.clock();
        try {
            // Shows a wrong database at once, and gets a creation or upgrade, which keeps the run lock, out of the way.
            Workspace.toReadIfFree(storage, clock).close();
        } catch (LockedException e) {
            LoggerFactory.getLogger(DatabaseAccess.class).debug("A run is at work, and sees to the schema itself", e);
        }
        if (isEmbedded()) {
            watch.scheduleWithFixedDelay(this::letGoIfDue, 0, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Nothing that the reader returns may need the workspace later. */
    public <T> T read(Function<Workspace, T> reader) {
        Tenancy tenancy = enter();
        try {
            // The layout's banner: a page that reads nothing shows no figures, and need not wait for the data.
            RequestAttributes page = RequestContextHolder.getRequestAttributes();
            if (page != null) {
                new TariffNames(tenancy.workspace.get(PriceStore.class).tariffs()).keepFor(page);
                page.setAttribute(
                        "trial", tenancy.workspace.get(HomeMode.class).isTrial(), RequestAttributes.SCOPE_REQUEST);
                page.setAttribute(
                        "approvalsWaiting",
                        tenancy.workspace.get(Approvals.class).countWaiting(),
                        RequestAttributes.SCOPE_REQUEST);
            }
            return reader.apply(tenancy.workspace);
        } finally {
            leave(tenancy);
        }
    }

    /** Under the run lock. Pages read the embedded file through the same workspace meanwhile. */
    public <T> T write(Caller caller, String command, Function<Workspace, T> writer) {
        Workspace workspace = openToWrite(caller, command);
        if (!isEmbedded()) {
            try (workspace) {
                return writer.apply(workspace);
            }
        }
        synchronized (this) {
            end();
            current = new Tenancy(workspace, true);
            awayUntil = System.nanoTime();
            notifyAll();
        }
        try {
            return writer.apply(workspace);
        } finally {
            end();
        }
    }

    /** A long read calls this as it goes, so that it never keeps a night waiting. */
    public synchronized void giveWayIfWanted() {
        if (current != null && current.ending) {
            throw new BusyException("");
        }
    }

    @Override
    public void close() {
        // Never shutdownNow: interrupting H2 in its file I/O can corrupt the file.
        watch.shutdown();
        synchronized (this) {
            if (current != null && !current.writes) {
                end();
            }
        }
    }

    private Workspace openToWrite(Caller caller, String command) {

        try {
            return Workspace.toWrite(storage, clock, caller.asHolder(command, clock));
        } catch (LockedException e) {
            throw new BusyException(e.holder());
        }
    }

    private synchronized Tenancy enter() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        String holder = "";
        do {
            if (current == null && System.nanoTime() - awayUntil >= 0) {
                try {
                    // Clears an old knock; a process that is still waiting will knock again.
                    storage.isWanted();
                    current = new Tenancy(Workspace.toReadIfFree(storage, clock), false);
                } catch (LockedException e) {
                    holder = e.holder();
                }
            }
            if (current != null && !current.ending) {
                current.readers++;
                return current;
            }
            pause();
        } while (System.nanoTime() - deadline < 0);
        throw new BusyException(holder);
    }

    private synchronized void leave(Tenancy tenancy) {
        tenancy.readers--;
        lastUsedAt = System.nanoTime();
        notifyAll();
    }

    private synchronized void letGoIfDue() {
        Tenancy tenancy = current;
        try {
            if (tenancy == null || tenancy.writes) {
                return;
            }
            if (storage.isWanted()) {
                end();
                awayUntil = System.nanoTime() + STAY_AWAY.toNanos();
            } else if (tenancy.readers == 0 && System.nanoTime() - lastUsedAt > IDLE.toNanos()) {
                end();
            }
        } catch (RuntimeException e) {
            // Thrown on, it would end the watch for good.
            LoggerFactory.getLogger(DatabaseAccess.class).error("Could not let go of the database", e);
        }
    }

    /** Lets the pages that are reading finish, and no more start. */
    private synchronized void end() {
        Tenancy tenancy = current;
        if (tenancy == null) {
            return;
        }
        tenancy.ending = true;
        while (tenancy.readers > 0) {
            pause();
        }
        if (tenancy.equals(current)) {
            current = null;
            tenancy.workspace.close();
        }
    }

    @SuppressWarnings("WaitNotInLoop")
    private synchronized void pause() {
        try {
            wait(PAUSE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The console is stopping", e);
        }
    }

    private boolean isEmbedded() {
        return storage.server() == null;
    }
}
