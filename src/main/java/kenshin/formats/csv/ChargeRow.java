package kenshin.formats.csv;

import java.time.LocalDate;
import kenshin.core.Yen;
import org.jspecify.annotations.Nullable;

/**
 * A one-off charge, such as construction costs (工事費負担金).
 *
 * @param amount tax included; negative to take a charge back
 */
public record ChargeRow(
        String reference,
        String contractId,
        LocalDate date,
        Yen amount,
        String description,
        @Nullable LocalDate dueDate,
        boolean taxable)
        implements PostingRow {}
