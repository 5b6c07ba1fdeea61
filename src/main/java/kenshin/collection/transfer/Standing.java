package kenshin.collection.transfer;

import kenshin.core.Coded;
import org.apiguardian.api.API;

/** Where the money of a bank's line is in the books. */
@API(status = API.Status.INTERNAL)
public enum Standing implements Coded {
    /** It is credited to members. */
    MATCHED,
    /** It is in the account {@code suspense}, and waits for a clerk. */
    SUSPENSE,
    /** It waits for a clerk outside the ledger, which may have the money already. */
    DOUBTED,
    /** It is no new payment of a member, and posts nothing. */
    ASIDE;

    public boolean waits() {
        return this == SUSPENSE || this == DOUBTED;
    }
}
