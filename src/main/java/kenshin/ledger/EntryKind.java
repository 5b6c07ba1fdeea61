package kenshin.ledger;

import kenshin.core.Coded;
import kenshin.core.Message;

/** What a ledger entry records. */
public enum EntryKind implements Coded {
    INVOICE(""),
    CREDIT_NOTE("CN-"),
    DEBIT_COLLECTED("DD-"),
    TRANSFER_RECEIVED("PAY-"),
    REFUND("PAY-"),
    LATE_FEE("FEE-"),
    ONE_OFF_CHARGE("CHG-"),
    PENALTY("PEN-"),
    WRITE_OFF("WO-"),
    RECOVERY("REC-"),
    /** It has a credit note's id, so that no fee is both waived and taken back. */
    WAIVER("CN-"),
    REVERSAL("REV-"),
    OPENING("OPN-"),
    LATE_INTEREST("INT-");

    private final String idPrefix;

    EntryKind(String idPrefix) {
        this.idPrefix = idPrefix;
    }

    /** An entry's id is made from what caused it, so that the ledger's key refuses a second posting of one event. */
    public String idFor(String cause) {
        return idPrefix + cause;
    }

    public Message label() {
        return Message.of("ledger.kind." + code());
    }
}
