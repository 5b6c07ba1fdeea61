package kenshin.reconciliation.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Coded;
import org.apiguardian.api.API;

/** A sum whose terms and whose result come from different records. The page shows each as a table. */
@API(status = INTERNAL)
public enum Equation implements Coded {
    READING_COUNT(FindingKind.READING_TOTALS, Measure.outcomes(), Measure.READINGS),
    KWH(FindingKind.USAGE_TOTALS, List.of(Measure.READ_KWH, Measure.TIME_BAND_KWH), Measure.BILLED_KWH),
    AMOUNTS(FindingKind.INVOICE_TOTALS, Measure.range(Measure.BASIC, Measure.LEVY), Measure.TOTAL),
    COLLECTION(
            FindingKind.BANK_FILE_TOTALS,
            List.of(
                    Measure.BANK_FILES_ON_DISK,
                    Measure.OTHER_MONTHS_IN_FILES,
                    Measure.RETURNED,
                    Measure.AWAITING_DEBIT,
                    Measure.AWAITING_TRANSFER,
                    Measure.PAID_BY_TRANSFER,
                    Measure.SET_OFF,
                    Measure.WRITTEN_OFF,
                    Measure.REPLACED_TOTAL),
            List.of(Measure.OTHER_MONTHS_IN_FILES, Measure.RETURNED, Measure.REPLACED_TOTAL),
            Measure.TOTAL),
    BALANCE(
            FindingKind.BALANCE_TOTALS,
            PostingRule.balanceTerms(),
            PostingRule.subtractedTerms(),
            Measure.CLOSING_BALANCE),
    RECEIPTS(FindingKind.RECEIPT_TOTALS, List.of(Measure.POSTED_DEBIT_COLLECTED), Measure.COLLECTED_IN_RESULTS),
    POSTED_TOTAL(FindingKind.POSTING_TOTALS, List.of(Measure.TOTAL), Measure.LEDGER_RECEIVABLE),
    POSTED_LEVY(FindingKind.POSTING_TOTALS, List.of(Measure.LEVY), Measure.LEDGER_LEVY),
    POSTED_SUBSIDY(
            FindingKind.POSTING_TOTALS, List.of(Measure.SUBSIDY), List.of(Measure.SUBSIDY), Measure.LEDGER_SUBSIDY),
    POSTED_TAX(FindingKind.POSTING_TOTALS, List.of(Measure.TAX), Measure.LEDGER_TAX);

    private final FindingKind failure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Measure> terms;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Measure> subtracted;

    private final Measure result;

    Equation(FindingKind failure, List<Measure> terms, Measure result) {
        this(failure, terms, List.of(), result);
    }

    Equation(FindingKind failure, List<Measure> terms, List<Measure> subtracted, Measure result) {
        this.failure = failure;
        this.terms = terms;
        this.subtracted = subtracted;
        this.result = result;
    }

    /** For a difference that no single record explains. */
    FindingKind failure() {
        return failure;
    }

    public List<Measure> terms() {
        return terms;
    }

    public Measure result() {
        return result;
    }

    public List<Measure> figures() {
        return Stream.concat(terms.stream(), Stream.of(result)).toList();
    }

    public int signOf(Measure term) {
        return subtracted.contains(term) ? -1 : 1;
    }

    public long difference(MonthFigures figures, String retailer) {
        return terms.stream()
                        .mapToLong(term -> signOf(term) * figures.of(retailer, term))
                        .sum()
                - figures.of(retailer, result);
    }
}
