package kenshin.intake;

import kenshin.core.Coded;

/** What an input file holds. */
public enum InputKind implements Coded {
    TARIFF,
    FUEL_PRICES,
    FUEL_UNITS,
    LEVY,
    SUBSIDY,
    HOLIDAYS,
    SPOT,
    CONTRACTS,
    READINGS,
    HALF_HOURS,
    GRID_USAGE,
    CHARGES,
    BANK_RESULT,
    PAYMENTS,
    /** Not a file: the source of a reading that an operator estimated. */
    ESTIMATE;

    boolean setsPrices() {
        return compareTo(SPOT) <= 0;
    }

    /** A posting never changes, so of two rows with one key it is the first that counts. */
    boolean isPosted() {
        return this == CHARGES || this == PAYMENTS;
    }

    /** Master data says how things stand, so going back to an earlier content of a file is a change. */
    boolean isMasterData() {
        return setsPrices() || this == CONTRACTS;
    }
}
