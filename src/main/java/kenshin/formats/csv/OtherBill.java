package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A bill as another system computed it. It has a contract id, a supply point or both.
 *
 * @param lines the amounts that its row gives, by column name; a subsidy or discount is negative
 */
public record OtherBill(
        @Nullable String contractId,
        @Nullable SupplyPoint supplyPoint,
        @Nullable YearMonth month,
        @Nullable LocalDate periodStart,
        @Nullable BigDecimal kwh,
        Yen total,
        @API(status = INTERNAL) Map<String, Yen> lines) {
    public OtherBill(
            @Nullable String contractId,
            @Nullable SupplyPoint supplyPoint,
            @Nullable YearMonth month,
            @Nullable LocalDate periodStart,
            @Nullable BigDecimal kwh,
            Yen total) {
        this(contractId, supplyPoint, month, periodStart, kwh, total, Map.of());
    }
}
