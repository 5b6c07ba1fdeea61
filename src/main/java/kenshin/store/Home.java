package kenshin.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import org.apiguardian.api.API;

/** The folder that holds the embedded database, everything that is written, and the logs. */
public record Home(Path root) {
    public Home {
        root = root.toAbsolutePath().normalize();
    }

    public Path database() {
        return root.resolve("kenshin.mv.db");
    }

    /** Who may log in to the console. */
    @API(status = INTERNAL)
    public Path users() {
        return root.resolve("users");
    }

    public Path invoices() {
        return root.resolve("out/invoices");
    }

    public Path debit() {
        return root.resolve("out/debit");
    }

    /** Bank files that must never be sent. */
    @API(status = INTERNAL)
    public Path withdrawn() {
        return debit().resolve("withdrawn");
    }

    @API(status = INTERNAL)
    public Path refund() {
        return root.resolve("out/refund");
    }

    public Path reports() {
        return root.resolve("out/reports");
    }

    public Path monitoring() {
        return root.resolve("out/monitoring");
    }

    public Path logs() {
        return root.resolve("logs");
    }
}
