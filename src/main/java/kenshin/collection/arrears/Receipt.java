package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import kenshin.core.Yen;
import kenshin.ledger.EntryKind;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a receipt (領収書) says.
 *
 * @param paidFor what the money had settled by the day of issue; the rest was a credit
 * @param stamped whether it has a place for a revenue stamp (収入印紙)
 * @param firstNo the receipt of which this is a reissue (再発行); null if it is the first
 */
@API(status = INTERNAL)
public record Receipt(
        String entryId,
        EntryKind kind,
        LocalDate receivedOn,
        Yen amount,
        List<LetterLine> paidFor,
        boolean stamped,
        @Nullable Long firstNo)
        implements LetterContent {
    @Override
    public Optional<String> subject() {
        return Optional.of(entryId);
    }
}
