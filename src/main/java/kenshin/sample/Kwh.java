package kenshin.sample;

import java.math.BigDecimal;
import kenshin.core.HalfHours;

/** Watt-hours as files give them. */
final class Kwh {
    private Kwh() {}

    /** Two decimals, or three if they are needed; empty if the value is missing. */
    static String text(int wattHours) {
        if (wattHours == HalfHours.MISSING) {
            return "";
        }
        return (wattHours % 10 == 0 ? BigDecimal.valueOf(wattHours / 10, 2) : BigDecimal.valueOf(wattHours, 3))
                .toString();
    }

    /** The known half hours' sum, rounded to 1 kWh. */
    static long total(HalfHours wattHours) {
        long sum = 0;
        for (int index = 0; index < wattHours.size(); index++) {
            sum += Math.max(0, wattHours.get(index));
        }
        return (sum + 500) / 1000;
    }
}
