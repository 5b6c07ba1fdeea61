package kenshin.formats.csv;

import java.time.LocalDate;
import kenshin.core.Yen;

/**
 * A transfer received (入金) or a refund paid (返金).
 *
 * @param amount above zero either way
 */
public record PaymentRow(String reference, String contractId, LocalDate date, Yen amount, boolean refund)
        implements PostingRow {}
