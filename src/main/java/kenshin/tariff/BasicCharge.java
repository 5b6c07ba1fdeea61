package kenshin.tariff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A charge by the contract's size (基本料金). With no price for any size it is {@code amount} for everyone.
 *
 * @param amount the fixed part for a size in kVA or kW, which covers the first {@code includes} of them
 * @param maxSize the most kVA or kW on offer
 */
public record BasicCharge(
        @Nullable BigDecimal per10Amperes,
        Map<Integer, BigDecimal> byAmpere,
        BigDecimal amount,
        int includes,
        @Nullable BigDecimal perKva,
        @Nullable BigDecimal perKw,
        int maxSize,
        boolean halfAtZeroUse)
        implements StandingCharge {
    /** Low-voltage supply is, as a rule, under 50 kVA or kW. */
    public static final int USUAL_MAX_SIZE = 49;

    private static final List<Integer> USUAL_AMPERES = List.of(10, 15, 20, 30, 40, 50, 60);

    public BasicCharge {
        byAmpere = Map.copyOf(byAmpere);
    }

    @Override
    public Optional<Monthly> monthly(@Nullable ContractSize size) {
        if (per10Amperes == null && byAmpere.isEmpty() && perKva == null && perKw == null) {
            return Optional.of(Monthly.flat(amount));
        }
        if (size == null) {
            return Optional.empty();
        }
        BigDecimal value = size.rounded().value();
        return switch (size.unit()) {
            case AMPERE -> value.scale() > 0 ? Optional.empty() : forAmperes(value.intValue());
            case KVA -> forCapacity(value.intValue(), perKva);
            case KW -> forCapacity(value.intValue(), perKw);
        };
    }

    @Override
    public String sizesOffered() {
        List<String> sizes = new ArrayList<>();
        (per10Amperes == null ? byAmpere.keySet() : USUAL_AMPERES)
                .stream().sorted().forEach(amperes -> sizes.add(amperes + "A"));
        if (perKva != null) {
            sizes.add("1-" + maxSize + "kVA");
        }
        if (perKw != null) {
            sizes.add("1-" + maxSize + "kW");
        }
        return String.join(", ", sizes);
    }

    private Optional<Monthly> forAmperes(int amperes) {
        if (per10Amperes == null) {
            return Optional.ofNullable(byAmpere.get(amperes)).map(Monthly::flat);
        }
        BigDecimal tens = amperes % 10 == 0 ? BigDecimal.valueOf(amperes / 10) : BigDecimal.valueOf(amperes, 1);
        return USUAL_AMPERES.contains(amperes)
                ? Optional.of(new Monthly(BigDecimal.ZERO, per10Amperes, tens))
                : Optional.empty();
    }

    private Optional<Monthly> forCapacity(int capacity, @Nullable BigDecimal price) {
        if (price == null || capacity < 1 || capacity > maxSize) {
            return Optional.empty();
        }
        return Optional.of(new Monthly(amount, price, BigDecimal.valueOf(Math.max(0, capacity - includes))));
    }
}
