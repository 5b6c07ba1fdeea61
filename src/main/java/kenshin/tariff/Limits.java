package kenshin.tariff;

import java.math.BigDecimal;
import kenshin.core.Yen;

/** What a bill may reach before a person must look at it. */
public record Limits(Yen maxTotal, BigDecimal maxUsageRatio) {
    public static final Limits DEFAULT = new Limits(Yen.of(200_000), BigDecimal.valueOf(3));
}
