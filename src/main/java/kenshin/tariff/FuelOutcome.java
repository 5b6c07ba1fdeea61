package kenshin.tariff;

import kenshin.core.Message;

/** A scheme's fuel unit for one billing month, or why there is none. */
public sealed interface FuelOutcome permits FuelUnit, FuelOutcome.Unavailable {
    /** No bill may use this month's unit; no other month ever stands in. */
    record Unavailable(Cause cause, Message message) implements FuelOutcome {}

    /** Why a unit cannot be used. */
    enum Cause {
        /** It can be neither computed nor found among the published ones. */
        MISSING,
        /** The published unit is not the one that the prices give. */
        DISAGREES
    }
}
