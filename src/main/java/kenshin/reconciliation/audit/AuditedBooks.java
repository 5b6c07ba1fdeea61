package kenshin.reconciliation.audit;

import java.util.function.Consumer;
import kenshin.intake.PriceStore;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Row;

/** What the checks read. They go to the tables themselves, and share no query or rule with the code that fills them. */
record AuditedBooks(Database database, PriceStore prices, Home home) {
    /** A long read in bounded memory. The action may run queries of its own, but no other scan. */
    void scan(String sql, Consumer<Row> action, Object... parameters) {
        database.unbuffered(() -> database.forEach(sql, action, parameters));
    }
}
