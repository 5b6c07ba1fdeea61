package kenshin.tariff;

import java.math.BigDecimal;
import java.util.Optional;
import kenshin.core.Message;
import org.jspecify.annotations.Nullable;

/** Follows one price through its successive values, looking for a digit too many or too few. */
public final class PriceWatch {
    /** A slipped digit is a factor of 10. The steepest real change that we know, 1.43 to 0.33, is one of 4.3. */
    private static final BigDecimal JUMP = BigDecimal.valueOf(5);

    private final BigDecimal lowest;
    private final BigDecimal highest;
    private @Nullable BigDecimal previous;
    private @Nullable BigDecimal trusted;

    /** Takes the range outside which a value is suspect whatever came before it. */
    public PriceWatch(String lowest, String highest) {
        this.lowest = new BigDecimal(lowest);
        this.highest = new BigDecimal(highest);
    }

    /** Takes the next value. Zero is never a slip of a digit, and passes. */
    public Optional<Message> next(String name, BigDecimal value) {
        if (value.signum() == 0) {
            return Optional.empty();
        }
        if (value.compareTo(lowest) < 0 || value.compareTo(highest) > 0) {
            return Optional.of(Message.of("tariff.implausible", name, value, lowest, highest));
        }
        BigDecimal before = previous;
        previous = value;
        // Coming back from a slip to the last trusted value is not a second slip.
        if (before != null && trusted != null && jumps(before, value) && jumps(trusted, value)) {
            return Optional.of(Message.of("tariff.jump", name, value, before));
        }
        trusted = value;
        return Optional.empty();
    }

    private static boolean jumps(BigDecimal one, BigDecimal other) {
        return one.max(other).compareTo(one.min(other).multiply(JUMP)) >= 0;
    }
}
