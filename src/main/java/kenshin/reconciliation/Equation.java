package kenshin.reconciliation;

import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Coded;

/** A sum whose terms and whose result come from different records. The page shows each as a table. */
enum Equation implements Coded {
    READING_COUNT(
            FindingKind.READING_TOTALS,
            List.of(Figure.BILLED, Figure.HELD, Figure.WAITING, Figure.REJECTED, Figure.SUPERSEDED, Figure.DISCARDED),
            List.of(),
            Figure.READINGS),
    KWH(FindingKind.USAGE_TOTALS, List.of(Figure.READ_KWH, Figure.TIME_BAND_KWH), List.of(), Figure.BILLED_KWH),
    AMOUNTS(
            FindingKind.INVOICE_TOTALS,
            List.of(
                    Figure.BASIC,
                    Figure.ENERGY,
                    Figure.MARKET,
                    Figure.SURCHARGE,
                    Figure.FUEL,
                    Figure.SUBSIDY,
                    Figure.OTHER,
                    Figure.ROUNDING,
                    Figure.LEVY),
            List.of(),
            Figure.TOTAL),
    COLLECTION(
            FindingKind.BANK_FILE_TOTALS,
            List.of(
                    Figure.BANK_FILES_ON_DISK,
                    Figure.OTHER_MONTHS_IN_FILES,
                    Figure.RETURNED,
                    Figure.AWAITING_DEBIT,
                    Figure.AWAITING_TRANSFER,
                    Figure.PAID_BY_TRANSFER,
                    Figure.SET_OFF,
                    Figure.REPLACED_TOTAL),
            List.of(Figure.OTHER_MONTHS_IN_FILES, Figure.RETURNED, Figure.REPLACED_TOTAL),
            Figure.TOTAL),
    BALANCE(
            FindingKind.BALANCE_TOTALS,
            PostingRule.balanceTerms(),
            PostingRule.subtractedTerms(),
            Figure.CLOSING_BALANCE),
    RECEIPTS(
            FindingKind.RECEIPT_TOTALS, List.of(Figure.POSTED_DEBIT_COLLECTED), List.of(), Figure.COLLECTED_IN_RESULTS),
    POSTED_TOTAL(FindingKind.POSTING_TOTALS, List.of(Figure.TOTAL), List.of(), Figure.LEDGER_RECEIVABLE),
    POSTED_LEVY(FindingKind.POSTING_TOTALS, List.of(Figure.LEVY), List.of(), Figure.LEDGER_LEVY),
    POSTED_SUBSIDY(FindingKind.POSTING_TOTALS, List.of(Figure.SUBSIDY), List.of(Figure.SUBSIDY), Figure.LEDGER_SUBSIDY),
    POSTED_TAX(FindingKind.POSTING_TOTALS, List.of(Figure.TAX), List.of(), Figure.LEDGER_TAX);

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
