package kenshin.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.status.StatusListener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/** Keeps the frameworks' logs off the terminal: nowhere at first, then in one file a day in the home. */
public final class Logs extends ContextAwareBase implements Configurator {
    private static final String PATTERN =
            "%d{HH:mm:ss.SSS, Asia/Tokyo} %-5level [%thread] %logger{0} %replace(%msg%n%ex){'" + Failures.ACCOUNT_NUMBER
                    + "', '*******'}%nopex";

    /** Why the log is not being written. Like the log itself, it belongs to the whole process. */
    private static final AtomicReference<@Nullable Notice> TROUBLE = new AtomicReference<>();

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    static Path fileIn(Home home, Clock clock) {
        return home.logs().resolve(LocalDate.now(clock) + ".log");
    }

    /** Warns if the log could not be opened, or has lost lines. */
    @API(status = INTERNAL)
    public static void report(Run run) {
        Optional.ofNullable(TROUBLE.get()).ifPresent(run::tell);
    }

    /** A log that cannot be written stops nothing: see {@link #report}. */
    public static void startIn(Home home, Clock clock) {
        SafeFiles.createFolder(home.root());
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        context.reset();
        Path path = fileIn(home, clock);
        TROUBLE.set(null);
        if (!SideFiles.attempt(TROUBLE::set, path, () -> SafeFiles.createFolder(home.logs()))) {
            return;
        }
        context.getStatusManager().add((StatusListener) status -> {
            if (status.getThrowable() instanceof IOException failure) {
                TROUBLE.compareAndSet(null, SideFiles.warning(path, failure));
            }
        });
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern(PATTERN);
        encoder.setCharset(UTF_8);
        encoder.start();
        FileAppender<ILoggingEvent> file = new FileAppender<>();
        file.setContext(context);
        file.setFile(path.toString());
        file.setEncoder(encoder);
        file.start();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.WARN);
        root.addAppender(file);
        context.getLogger("org.springframework.batch").setLevel(Level.INFO);
    }
}
