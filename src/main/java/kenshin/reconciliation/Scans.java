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
        if (database.isOnServer()) {
            database.forEach(sql, action, parameters);
            return;
        }
        // H2 would first copy the whole result to a temporary file.
        database.inTransaction(() -> {
            database.update("set lazy_query_execution true");
            try {
                database.forEach(sql, action, parameters);
            } finally {
                database.update("set lazy_query_execution false");
            }
        });
    }
}
