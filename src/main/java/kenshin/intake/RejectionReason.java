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
    FILE_REFUSED;

    public Message remedy() {
        return this == FILE_REFUSED ? Message.of("intake.remedy_for_file") : Message.of("intake.remedy_for_row");
    }
}
