package kenshin.reconciliation;

import static kenshin.reconciliation.Figure.AWAITING_DEBIT;
import static kenshin.reconciliation.Figure.AWAITING_TRANSFER;
import static kenshin.reconciliation.Figure.BANK_FILES_ON_DISK;
import static kenshin.reconciliation.Figure.BASIC;
import static kenshin.reconciliation.Figure.BILLED;
import static kenshin.reconciliation.Figure.BILLED_KWH;
import static kenshin.reconciliation.Figure.CLOSING_BALANCE;
import static kenshin.reconciliation.Figure.COLLECTED_IN_RESULTS;
import static kenshin.reconciliation.Figure.DISCARDED;
import static kenshin.reconciliation.Figure.ENERGY;
import static kenshin.reconciliation.Figure.FUEL;
import static kenshin.reconciliation.Figure.HELD;
import static kenshin.reconciliation.Figure.LEDGER_LEVY;
import static kenshin.reconciliation.Figure.LEDGER_RECEIVABLE;
import static kenshin.reconciliation.Figure.LEDGER_SUBSIDY;
import static kenshin.reconciliation.Figure.LEDGER_TAX;
import static kenshin.reconciliation.Figure.LEVY;
import static kenshin.reconciliation.Figure.MARKET;
import static kenshin.reconciliation.Figure.OTHER;
import static kenshin.reconciliation.Figure.OTHER_MONTHS_IN_FILES;
import static kenshin.reconciliation.Figure.PAID_BY_TRANSFER;
import static kenshin.reconciliation.Figure.POSTED_DEBIT_COLLECTED;
import static kenshin.reconciliation.Figure.READINGS;
import static kenshin.reconciliation.Figure.READ_KWH;
import static kenshin.reconciliation.Figure.REJECTED;
import static kenshin.reconciliation.Figure.REPLACED_TOTAL;
import static kenshin.reconciliation.Figure.RETURNED;
import static kenshin.reconciliation.Figure.ROUNDING;
import static kenshin.reconciliation.Figure.SET_OFF;
import static kenshin.reconciliation.Figure.SUBSIDY;
import static kenshin.reconciliation.Figure.SUPERSEDED;
import static kenshin.reconciliation.Figure.SURCHARGE;
import static kenshin.reconciliation.Figure.TAX;
import static kenshin.reconciliation.Figure.TIME_BAND_KWH;
import static kenshin.reconciliation.Figure.TOTAL;
import static kenshin.reconciliation.Figure.WAITING;

import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Coded;

/** A sum whose terms and whose result come from different records. The page shows each as a table. */
enum Equation implements Coded {
    READING_COUNT(
            FindingKind.READING_TOTALS,
            List.of(BILLED, HELD, WAITING, REJECTED, SUPERSEDED, DISCARDED),
            List.of(),
            READINGS),
    KWH(FindingKind.USAGE_TOTALS, List.of(READ_KWH, TIME_BAND_KWH), List.of(), BILLED_KWH),
    AMOUNTS(
            FindingKind.INVOICE_TOTALS,
            List.of(BASIC, ENERGY, MARKET, SURCHARGE, FUEL, SUBSIDY, OTHER, ROUNDING, LEVY),
            List.of(),
            TOTAL),
    COLLECTION(
            FindingKind.BANK_FILE_TOTALS,
            List.of(
                    BANK_FILES_ON_DISK,
                    OTHER_MONTHS_IN_FILES,
                    RETURNED,
                    AWAITING_DEBIT,
                    AWAITING_TRANSFER,
                    PAID_BY_TRANSFER,
                    SET_OFF,
                    REPLACED_TOTAL),
            List.of(OTHER_MONTHS_IN_FILES, RETURNED, REPLACED_TOTAL),
            TOTAL),
    BALANCE(FindingKind.BALANCE_TOTALS, PostingRule.balanceTerms(), PostingRule.subtractedTerms(), CLOSING_BALANCE),
    RECEIPTS(FindingKind.RECEIPT_TOTALS, List.of(POSTED_DEBIT_COLLECTED), List.of(), COLLECTED_IN_RESULTS),
    POSTED_TOTAL(FindingKind.POSTING_TOTALS, List.of(TOTAL), List.of(), LEDGER_RECEIVABLE),
    POSTED_LEVY(FindingKind.POSTING_TOTALS, List.of(LEVY), List.of(), LEDGER_LEVY),
    POSTED_SUBSIDY(FindingKind.POSTING_TOTALS, List.of(SUBSIDY), List.of(SUBSIDY), LEDGER_SUBSIDY),
    POSTED_TAX(FindingKind.POSTING_TOTALS, List.of(TAX), List.of(), LEDGER_TAX);

    private final FindingKind failure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Figure> terms;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Figure> subtracted;

    private final Figure result;

    Equation(FindingKind failure, List<Figure> terms, List<Figure> subtracted, Figure result) {
        this.failure = failure;
        this.terms = terms;
        this.subtracted = subtracted;
        this.result = result;
    }

    /** For a difference that no single record explains. */
    FindingKind failure() {
        return failure;
    }

    List<Figure> terms() {
        return terms;
    }

    Figure result() {
        return result;
    }

    List<Figure> figures() {
        return Stream.concat(terms.stream(), Stream.of(result)).toList();
    }

    int signOf(Figure term) {
        return subtracted.contains(term) ? -1 : 1;
    }

    long difference(Figures figures, String retailer) {
        return terms.stream()
                        .mapToLong(term -> signOf(term) * figures.of(retailer, term))
                        .sum()
                - figures.of(retailer, result);
    }
}
