package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Coded;
import org.apiguardian.api.API;

/** The kinds of act for which a home can ask for a second person. */
@API(status = INTERNAL)
public enum Sensitive implements Coded {
    REFUND,
    WRITE_OFF,
    ACCOUNT_CHANGE
}
