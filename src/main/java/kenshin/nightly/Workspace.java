package kenshin.nightly;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Logs;
import kenshin.store.SafeFiles;
import kenshin.store.Storage;
import kenshin.workers.Leases;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.util.ClassUtils;

/** An open database, and the Spring application of the components that work on it. */
public final class Workspace implements AutoCloseable {
    /**
     * Nothing is auto-configured: the lock must be held, and the schema current, before any bean exists. They are
     * found once, since the console opens a workspace again whenever a run has had the embedded database.
     */
    private static final Class<?>[] COMPONENTS = Stream.of(
                    "store",
                    "workers",
                    "intake",
                    "ledger",
                    "billing",
                    "collection",
                    "reconciliation",
                    "documents",
                    "nightly",
                    "desk")
            .flatMap(name -> new ClassPathScanningCandidateComponentProvider(true)
                    .findCandidateComponents("kenshin." + name).stream())
            .map(found -> ClassUtils.resolveClassName(requireNonNull(found.getBeanClassName()), null))
            .toArray(Class<?>[]::new);

    private final Database database;
    private final ConfigurableApplicationContext context;
    private @Nullable Path temporary;

    private Workspace(Database database, Home home, Clock clock) {
        this.database = database;
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SpringApplication application = new SpringApplication(COMPONENTS);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setLazyInitialization(true);
        application.setRegisterShutdownHook(false);
        // Without its listeners Boot reads no application.properties from the folder that a user happens to be in.
        application.setListeners(List.of());
        application.addInitializers(starting -> {
            starting.getBeanFactory().registerSingleton("database", database);
            starting.getBeanFactory().registerSingleton("home", home);
            starting.getBeanFactory().registerSingleton("clock", clock);
        });
        try {
            this.context = application.run();
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Holds the run lock until it is closed, and first marks whatever a dead process left running as killed. */
    public static Workspace toWrite(Storage storage, Clock clock, String holder) {
        Logs.startIn(storage.home(), clock);
        Workspace workspace = new Workspace(storage.openToWrite(holder), storage.home(), clock);
        try {
            workspace.get(Leases.class).revokeAll();
            workspace.get(Runs.class).recover();
            return workspace;
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }

    public static Workspace toRead(Storage storage, Clock clock) {
        if (Files.isDirectory(storage.home().root())) {
            Logs.startIn(storage.home(), clock);
        }
        return new Workspace(storage.openToRead(), storage.home(), clock);
    }

    /**
     * Empty books in a temporary folder, which goes when they are closed.
     *
     * @param outputs where a report is to go; null if none is to be kept
     */
    @API(status = INTERNAL)
    public static Workspace throwaway(@Nullable Home outputs, Clock clock) {
        Path folder = Uncheck.get(() -> Files.createTempDirectory("kenshin-check-"));
        try {
            Storage storage = new Storage(new Home(folder), null);
            Workspace workspace =
                    new Workspace(storage.openToWrite("check"), outputs == null ? storage.home() : outputs, clock);
            workspace.temporary = folder;
            return workspace;
        } catch (RuntimeException e) {
            SafeFiles.deleteFolder(folder);
            throw e;
        }
    }

    /** For a worker: it writes, under the lock of whichever manager gives it work. */
    public static Workspace toAssist(Storage storage, Clock clock) {
        Logs.startIn(storage.home(), clock);
        return new Workspace(storage.openAsItIs(), storage.home(), clock);
    }

    /** See {@link Storage#openIfFree}. */
    public static Workspace toReadIfFree(Storage storage, Clock clock) {
        Logs.startIn(storage.home(), clock);
        return new Workspace(storage.openIfFree(), storage.home(), clock);
    }

    /** Leaves the log where it is, as this home will not outlive the call. */
    static Workspace scratch(Storage storage, Clock clock) {
        return new Workspace(storage.openToWrite("check"), storage.home(), clock);
    }

    public <T> T get(Class<T> component) {
        return context.getBean(component);
    }

    @Override
    public void close() {
        try (database) {
            context.close();
        } finally {
            if (temporary != null) {
                SafeFiles.deleteFolder(temporary);
            }
        }
    }
}
