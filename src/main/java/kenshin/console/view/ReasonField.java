package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.store.Audit;
import org.apiguardian.api.API;

/** The reason that a form gives for the audit trail. */
@API(status = INTERNAL)
public final class ReasonField {
    /** The forms say so too. */
    private static final int MAX_CHARS = 200;

    private ReasonField() {}

    public static String require(String typed) {
        if (Message.withoutControls(typed).isBlank() || typed.length() > MAX_CHARS) {
            throw new RefusedException("console.reason_needed", MAX_CHARS);
        }
        return Audit.requireReason(typed);
    }
}
