package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The part of a bill that is due whatever the usage. */
public sealed interface StandingCharge permits BasicCharge, MinimumCharge, SteppedCharge {
    /** A whole month's charge for a contract of that size, or nothing if the plan does not offer the size. */
    Optional<Monthly> monthly(@Nullable ContractSize size);

    /** The sizes on offer, for a message: {@code 30A, 40A, 1-49kVA}. Empty where the plan takes no size. */
    String sizesOffered();

    /** Whether a period without usage pays half. */
    @API(status = INTERNAL)
    default boolean halfAtZeroUse() {
        return false;
    }

    /** A month's charge with its working: {@code fixed + unitPrice × units}. */
    record Monthly(BigDecimal fixed, BigDecimal unitPrice, BigDecimal units) {
        static Monthly flat(BigDecimal amount) {
            return new Monthly(amount, BigDecimal.ZERO, BigDecimal.ZERO);
        }

        public BigDecimal amount() {
            return fixed.add(unitPrice.multiply(units));
        }
    }
}
