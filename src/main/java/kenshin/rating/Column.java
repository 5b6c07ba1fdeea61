package kenshin.rating;

import kenshin.core.Coded;

/** The groups into which a bill's lines are summed for exports and accounts. */
public enum Column implements Coded {
    BASIC,
    ENERGY,
    MARKET,
    SURCHARGE,
    FUEL,
    SUBSIDY,
    OTHER,
    LEVY
}
