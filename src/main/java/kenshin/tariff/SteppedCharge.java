package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A basic charge in steps of kVA or kW, of which the first that reaches the size applies. */
@API(status = INTERNAL)
public record SteppedCharge(ContractSize.Unit unit, List<Step> steps, boolean halfAtZeroUse) implements StandingCharge {
    public SteppedCharge {
        steps = List.copyOf(steps);
    }

    /** {@code amount} covers the first {@code includes} units, and each further one costs {@code perUnit}. */
    public record Step(int upTo, BigDecimal amount, int includes, BigDecimal perUnit) {}

    @Override
    public Optional<Monthly> monthly(@Nullable ContractSize size) {
        if (size == null || size.unit() != unit) {
            return Optional.empty();
        }
        int units = size.rounded().value().intValue();
        return steps.stream()
                .filter(step -> units >= 1 && units <= step.upTo())
                .findFirst()
                .map(step -> new Monthly(
                        step.amount(), step.perUnit(), BigDecimal.valueOf(Math.max(0, units - step.includes()))));
    }

    @Override
    public String sizesOffered() {
        return "1-" + steps.get(steps.size() - 1).upTo() + unit.symbol();
    }
}
