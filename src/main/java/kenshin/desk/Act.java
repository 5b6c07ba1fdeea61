package kenshin.desk;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import kenshin.core.RefusedException;
import kenshin.nightly.Workspace;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** One thing that an operator asks for, with its arguments. The {@link Desk} previews it or carries it out. */
@API(status = INTERNAL)
public interface Act {
    /**
     * Makes every check and tells the run its working, but stores nothing: a preview runs this without the lock. It
     * throws a {@link RefusedException} if the act cannot be done, and gives no changes if it has been done already.
     *
     * @param reason for the entries that it posts; empty in a preview
     */
    List<Change> plan(Workspace workspace, Run run, String reason);

    /** Work on files that follows the commit, and is done even if the act had been. It must be harmless to repeat. */
    default void followUp(Workspace workspace, Run run) {}

    /** Whether its plan says why it changes nothing, since that need not mean that it has been done. */
    default boolean explainsNoChange() {
        return false;
    }

    /** Whether it is refused on a business date in a closed month. */
    default boolean needsAnOpenMonth() {
        return true;
    }
}
