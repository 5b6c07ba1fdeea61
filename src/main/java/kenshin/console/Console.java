package kenshin.console;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.net.InetAddress;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import kenshin.core.Language;
import kenshin.core.RefusedException;
import kenshin.store.Logs;
import kenshin.store.Storage;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.AbstractEnvironment;

/** The operator's console: a web server in front of the operations that the command line calls. */
public final class Console implements AutoCloseable {
    private static final long BYTES_PER_MB = 1L << 20;
    private static final long ROOM_FOR_FIELDS = 1L << 14;

    private final Settings settings;
    private final ConfigurableApplicationContext context;

    /**
     * How to serve.
     *
     * @param today the business date, which moves on while the console stays up
     * @param port 0 for any that is free
     * @param input the folder that uploads join; null turns them off
     * @param font for PDFs; null for the best that is installed
     */
    public record Settings(
            Storage storage,
            Clock clock,
            Supplier<LocalDate> today,
            Language language,
            InetAddress address,
            int port,
            @Nullable Path input,
            int uploadLimitMb,
            @Nullable String font) {

        long maxUploadBytes() {
            return uploadLimitMb * BYTES_PER_MB;
        }

        @API(status = INTERNAL)
        public long maxBodyBytes() {
            return maxUploadBytes() + ROOM_FOR_FIELDS;
        }

        @API(status = INTERNAL)
        public Path requireInput() {
            if (input == null) {
                throw new RefusedException("console.no_input");
            }
            return input;
        }
    }

    private Console(Settings settings, ConfigurableApplicationContext context) {
        this.settings = settings;
        this.context = context;
    }

    /** Returns once it is listening. */
    public static Console start(Settings settings) {
        Logs.startIn(settings.storage().home(), settings.clock());
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SpringApplication application = new SpringApplication(WebApplication.class);
        application.setWebApplicationType(WebApplicationType.SERVLET);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setRegisterShutdownHook(false);
        // No variable and no application.properties may change where, or how safely, it listens.
        application.setListeners(List.of());
        application.setEnvironment(new AbstractEnvironment() {});
        application.setDefaultProperties(WebApplication.properties(settings));
        application.addInitializers(starting -> starting.getBeanFactory().registerSingleton("settings", settings));
        try {
            return new Console(settings, application.run());
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SocketException) {
                    throw new RefusedException(
                            "console.cannot_listen",
                            settings.address().getHostAddress(),
                            settings.port(),
                            String.valueOf(cause.getMessage()));
                } else if (cause instanceof RefusedException refused) {
                    throw refused;
                }
            }
            throw e;
        }
    }

    public URI address() {
        InetAddress bound = settings.address();
        String host = bound.isAnyLocalAddress() ? "localhost" : bound.getHostAddress();
        int port = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/");
    }

    <T> T get(Class<T> component) {
        return context.getBean(component);
    }

    @Override
    public void close() {
        context.close();
    }
}
