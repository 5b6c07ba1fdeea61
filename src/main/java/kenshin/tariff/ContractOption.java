package kenshin.tariff;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import kenshin.core.Coded;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A fee or discount that a contract may take (オプション, 付帯割引), whatever its plan.
 *
 * @param value negative for a discount
 * @param of the codes of the export columns that a percentage is taken of
 * @param max the most that it adds or takes off
 * @param wholeYen whether it is cut to the yen, and not to the sen
 */
@API(status = INTERNAL)
public record ContractOption(
        String id,
        String name,
        Basis basis,
        BigDecimal value,
        List<String> of,
        @Nullable BigDecimal max,
        boolean wholeYen)
        implements Clause {
    public ContractOption {
        of = List.copyOf(of);
    }

    /** What the value is. */
    public enum Basis implements Coded {
        AMOUNT,
        PER_KWH,
        PERCENT
    }
}
