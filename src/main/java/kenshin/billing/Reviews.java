package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.RowIds;
import kenshin.intake.StoredReading;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.PageReader;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a billing month's issued invoices with all that is needed to price them again. */
@Component
record Reviews(Database database, Dossiers dossiers, ReadingQueue queue, OpenItems openItems) {
    private static final String ISSUED = """
            i.billing_month = ? and not exists (select 1 from replacement x where x.replaced_no = i.invoice_no)""";

    /**
     * Which invoices.
     *
     * @param changedAfterFileId only supply points with a contract row from a later file; 0 for all
     * @param orHalfHours adds those with half hours from a later file
     */
    record Scope(YearMonth month, @Nullable String contractId, int changedAfterFileId, boolean orHalfHours) {
        Scope(YearMonth month, @Nullable String contractId) {
            this(month, contractId, 0, false);
        }

        /** Of a row {@code t} of contract_term, with one parameter. */
        private String condition() {
            if (contractId != null) {
                return "contract_id = ?";
            }
            return orHalfHours
                    ? "(file_id > ? or exists (select 1 from half_hours h where h.supply_point = t.supply_point and h.block_id > "
                            + RowIds.of(changedAfterFileId + 1, 0) + "))"
                    : "file_id > ?";
        }
    }

    /** An invoice, the reading that it was issued on, and a different reading of its period if one has arrived. */
    record Case(
            Invoice invoice, StoredReading billed, @Nullable PendingReading correction, List<OpenItem> unfrozenItems) {}

    /** One supply point's cases, oldest first; there may be none. */
    record Review(Dossier dossier, List<Case> cases) {}

    long count(Scope scope) {
        return database.number(
                "select count(*) from invoice i where i.invoice_no between ? and ? and i.contract_id = coalesce(cast(? as varchar), i.contract_id) and "
                        + ISSUED,
                Invoice.prefixOf(scope.month()) + (scope.contractId() == null ? "" : scope.contractId()),
                scope.contractId() == null
                        ? Invoice.prefixAfter(scope.month())
                        : Invoice.prefixOf(scope.month()) + scope.contractId() + "-~",
                scope.contractId(),
                scope.month());
    }

    /** Goes by supply point and not by invoice number, so that it never meets the invoices that it has just caused. */
    PageReader<Review> reader(Scope scope, Pricing pricing) {
        return new PageReader<>(
                "",
                after -> page(scope, after, pricing),
                review -> review.dossier().supplyPoint().digits());
    }

    private List<Review> page(Scope scope, String after, Pricing pricing) {
        List<SupplyPoint> points = database
                .list(
                        "select supply_point from contract_term t where supply_point > ? and "
                                + scope.condition()
                                + " order by supply_point limit ?",
                        row -> row.supplyPoint(),
                        after,
                        scope.contractId() == null ? scope.changedAfterFileId() : scope.contractId(),
                        Batch.chunkSize())
                .stream()
                .distinct()
                .toList();
        Map<SupplyPoint, List<Case>> cases = casesAt(points, scope, pricing);
        Map<SupplyPoint, UsagePeriod> days = new LinkedHashMap<>();
        cases.forEach((point, found) -> days.put(point, daysOf(found)));
        Map<SupplyPoint, Dossier> fetched = dossiers.fetch(days, pricing);
        return points.stream()
                .map(point -> new Review(
                        fetched.getOrDefault(point, new Dossier(point)), cases.getOrDefault(point, List.of())))
                .toList();
    }

    private Map<SupplyPoint, List<Case>> casesAt(List<SupplyPoint> points, Scope scope, Pricing pricing) {
        String issuedHere = " from " + Database.WANTED
                + " left join invoice i on i.supply_point = wanted.id and i.reading_date >= ? ";
        Object[] parameters = {points, scope.month().minusMonths(1).atDay(1), scope.month()};
        List<Invoice> invoices = database
                .list(
                        "select i.*" + issuedHere + "where " + ISSUED + " order by i.reading_date",
                        Invoice::of,
                        parameters)
                .stream()
                .filter(invoice -> scope.contractId() == null
                        || invoice.bill().contractId().equals(scope.contractId()))
                .toList();
        Map<Long, StoredReading> billed = new HashMap<>();
        database.list(
                        "select r.*" + issuedHere + "left join reading r on r.reading_id = i.reading_id where "
                                + ISSUED,
                        StoredReading::of,
                        parameters)
                .forEach(reading -> billed.put(reading.id(), reading));
        Map<SupplyPoint, List<PendingReading>> pending = queue.at(points);
        Map<String, List<OpenItem>> items =
                openItems
                        .unfrozen(invoices.stream()
                                .map(invoice -> invoice.bill().contractId())
                                .toList())
                        .stream()
                        .collect(Collectors.groupingBy(item -> item.party().contractId()));
        Map<SupplyPoint, List<Case>> cases = new HashMap<>();
        for (Invoice invoice : invoices) {
            SupplyPoint point = invoice.bill().supplyPoint();
            List<PendingReading> candidates = pending.getOrDefault(point, new ArrayList<>());
            candidates.removeIf(each -> each.period().readingDate().isAfter(pricing.today()));
            Optional<PendingReading> correction = correctionOf(invoice.bill().period(), candidates);
            correction.ifPresent(candidates::remove);
            cases.computeIfAbsent(point, key -> new ArrayList<>())
                    .add(new Case(
                            invoice,
                            requireNonNull(billed.get(invoice.readingId())),
                            correction.orElse(null),
                            items.getOrDefault(invoice.bill().contractId(), List.of())));
        }
        return cases;
    }

    /** A waiting reading corrects the invoice with its first day or, where that day itself was wrong, its last. */
    private static Optional<PendingReading> correctionOf(UsagePeriod billed, List<PendingReading> candidates) {
        return first(candidates, period -> period.start().equals(billed.start()))
                .or(() -> first(candidates, period -> period.readingDate().equals(billed.readingDate())));
    }

    private static Optional<PendingReading> first(List<PendingReading> candidates, Predicate<UsagePeriod> test) {
        return candidates.stream()
                .filter(pending -> test.test(pending.period()))
                .findFirst();
    }

    private static UsagePeriod daysOf(List<Case> cases) {
        List<UsagePeriod> periods = new ArrayList<>();
        for (Case each : cases) {
            periods.add(each.invoice().bill().period());
            if (each.correction() != null) {
                periods.add(each.correction().period());
            }
        }
        return UsagePeriod.span(periods);
    }
}
