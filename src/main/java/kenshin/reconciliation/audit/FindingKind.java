package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import kenshin.core.Coded;
import kenshin.core.Message;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What can be said of a record: a difference, which fails a check, or an open point. The codes appear in the CSV files. */
@API(status = INTERNAL)
public enum FindingKind implements Coded {
    ROWS_LOST(AuditCheck.READINGS),
    READING_UNACCOUNTED(AuditCheck.READINGS),
    READING_COUNTED_TWICE(AuditCheck.READINGS),
    READING_TOTALS(AuditCheck.READINGS),
    INVOICE_WITHOUT_READING(AuditCheck.USAGE),
    USAGE_DIFFERS(AuditCheck.USAGE),
    BILLED_TWICE(AuditCheck.USAGE),
    USAGE_TOTALS(AuditCheck.USAGE),
    INVOICE_SUM_DIFFERS(AuditCheck.INVOICE_SUMS),
    INVOICE_MISFILED(AuditCheck.INVOICE_SUMS),
    INVOICE_TOTALS(AuditCheck.INVOICE_SUMS),
    LINES_DIFFER(AuditCheck.INVOICE_LINES),
    LINES_UNREADABLE(AuditCheck.INVOICE_LINES),
    ENTRY_MISSING(AuditCheck.POSTINGS),
    ENTRY_DIFFERS(AuditCheck.POSTINGS),
    ENTRY_WITHOUT_CAUSE(AuditCheck.POSTINGS),
    DUE_DATES_DIFFER(AuditCheck.POSTINGS),
    REPLACEMENT_WITHOUT_INVOICE(AuditCheck.POSTINGS),
    REPLACEMENT_DIFFERS(AuditCheck.POSTINGS),
    POSTING_TOTALS(AuditCheck.POSTINGS),
    SETTLEMENT_DIFFERS(AuditCheck.SETTLEMENT),
    ITEM_WITHOUT_INVOICE(AuditCheck.SETTLEMENT),
    ITEM_DIFFERS(AuditCheck.SETTLEMENT),
    FILE_MISSING(AuditCheck.BANK_FILES),
    ALL_FILES_MISSING(AuditCheck.BANK_FILES),
    FILE_UNKNOWN(AuditCheck.BANK_FILES),
    FILE_ALTERED(AuditCheck.BANK_FILES),
    FILE_UNREADABLE(AuditCheck.BANK_FILES),
    FILE_HEADER_DIFFERS(AuditCheck.BANK_FILES),
    FILE_TOTAL_DIFFERS(AuditCheck.BANK_FILES),
    DEBIT_DIFFERS(AuditCheck.BANK_FILES),
    DEBIT_ACCOUNT_DIFFERS(AuditCheck.BANK_FILES),
    CONTRACT_ACCOUNT_DIFFERS(AuditCheck.BANK_FILES),
    DEBIT_ITEMS_DIFFER(AuditCheck.BANK_FILES),
    WITHDRAWN_FILE_DIFFERS(AuditCheck.BANK_FILES),
    REFUND_FILE_ALTERED(AuditCheck.BANK_FILES),
    REFUND_FILE_UNKNOWN(AuditCheck.BANK_FILES),
    REFUND_DIFFERS(AuditCheck.BANK_FILES),
    BANK_FILE_TOTALS(AuditCheck.BANK_FILES),
    RESULT_DIFFERS(AuditCheck.BANK_RESULTS),
    RECEIPT_DIFFERS(AuditCheck.BANK_RESULTS),
    LATE_ANSWER_DIFFERS(AuditCheck.BANK_RESULTS),
    CORRECTION_DIFFERS(AuditCheck.BANK_RESULTS),
    RECEIPT_TOTALS(AuditCheck.BANK_RESULTS),
    DAY_BOOK_DIFFERS(AuditCheck.DAY_BOOK),
    ENTRY_KIND_UNKNOWN(AuditCheck.DAY_BOOK),
    ACCOUNT_UNEXPECTED(AuditCheck.DAY_BOOK),
    BALANCE_TOTALS(AuditCheck.BALANCE),
    CONTRACT_BALANCE_DIFFERS(AuditCheck.CONTRACT_BALANCES),
    SET_OFFS_DIFFER(AuditCheck.CONTRACT_BALANCES),
    SCHEDULE_DIFFERS(AuditCheck.CONTRACT_BALANCES),
    PAST_DATES_DIFFER(AuditCheck.CONTRACT_BALANCES),
    RETRY_DATE_DIFFERS(AuditCheck.CONTRACT_BALANCES),
    INTEREST_DIFFERS(AuditCheck.CONTRACT_BALANCES),
    UNDOING_DIFFERS(AuditCheck.ACTS),
    LOSS_DIFFERS(AuditCheck.ACTS),
    BAD_DEBT_DIFFERS(AuditCheck.ACTS),
    CLOSED_MONTH_CHANGED(AuditCheck.ACTS),
    OPENING_DIFFERS(AuditCheck.OPENING),
    OPENING_UNREGISTERED(AuditCheck.OPENING),
    BANK_LINE_DIFFERS(AuditCheck.TRANSFERS),
    DOWNLOAD_DIFFERS(AuditCheck.TRANSFERS),
    ENTRY_WITHOUT_LINE(AuditCheck.TRANSFERS),
    SUSPENSE_DIFFERS(AuditCheck.TRANSFERS),
    STORE_PAYMENT_DIFFERS(AuditCheck.STORES),
    STORE_PAYMENT_UNREGISTERED(AuditCheck.STORES),
    STATEMENT_DIFFERS(AuditCheck.STATEMENT),
    LUMP_SUM_DIFFERS(AuditCheck.STATEMENT),
    REFUNDS_PAID_DIFFER(AuditCheck.STATEMENT),
    BALANCE_JUMPS(AuditCheck.STATEMENT),
    HELD(null),
    REJECTED(null),
    WAITING(null),
    NO_READING(null),
    NOT_READ_YET(null),
    GAP(null),
    FILE_UNFINISHED(null),
    RESULT_AWAITED(null),
    DEBIT_POSTPONED(null),
    DEBIT_FAILED(null),
    OVERDUE(null),
    TRANSFER_UNMATCHED(null),
    IN_TRANSIT(null),
    NET_OF_FEE(null),
    SUM_IN_SUSPENSE(null),
    TYPED_NOT_SHOWN(null),
    TRANSFER_NOT_SHOWN(null),
    STATEMENT_GAP(null);

    private final @Nullable AuditCheck check;

    FindingKind(@Nullable AuditCheck check) {
        this.check = check;
    }

    /** Null for an open point. */
    @Nullable
    public AuditCheck check() {
        return check;
    }

    public boolean isDifference() {
        return check != null;
    }

    /** Takes what the kind's text has places for. */
    public Message message(Object... arguments) {
        return Message.of(
                name().endsWith("_TOTALS") ? "reconciliation.found.totals" : "reconciliation.found." + code(),
                arguments);
    }

    /** The heading of an open point's list. */
    public Message label() {
        return Message.of("reconciliation.open." + code());
    }
}
