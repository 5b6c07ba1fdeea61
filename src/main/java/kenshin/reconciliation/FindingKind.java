package kenshin.reconciliation;

import kenshin.core.Coded;
import kenshin.core.Message;
import org.jspecify.annotations.Nullable;

/** What can be said of a record: a difference, which fails a check, or an open point. The codes appear in the CSV files. */
enum FindingKind implements Coded {
    ROWS_LOST(Check.READINGS),
    READING_UNACCOUNTED(Check.READINGS),
    READING_COUNTED_TWICE(Check.READINGS),
    READING_TOTALS(Check.READINGS),
    INVOICE_WITHOUT_READING(Check.USAGE),
    USAGE_DIFFERS(Check.USAGE),
    BILLED_TWICE(Check.USAGE),
    USAGE_TOTALS(Check.USAGE),
    INVOICE_SUM_DIFFERS(Check.INVOICE_SUMS),
    INVOICE_MISFILED(Check.INVOICE_SUMS),
    INVOICE_TOTALS(Check.INVOICE_SUMS),
    LINES_DIFFER(Check.INVOICE_LINES),
    LINES_UNREADABLE(Check.INVOICE_LINES),
    ENTRY_MISSING(Check.POSTINGS),
    ENTRY_DIFFERS(Check.POSTINGS),
    ENTRY_WITHOUT_CAUSE(Check.POSTINGS),
    DUE_DATES_DIFFER(Check.POSTINGS),
    REPLACEMENT_WITHOUT_INVOICE(Check.POSTINGS),
    REPLACEMENT_DIFFERS(Check.POSTINGS),
    POSTING_TOTALS(Check.POSTINGS),
    SETTLEMENT_DIFFERS(Check.SETTLEMENT),
    ITEM_WITHOUT_INVOICE(Check.SETTLEMENT),
    ITEM_DIFFERS(Check.SETTLEMENT),
    FILE_MISSING(Check.BANK_FILES),
    ALL_FILES_MISSING(Check.BANK_FILES),
    FILE_UNKNOWN(Check.BANK_FILES),
    FILE_ALTERED(Check.BANK_FILES),
    FILE_UNREADABLE(Check.BANK_FILES),
    FILE_HEADER_DIFFERS(Check.BANK_FILES),
    FILE_TOTAL_DIFFERS(Check.BANK_FILES),
    DEBIT_DIFFERS(Check.BANK_FILES),
    DEBIT_ACCOUNT_DIFFERS(Check.BANK_FILES),
    CONTRACT_ACCOUNT_DIFFERS(Check.BANK_FILES),
    DEBIT_ITEMS_DIFFER(Check.BANK_FILES),
    BANK_FILE_TOTALS(Check.BANK_FILES),
    RESULT_DIFFERS(Check.BANK_RESULTS),
    RECEIPT_DIFFERS(Check.BANK_RESULTS),
    LATE_ANSWER_DIFFERS(Check.BANK_RESULTS),
    RECEIPT_TOTALS(Check.BANK_RESULTS),
    DAY_BOOK_DIFFERS(Check.DAY_BOOK),
    ENTRY_KIND_UNKNOWN(Check.DAY_BOOK),
    ACCOUNT_UNEXPECTED(Check.DAY_BOOK),
    BALANCE_TOTALS(Check.BALANCE),
    CONTRACT_BALANCE_DIFFERS(Check.CONTRACT_BALANCES),
    SET_OFFS_DIFFER(Check.CONTRACT_BALANCES),
    SCHEDULE_DIFFERS(Check.CONTRACT_BALANCES),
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
    OVERDUE(null);

    private final @Nullable Check check;

    FindingKind(@Nullable Check check) {
        this.check = check;
    }

    /** Null for an open point. */
    @Nullable
    Check check() {
        return check;
    }

    boolean isDifference() {
        return check != null;
    }

    /** Takes what the kind's text has places for. */
    Message message(Object... arguments) {
        return Message.of(
                name().endsWith("_TOTALS") ? "reconciliation.found.totals" : "reconciliation.found." + code(),
                arguments);
    }

    /** The heading of an open point's list. */
    Message label() {
        return Message.of("reconciliation.open." + code());
    }
}
