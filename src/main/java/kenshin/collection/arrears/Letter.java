package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import kenshin.ledger.Party;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A letter that was issued.
 *
 * @param batchNo the number of the first letter in its PDF
 * @param trial whether the home was a trial then
 */
@API(status = INTERNAL)
public record Letter(
        long number,
        LocalDate issuedOn,
        long batchNo,
        boolean trial,
        @Nullable LocalDate withdrawnOn,
        Draft draft) {
    public LetterKind kind() {
        return draft.kind();
    }

    public Party party() {
        return draft.party();
    }

    public LetterContent content() {
        return draft.content();
    }
}
