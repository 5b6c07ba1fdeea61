package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What the invoice for a one-off charge says.
 *
 * @param taxPercent null if the charge bears no tax
 * @param unpaid what was still to be paid of it on the day of issue
 * @param payerMark what to type before the name in a transfer
 */
@API(status = INTERNAL)
public record ChargeInvoice(
        String entryId,
        LocalDate dated,
        String description,
        Yen amount,
        @Nullable Integer taxPercent,
        Yen tax,
        List<LetterLine> unpaid,
        String payerMark)
        implements LetterContent {
    @Override
    public Optional<String> subject() {
        return Optional.of(entryId);
    }
}
