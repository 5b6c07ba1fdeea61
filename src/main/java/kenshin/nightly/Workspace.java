package kenshin.nightly;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Logs;
import kenshin.store.SafeFiles;
import kenshin.store.Storage;
import kenshin.workers.Leases;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/** An open database, and the Spring application of the components that work on it. */
public final class Workspace implements AutoCloseable {

    private final Database database;
    private final GenericApplicationContext context = new GenericApplicationContext();
    private @Nullable Path temporary;

    /** Nothing is auto-configured: the lock must be held, and the schema current, before any bean exists. */
    private Workspace(Database database, Home home, Clock clock) {
        this.database = database;
        try {
            for (Class<?> component : Components.ALL) {
                RootBeanDefinition definition = new RootBeanDefinition(component);
                definition.setAutowireMode(RootBeanDefinition.AUTOWIRE_CONSTRUCTOR);
                definition.setLazyInit(true);
                context.registerBeanDefinition(component.getName(), definition);
            }
            context.getBeanFactory().registerSingleton("database", database);
            context.getBeanFactory().registerSingleton("home", home);
            context.getBeanFactory().registerSingleton("clock", clock);
            context.registerBean(
                    JobRepository.class, () -> get(Batch.class).repository(), bean -> bean.setLazyInit(true));
            context.registerBean(JobOperator.class, () -> get(Batch.class).operator(), bean -> bean.setLazyInit(true));
            context.getDefaultListableBeanFactory().setDependencyComparator(AnnotationAwareOrderComparator.INSTANCE);
            context.refresh();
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
