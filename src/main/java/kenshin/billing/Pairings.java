package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.billing.Reviews.InvoiceUnderReview;
import kenshin.billing.Reviews.Review;
import kenshin.core.UsagePeriod;
import kenshin.intake.PendingReading;
import kenshin.intake.StoredReading;

/** Decides which waiting rows correct which invoice, and which invoices can only be corrected together. */
final class Pairings {
    private final List<InvoiceUnderReview> cases;
    private final List<Metering> candidates = new ArrayList<>();
    private final Map<InvoiceUnderReview, Metering> corrections = new HashMap<>();

    private Pairings(Review review) {
        cases = Stream.concat(review.cases().stream(), review.neighbours().stream())
                .sorted(Comparator.comparing(each -> each.period().start()))
                .toList();
        gatherCandidates(review);
        pair((each, rows) -> !Collections.disjoint(each.billed().rows(), rows.rows()));
        pair((each, rows) -> rows.period().start().equals(each.period().start()));
        pair((each, rows) -> rows.period().readingDate().equals(each.period().readingDate()));
        // Both of its dates have moved: it lies next to a correction that takes some of its days.
        pair((each, rows) -> rows.period().overlaps(each.period())
                && corrections.values().stream()
                        .map(Metering::period)
                        .anyMatch(other ->
                                other.readingDate().equals(rows.period().start())
                                        && (other.overlaps(each.period())
                                                || rows.period()
                                                        .start()
                                                        .isBefore(each.period().start()))));
        // Its days have been merged into a longer period.
        for (InvoiceUnderReview each : cases) {
            List.copyOf(corrections.values()).stream()
                    .filter(rows -> covers(rows.period(), each.period()))
                    .findFirst()
                    .ifPresent(rows -> corrections.putIfAbsent(each, rows));
        }
    }

    /** The review's cases with their corrections, oldest first. Those between which days move form one group. */
    static List<List<InvoiceUnderReview>> groupsOf(Review review) {
        if (review.waiting().isEmpty()) {
            return review.cases().stream().map(List::of).toList();
        }
        Pairings pairings = new Pairings(review);
        List<List<InvoiceUnderReview>> groups = new ArrayList<>();
        for (InvoiceUnderReview billed : pairings.cases) {
            InvoiceUnderReview each =
                    new InvoiceUnderReview(billed.invoice(), billed.billed(), pairings.corrections.get(billed));
            if (groups.isEmpty()
                    || groups.get(groups.size() - 1).stream()
                            .noneMatch(other -> takesDays(each, other) || takesDays(other, each))) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(each);
        }
        Set<String> asked =
                review.cases().stream().map(each -> each.invoice().number()).collect(Collectors.toSet());
        groups.removeIf(group ->
                group.stream().noneMatch(each -> asked.contains(each.invoice().number())));
        return groups;
    }

    static boolean covers(UsagePeriod whole, UsagePeriod part) {
        return UsagePeriod.span(List.of(whole, part)).equals(whole);
    }

    /** Each waiting row, alone or with the other rows of its month, of which one invoice may have billed some. */
    private void gatherCandidates(Review review) {
        Map<UsagePeriod, StoredReading> rows = new HashMap<>();
        List<SplitMonths.Part> billed = new ArrayList<>();
        for (InvoiceUnderReview each : cases) {
            for (StoredReading row : each.billed().rows()) {
                rows.put(row.reading().period(), row);
                billed.add(new SplitMonths.Part(
                        row.reading().period(), each.invoice().bill().month()));
            }
        }
        List<StoredReading> alone = new ArrayList<>(
                review.waiting().stream().map(PendingReading::stored).toList());
        alone.forEach(row -> rows.put(row.reading().period(), row));
        for (List<UsagePeriod> month : SplitMonths.among(review.waiting(), billed, review.facts())) {
            List<StoredReading> parts = month.stream()
                    .map(period -> requireNonNull(rows.get(period)))
                    .toList();
            boolean ofOneInvoice = cases.stream()
                            .filter(each -> !Collections.disjoint(each.billed().rows(), parts))
                            .count()
                    <= 1;
            if (ofOneInvoice && alone.removeAll(parts)) {
                candidates.add(new Metering(parts));
            }
        }
        alone.forEach(row -> candidates.add(new Metering(List.of(row))));
    }

    private void pair(BiPredicate<InvoiceUnderReview, Metering> corrects) {
        for (InvoiceUnderReview each : cases) {
            candidates.stream()
                    .filter(rows -> !corrections.containsKey(each) && corrects.test(each, rows))
                    .findFirst()
                    .ifPresent(rows -> {
                        corrections.put(each, rows);
                        candidates.remove(rows);
                    });
        }
    }

    private static boolean takesDays(InvoiceUnderReview taker, InvoiceUnderReview giver) {
        return taker.correction() != null
                && giver.correction() != null
                && taker.correction().period().overlaps(giver.period());
    }
}
