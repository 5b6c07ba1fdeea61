package kenshin.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;

/** The days on which one contract row holds: from its start up to, but without, {@code end}. */
record Span(ContractTerm term, LocalDate end) {
    private static final Comparator<Span> ORDER =
            Comparator.comparing(Span::start).thenComparing(Span::contractId).thenComparing(Span::end);

    /** In order of start. A row without an end date lasts until its contract's next row; one with no days is left out. */
    static List<Span> of(List<ContractTerm> terms) {
        List<Span> spans = new ArrayList<>(terms.size());
        for (ContractTerm term : terms) {
            LocalDate end = term.endDate() == null ? nextStart(term, terms) : term.endDate();
            if (end.isAfter(term.startDate())) {
                spans.add(new Span(term, end));
            }
        }
        spans.sort(ORDER);
        return spans;
    }

    LocalDate start() {
        return term.startDate();
    }

    String contractId() {
        return term.contractId();
    }

    boolean isOfSameContractAs(Span other) {
        return contractId().equals(other.contractId());
    }

    boolean covers(LocalDate day) {
        return !start().isAfter(day) && end.isAfter(day);
    }

    boolean touches(UsagePeriod period) {
        return start().isBefore(period.readingDate()) && end.isAfter(period.start());
    }

    /** Whether a span that starts no earlier starts before this one ends. */
    boolean runsInto(Span later) {
        return end.isAfter(later.start());
    }

    Message overlapWith(Span later) {
        return isOfSameContractAs(later)
                ? Message.of("rating.rows_overlap", contractId(), start(), later.start())
                : Message.of("rating.contracts_overlap", contractId(), later.contractId(), later.start());
    }

    private static LocalDate nextStart(ContractTerm term, List<ContractTerm> terms) {
        LocalDate next = LocalDate.MAX;
        for (ContractTerm other : terms) {
            if (other.startDate().isAfter(term.startDate())
                    && other.startDate().isBefore(next)
                    && other.contractId().equals(term.contractId())) {
                next = other.startDate();
            }
        }
        return next;
    }
}
