package kenshin.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.UsagePeriod;
import kenshin.intake.PendingReading;
import kenshin.intake.StoredReading;
import kenshin.rating.Bill;
import kenshin.rating.BilledPeriod;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.rating.Rating;

/** What billing makes of one reading. */
sealed interface Verdict {
    PendingReading reading();

    record Billed(PendingReading reading, Invoice invoice) implements Verdict {}

    /** It is on the invoice of a later row of its month. */
    record Joined(PendingReading reading, StoredReading last) implements Verdict {}

    record OnHold(PendingReading reading, Hold hold) implements Verdict {}

    /** A reading from before that day is left alone, unless it is part of a month that ends later. */
    static List<Verdict> on(BillingFacts facts, List<PendingReading> readings, LocalDate from, Pricing pricing) {
        List<Verdict> verdicts = new ArrayList<>(readings.size());
        List<List<UsagePeriod>> split = readings.size() == 1 ? List.of() : splitMonths(facts, readings);
        for (PendingReading pending : readings) {
            List<UsagePeriod> month = monthWith(pending, split);
            List<PendingReading> rows = month.size() == 1
                    ? List.of(pending)
                    : readings.stream()
                            .filter(row -> month.contains(row.period()))
                            .toList();
            if (pending.equals(rows.get(rows.size() - 1))
                    && !pending.period().readingDate().isBefore(from)) {
                verdicts.addAll(onMonth(facts, rows, readings, pricing));
            }
        }
        return verdicts;
    }

    private static List<Verdict> onMonth(
            BillingFacts facts, List<PendingReading> rows, List<PendingReading> all, Pricing pricing) {
        PendingReading last = rows.get(rows.size() - 1);
        Metering metering =
                new Metering(rows.stream().map(PendingReading::stored).toList());
        Set<HoldReason> released = rows.size() == 1
                ? last.released()
                : rows.stream().flatMap(row -> row.released().stream()).collect(Collectors.toSet());
        Optional<Hold> partlyBilled = all.size() == 1 ? Optional.empty() : partlyBilled(facts, last, all);
        if (partlyBilled.isPresent()) {
            return holding(rows, partlyBilled.get());
        }
        Rating rating = pricing.rate(facts, facts.input(metering.reading(), released, ""));
        if (!(rating instanceof Bill bill)) {
            // A row that waits alone, as nearly all do, is looked at this closely only once it is held.
            return holding(rows, partlyBilled(facts, last, all).orElse((Hold) rating));
        }
        Invoice invoice = pricing.draft(facts, last.stored().id(), bill, pricing.dueDateOf(bill));
        return rows.stream()
                .<Verdict>map(row -> row.equals(last) ? new Billed(row, invoice) : new Joined(row, last.stored()))
                .toList();
    }

    private static List<Verdict> holding(List<PendingReading> rows, Hold hold) {
        return rows.stream().<Verdict>map(row -> new OnHold(row, hold)).toList();
    }

    /** Only a rebill can add a row to a month of which another has its invoice. */
    private static Optional<Hold> partlyBilled(BillingFacts facts, PendingReading row, List<PendingReading> all) {
        List<UsagePeriod> month = monthWith(row, splitMonths(facts, all));
        List<BilledPeriod> billed = facts.issued.stream()
                .filter(invoice -> month.contains(invoice.period())
                        && all.stream().noneMatch(waiting -> waiting.period().equals(invoice.period())))
                .toList();
        return billed.stream()
                .filter(only -> billed.size() == 1)
                .findFirst()
                .map(invoice -> new Hold(
                        HoldReason.AWAITING_REBILL,
                        Message.of(
                                "correction.rest_of_month",
                                row.period(),
                                invoice.period(),
                                invoice.invoiceNo(),
                                invoice.month().toString(),
                                invoice.contractId())));
    }

    private static List<List<UsagePeriod>> splitMonths(BillingFacts facts, List<PendingReading> readings) {
        return SplitMonths.among(
                readings,
                facts.issued.stream()
                        .map(billed -> new SplitMonths.Part(billed.period(), billed.month()))
                        .toList(),
                facts);
    }

    private static List<UsagePeriod> monthWith(PendingReading row, List<List<UsagePeriod>> split) {
        return split.stream()
                .filter(month -> month.contains(row.period()))
                .findFirst()
                .orElse(List.of(row.period()));
    }
}
