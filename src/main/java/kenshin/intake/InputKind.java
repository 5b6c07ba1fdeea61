package kenshin.intake;

import kenshin.core.Coded;
import kenshin.formats.csv.MonthlyFile;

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
    ESTIMATE,
    ADJUSTMENTS,
    READING_DATES,
    TAX,
    OPENING_ITEMS,
    OPENING_HISTORY,
    STORE_RESULTS,
    /** A Zengin 01 or 03 file, which its first bytes tell from a result. */
    BANK_TRANSFERS,
    BANK_LIST,
    WHEELING,
    MESSAGES;

    boolean setsPrices() {
        return compareTo(SPOT) <= 0 || isRateTable();
    }

    /** It appears on invoices, and no amount depends on it. */
    boolean isOnlyPrinted() {
        return this == WHEELING || this == MESSAGES;
    }

    /** The small tables that {@link RateTables} holds. */
    boolean isRateTable() {
        return switch (this) {
            case FUEL_PRICES, FUEL_UNITS, LEVY, SUBSIDY, ADJUSTMENTS, READING_DATES, TAX -> true;
            default -> false;
        };
    }

    /** For a kind that gives a figure by the month. */
    MonthlyFile monthlyFile() {
        return MonthlyFile.valueOf(name());
    }

    /** A posting never changes, so of two rows with one key it is the first that counts. */
    boolean isPosted() {
        return this == CHARGES || this == PAYMENTS || this == OPENING_ITEMS || this == STORE_RESULTS;
    }

    /** Master data says how things stand, so going back to an earlier content of a file is a change. */
    boolean isMasterData() {
        return setsPrices() || isOnlyPrinted() || this == CONTRACTS || this == OPENING_HISTORY || this == BANK_LIST;
    }
}
