package kenshin.formats.csv;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/** A bill as another system computed it. It has a contract id, a supply point or both. */
public record OtherBill(
        @Nullable String contractId,
        @Nullable SupplyPoint supplyPoint,
        @Nullable YearMonth month,
        @Nullable LocalDate periodStart,
        @Nullable BigDecimal kwh,
        Yen total) {}
