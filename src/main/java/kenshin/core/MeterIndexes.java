package kenshin.core;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/** What a meter showed (指示数) at the two ends of a period, and its multiplier (乗率). They are printed, and price nothing. */
@API(status = API.Status.INTERNAL)
public record MeterIndexes(BigDecimal previous, BigDecimal current, BigDecimal multiplier) {
    public static MeterIndexes unpack(String packed) {
        String[] figures = packed.split(" ", -1);
        return new MeterIndexes(new BigDecimal(figures[0]), new BigDecimal(figures[1]), new BigDecimal(figures[2]));
    }

    public String pack() {
        return previous.toPlainString() + " " + current.toPlainString() + " " + multiplier.toPlainString();
    }
}
