package kenshin.collection.arrears;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import kenshin.collection.konbini.Slip;
import kenshin.core.SupplyPoint;
import kenshin.core.Yen;
import kenshin.ledger.OpenItem;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a reminder (督促状) or a notice of termination (解約予告) says. No debt is in two of its lists.
 *
 * @param toTransfer all that the member is asked to pay by {@code payBy}
 * @param toBeDebited failed debits that will be tried again
 * @param atTheBank retries whose result is awaited, which are shown only so that nobody transfers them
 * @param debitAccount masked; empty if nothing is to be debited
 * @param payerMark what to type before the name in a transfer
 * @param repeats whether an earlier letter has asked for some of the transfer
 * @param underNotice whether an earlier notice stands
 * @param terminatesOn null in a reminder
 * @param slip for the transfer; null unless it can be paid at a convenience store
 */
@API(status = INTERNAL)
public record Demand(
        LocalDate sentOn,
        List<LetterLine> toTransfer,
        LocalDate payBy,
        List<LetterLine> toBeDebited,
        List<LetterLine> atTheBank,
        String debitAccount,
        String payerMark,
        Yen credit,
        boolean repeats,
        boolean underNotice,
        SupplyPoint supplyPoint,
        String supplyAddress,
        @Nullable LocalDate terminatesOn,
        @Nullable Slip slip)
        implements LetterContent {
    /** A notice rests on the transfer alone. */
    @Override
    public Yen amount() {
        return LetterLine.total(toTransfer).plus(terminatesOn == null ? LetterLine.total(toBeDebited) : Yen.ZERO);
    }

    public Demand with(@Nullable Slip made) {
        return new Demand(
                sentOn,
                toTransfer,
                payBy,
                toBeDebited,
                atTheBank,
                debitAccount,
                payerMark,
                credit,
                repeats,
                underNotice,
                supplyPoint,
                supplyAddress,
                terminatesOn,
                made);
    }

    boolean tellsOf(OpenItem item) {
        return Stream.concat(toTransfer.stream(), toBeDebited.stream()).anyMatch(line -> line.tellsOf(item));
    }
}
