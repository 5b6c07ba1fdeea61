package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumSet;
import java.util.Set;
import kenshin.core.Coded;
import kenshin.core.Message;
import org.apiguardian.api.API;

/** What a reconciliation proves, in the order in which its report says so. The codes appear in the CSV files. */
@API(status = INTERNAL)
public enum AuditCheck implements Coded {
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
    CONTRACT_BALANCES,
    ACTS,
    OPENING,
    STORES,
    TRANSFERS,
    STATEMENT;

    public static Set<AuditCheck> every() {
        return EnumSet.allOf(AuditCheck.class);
    }

    /** Leaves out those that decode every bill or read the whole ledger. */
    public static Set<AuditCheck> nightly() {
        return EnumSet.complementOf(EnumSet.of(INVOICE_LINES, CONTRACT_BALANCES, ACTS, OPENING, STORES));
    }

    public Message claim() {
        return Message.of("reconciliation.check." + code());
    }
}
