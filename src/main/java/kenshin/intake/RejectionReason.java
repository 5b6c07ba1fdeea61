package kenshin.intake;

import kenshin.core.Coded;
import kenshin.core.Message;

/** Why a row, or a whole file, was not taken in. The codes appear in exports. */
public enum RejectionReason implements Coded {
    UNREADABLE_ROW,
    CONFLICTING_ROWS,
    SUPPLY_POINT_CHANGED,
    UNKNOWN_CONTRACT,
    REFERENCE_REUSED,
    FUTURE_DATE,
    FILE_REFUSED,
    FILES_DISAGREE,
    CONTRACT_ID_ALTERED,
    REFUND_ABOVE_CREDIT,
    ALREADY_INVOICED,
    DEBIT_DATE_NOT_OPEN,
    CUSTOMER_NO_UNUSABLE,
    EDIT_CONFLICT;

    public Message remedy() {
        return switch (this) {
            case FILE_REFUSED -> Message.of("intake.remedy_for_file");
            case FILES_DISAGREE -> Message.of("rivals.remedy");
            case EDIT_CONFLICT -> Message.of("edit.remedy_for_conflict");
            default -> Message.of("intake.remedy_for_row");
        };
    }
}
