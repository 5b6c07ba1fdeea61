package kenshin.collection.transfer;

import kenshin.core.Coded;
import org.apiguardian.api.API;

/** Why a bank's line stands where it does. The codes appear in the exports. */
@API(status = API.Status.INTERNAL)
public enum Ground implements Coded {
    BY_NUMBER(Standing.MATCHED),
    BY_NAME(Standing.MATCHED),
    BY_CLERK(Standing.MATCHED),
    UNKNOWN_PAYER(Standing.SUSPENSE),
    SEVERAL_CONTRACTS(Standing.SUSPENSE),
    /** Its partner is the contract that it names. */
    OTHER_NAME(Standing.SUSPENSE),
    TAKEN_BACK(Standing.SUSPENSE),
    /** Only within the transaction that stores it. */
    UNSORTED(Standing.DOUBTED),
    /** Its partner is the payment from payments/ that it resembles. */
    PERHAPS_TYPED(Standing.DOUBTED),
    /** Its partner is the line that it resembles. */
    PERHAPS_REPEAT(Standing.DOUBTED),
    PERHAPS_REMITTANCE(Standing.DOUBTED),
    BEFORE_OPENING(Standing.DOUBTED),
    NOT_A_TRANSFER(Standing.DOUBTED),
    CANCELLATION(Standing.DOUBTED),
    /** Its partner is the payment from payments/ that has posted its money. */
    TYPED(Standing.ASIDE),
    /** The bank's statement has its partner alone. */
    REPEAT(Standing.ASIDE),
    /** A transfer and its cancellation are each other's partners. */
    CANCELLED(Standing.ASIDE),
    REMITTANCE(Standing.ASIDE),
    PAID_OUT(Standing.ASIDE),
    NO_PAYER(Standing.ASIDE),
    NO_MEMBER(Standing.ASIDE);

    private final Standing standing;

    Ground(Standing standing) {
        this.standing = standing;
    }

    public Standing standing() {
        return standing;
    }

    /** Whether it rests on what the line did not say, so that a file which says more has it sorted again. */
    boolean isForWantOfText() {
        return this == UNKNOWN_PAYER
                || this == NOT_A_TRANSFER
                || this == PAID_OUT
                || this == NO_PAYER
                || this == CANCELLATION;
    }

    boolean isRepeat() {
        return this == PERHAPS_REPEAT || this == REPEAT;
    }
}
