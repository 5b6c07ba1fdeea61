package kenshin.tariff;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One amount that covers a month's first kWh (最低料金). A contract on such a plan has no size. */
public record MinimumCharge(long kwh, BigDecimal amount) implements StandingCharge {
    @Override
    public Optional<Monthly> monthly(@Nullable ContractSize size) {
        return size == null ? Optional.of(Monthly.flat(amount)) : Optional.empty();
    }

    @Override
    public String sizesOffered() {
        return "";
    }
}
