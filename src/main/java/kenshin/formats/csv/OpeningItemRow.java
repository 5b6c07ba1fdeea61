package kenshin.formats.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An unpaid bill or a credit that another system hands over (期首残高).
 *
 * @param amount what is left to pay; negative for a credit
 * @param debitDate null if it is payable by transfer
 * @param retry whether a debit of it has failed already; null if the row does not say
 */
@API(status = INTERNAL)
public record OpeningItemRow(
        String reference,
        String contractId,
        YearMonth month,
        Yen amount,
        LocalDate dueDate,
        @Nullable LocalDate debitDate,
        @Nullable Boolean retry) {}
