package kenshin.store;

import kenshin.core.Coded;
import kenshin.core.Message;

/** What a run counts, in the order in which its summary shows it. The codes appear in the monitoring files. */
public enum Count implements Coded {
    FILES_IMPORTED,
    FILES_REFUSED,
    ROWS_STORED,
    ROWS_REJECTED,
    DEBITS_COLLECTED,
    DEBITS_FAILED,
    INVOICES_ISSUED,
    YEN_INVOICED,
    READINGS_HELD,
    INVOICES_REPLACED,
    INVOICES_UNCHANGED,
    YEN_DIFFERENCE,
    DEBIT_RECORDS,
    YEN_REQUESTED,
    DEBITS_LEFT_OUT,
    DOCUMENTS_WRITTEN,
    TRANSFERS_UNMATCHED;

    public Message label() {
        return Message.of("store.count." + code());
    }
}
