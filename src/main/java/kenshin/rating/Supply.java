package kenshin.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.tariff.Tariffs;

/** How one contract covers a period: its stretches of one plan and size, and whether supply starts or ends there. */
record Supply(UsagePeriod period, List<Stretch> stretches, Bill.Bounds bounds) {
    /** Consecutive rows that are priced alike; {@code term} is the last of them. */
    record Stretch(ContractTerm term, UsagePeriod period) {}

    static Supply over(UsagePeriod period, List<ContractTerm> terms, Tariffs tariffs) {
        List<Span> all = Span.of(terms);
        List<Span> spans = all.stream().filter(span -> span.touches(period)).toList();
        requireOneUnbrokenContract(period, spans);
        List<Span> own = all.stream().filter(spans.get(0)::isOfSameContractAs).toList();
        boolean starts =
                own.stream().noneMatch(span -> span.covers(period.start().minusDays(1)));
        boolean ends = own.stream().noneMatch(span -> span.covers(period.readingDate()));
        return new Supply(period, stretches(period, spans, tariffs), Bill.Bounds.of(starts, ends));
    }

    /** The stated month, if it is anywhere near the period: a slip in the year would select another year's prices. */
    YearMonth checked(YearMonth given) {
        if (given.isBefore(YearMonth.from(period.start()).minusMonths(1))
                || given.isAfter(YearMonth.from(period.readingDate()).plusMonths(1))) {
            throw new Held(HoldReason.AMBIGUOUS_MONTH, "rating.month_far_off", given, period);
        }
        return given;
    }

    /** The billing month of a reading that states none. */
    YearMonth impliedMonth() {
        YearMonth opened = YearMonth.from(period.start());
        YearMonth closed = YearMonth.from(period.readingDate());
        if (bounds == Bill.Bounds.FIRST_AND_FINAL && opened.equals(closed)) {
            throw new Held(HoldReason.AMBIGUOUS_MONTH, "rating.month_within_one", period);
        }
        if (bounds == Bill.Bounds.REGULAR && !opened.plusMonths(1).equals(closed)) {
            throw new Held(
                    HoldReason.AMBIGUOUS_MONTH, "rating.month_not_consecutive", period.start(), period.readingDate());
        }
        return bounds.endsSupply() ? opened.plusMonths(1) : closed;
    }

    private static void requireOneUnbrokenContract(UsagePeriod period, List<Span> spans) {
        if (spans.isEmpty()) {
            throw new Held(HoldReason.NO_CONTRACT, "rating.no_contract", period);
        }
        for (int index = 1; index < spans.size(); index++) {
            Span earlier = spans.get(index - 1);
            if (earlier.runsInto(spans.get(index))) {
                throw new Held(HoldReason.CONTRACTS_OVERLAP, earlier.overlapWith(spans.get(index)));
            }
        }
        Span first = spans.get(0);
        LocalDate coveredUpTo = period.start();
        for (Span span : spans) {
            if (span.start().isAfter(coveredUpTo)) {
                break;
            }
            if (!span.isOfSameContractAs(first)) {
                throw new Held(
                        HoldReason.OUTSIDE_CONTRACT,
                        Message.of(
                                "rating.two_contracts", period, first.contractId(), span.contractId(), span.start()));
            }
            coveredUpTo = span.end();
        }
        if (coveredUpTo.isBefore(period.readingDate())) {
            throw new Held(
                    HoldReason.OUTSIDE_CONTRACT,
                    Message.of("rating.day_without_contract", period, first.contractId(), coveredUpTo));
        }
    }

    private static List<Stretch> stretches(UsagePeriod period, List<Span> spans, Tariffs tariffs) {
        List<Stretch> stretches = new ArrayList<>(spans.size());
        LocalDate start = period.start();
        for (int index = 0; index < spans.size() - 1; index++) {
            Span span = spans.get(index);
            if (!arePricedAlike(span.term(), spans.get(index + 1).term(), tariffs)) {
                stretches.add(new Stretch(span.term(), new UsagePeriod(start, span.end())));
                start = span.end();
            }
        }
        stretches.add(new Stretch(spans.get(spans.size() - 1).term(), new UsagePeriod(start, period.readingDate())));
        return stretches;
    }

    private static boolean arePricedAlike(ContractTerm one, ContractTerm other, Tariffs tariffs) {
        return one.planId().equals(other.planId())
                && Objects.equals(SizeRule.priced(one, tariffs), SizeRule.priced(other, tariffs));
    }
}
