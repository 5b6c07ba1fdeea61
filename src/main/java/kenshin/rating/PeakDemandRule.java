package kenshin.rating;

import static kenshin.rating.Figures.plain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.UsagePeriod;
import kenshin.tariff.ContractSize;

/**
 * 実量制: the size is the highest peak of the period and of the contract's 11 billing months before it (published, Kyushu).
 * That it is rounded to 1 kW, and is at least 0.5, is recalled.
 */
final class PeakDemandRule {
    private static final Comparator<Peak> BY_HEIGHT =
            Comparator.comparing(Peak::kw).thenComparing(Peak::month);

    private PeakDemandRule() {}

    /** Adds its steps to the working. */
    static ContractSize size(BillDraft bill, Offer offer, List<Message> working) {
        UsagePeriod period = bill.input.reading().period();
        Peak own = new Peak(bill.rates.month, period, bill.usage.peakKw(), false);
        working.add(
                Message.of("rating.work.peak_own", plain(own.kw().multiply(new BigDecimal("0.5"))), plain(own.kw())));
        Peak earlier = earlier(bill, offer.term().contractId()).max(BY_HEIGHT).orElse(null);
        working.add(
                earlier == null
                        ? Message.of("rating.work.peak_none", Peak.MONTHS_CARRIED)
                        : Message.of(
                                "rating.work.peak_earlier", Peak.MONTHS_CARRIED, plain(earlier.kw()), earlier.month()));
        Peak highest = earlier == null || BY_HEIGHT.compare(own, earlier) > 0 ? own : earlier;
        ContractSize size = new ContractSize(
                Rounding.HALF_UP.apply(highest.kw(), 0).max(SizeRule.HALF_KW.value()), ContractSize.Unit.KW);
        if (SizeRule.monthly(offer.version(), size).isEmpty()) {
            String offered = offer.version().standing().sizesOffered();
            throw new Held(
                    HoldReason.SIZE_NOT_OFFERED,
                    Message.of(
                            "rating.peak_not_offered",
                            highest.period(),
                            size,
                            offer.plan().id(),
                            offered));
        }
        working.add(Message.of("rating.work.peak_size", plain(highest.kw()), size));
        return size;
    }

    /** An earlier occupant's demand does not count. */
    private static Stream<Peak> earlier(BillDraft bill, String contractId) {
        List<Span> supplied = Span.of(bill.input.terms()).stream()
                .filter(span -> span.contractId().equals(contractId))
                .toList();
        YearMonth first = bill.rates.month.minusMonths(Peak.MONTHS_CARRIED);
        LocalDate start = bill.input.reading().period().start();
        List<Peak> peaks = bill.input.peaks().stream()
                .filter(peak -> !peak.month().isBefore(first)
                        && !peak.period().readingDate().isAfter(start))
                .filter(peak -> supplied.stream()
                        .anyMatch(span -> span.covers(peak.period().start())))
                .toList();
        peaks.stream().filter(Peak::doubted).findFirst().ifPresent(peak -> {
            throw new Held(HoldReason.HALF_HOURS_DISAGREE, "rating.peak_doubted", peak.period());
        });
        return peaks.stream();
    }
}
