package kenshin.store;

import java.sql.Connection;
import java.sql.SQLException;

/** Stands at both ends of a thread's transactions, and refuses one by throwing. */
public interface Fence {
    void atBegin(Connection connection) throws SQLException;

    /** Runs inside the transaction. */
    void beforeCommit();
}
