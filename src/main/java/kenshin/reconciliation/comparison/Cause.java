package kenshin.reconciliation.comparison;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Coded;
import kenshin.core.Message;
import org.apiguardian.api.API;

/** Why two systems bill one period differently. The codes appear in the report. */
@API(status = INTERNAL)
public enum Cause implements Coded {
    USAGE,
    PRORATION,
    BLOCK,
    FUEL_UNIT,
    LEVY,
    SUBSIDY,
    DISCOUNT,
    ROUNDING,
    UNEXPLAINED;

    public Message label() {
        return Message.of("comparison.cause." + code());
    }
}
