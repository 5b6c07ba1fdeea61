package kenshin.reconciliation;

import java.util.EnumSet;
import java.util.Set;
import kenshin.core.Coded;
import kenshin.core.Message;

/** What a reconciliation proves, in the order in which its report says so. The codes appear in the CSV files. */
enum AuditCheck implements Coded {
    READINGS,
    USAGE,
    INVOICE_SUMS,
    INVOICE_LINES,
    POSTINGS,
    SETTLEMENT,
    BANK_FILES,
    BANK_RESULTS,
    DAY_BOOK,
    BALANCE,
    CONTRACT_BALANCES;

    static Set<AuditCheck> every() {
        return EnumSet.allOf(AuditCheck.class);
    }

    /** Leaves out the two that decode every bill and read the whole ledger. */
    static Set<AuditCheck> nightly() {
        return EnumSet.complementOf(EnumSet.of(INVOICE_LINES, CONTRACT_BALANCES));
    }

    Message claim() {
        return Message.of("reconciliation.check." + code());
    }
}
