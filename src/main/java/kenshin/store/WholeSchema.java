package kenshin.store;

import java.sql.SQLException;
import kenshin.core.Message;
import org.h2.api.DatabaseEventListener;

/**
 * Stops a damaged file from opening. Left alone, H2 skips a table or a unique key that it cannot load, and carries on
 * without it. Public only because H2 makes it by name.
 */
public final class WholeSchema implements DatabaseEventListener {
    /** Once the file is open, H2 ignores what this throws. */
    @Override
    public void exceptionThrown(SQLException failure, String sql) {
        ExplainedFailure damaged = new ExplainedFailure(Message.of("store.damaged"));
        damaged.addSuppressed(failure);
        throw damaged;
    }
}
