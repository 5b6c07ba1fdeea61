package kenshin.reconciliation;

import java.util.function.Consumer;
import kenshin.store.Database;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Long reads of the database, each from end to end in bounded memory. */
@Component
final class Scans {

    private final Database database;

    Scans(Database database) {
        this.database = database;
    }

    /** The action may run queries of its own, but no other scan. */
    void forEach(String sql, Consumer<Row> action, @Nullable Object... parameters) {
        database.unbuffered(() -> database.forEach(sql, action, parameters));
    }
}
