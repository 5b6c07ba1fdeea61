package kenshin.tariff;

import kenshin.core.Message;

/**
 * A price that is missing or looks wrong.
 *
 * @param key the retailer's id, a rate row's first month, or {@code scheme/month} for a unit; empty if there is no row
 */
public record PriceWarning(Source source, String key, Message message) {
    /** The kind of file to look in. */
    public enum Source {
        TARIFF,
        FUEL_PRICES,
        FUEL_UNITS,
        LEVY,
        SUBSIDY
    }
}
