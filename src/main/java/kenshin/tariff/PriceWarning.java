package kenshin.tariff;

import kenshin.core.Message;

/**
 * A price that is missing or looks wrong.
 *
 * @param key the retailer's id, a rate row's first month, or that month after its scheme, adjustment, area or district, as
 *     in {@code scheme/month}; empty if there is no row
 */
public record PriceWarning(Source source, String key, Message message) {
    /** The kind of file to look in. */
    public enum Source {
        TARIFF,
        FUEL_PRICES,
        FUEL_UNITS,
        LEVY,
        SUBSIDY,
        ADJUSTMENTS,
        READING_DATES,
        TAX
    }
}
