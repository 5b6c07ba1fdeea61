package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.BilledReadings;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.RowIds;
import kenshin.intake.StoredReading;
import kenshin.ledger.EntryKind;
import kenshin.ledger.OpenItem;
import kenshin.ledger.OpenItems;
import kenshin.ledger.Party;
import kenshin.ledger.Subledger;
import kenshin.ledger.Subledgers;
import kenshin.rating.ContractTerm;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.PageReader;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a billing month's issued invoices with all that is needed to price them again. */
@Component
record Reviews(
        Database database,
        BillingFactsReader factsReader,
        Invoices invoices,
        BilledReadings billedReadings,
        ReadingQueue queue,
        OpenItems openItems,
        Subledgers subledgers) {
    private static final String ISSUED = "i.billing_month = ? and " + Invoices.STANDS;

    /** A waiting row that lies further than this from an invoice, and from every row that bears on it, has no bearing. */
    private static final int DAYS_OF_REACH = 40;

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

        private boolean includes(Invoice invoice) {
            return invoice.bill().month().equals(month)
                    && (contractId == null || invoice.bill().contractId().equals(contractId));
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

    /** An invoice, the rows that it was issued on, and those that are to take their place if any have arrived. */
    record InvoiceUnderReview(
            Invoice invoice, Metering billed, @Nullable Metering correction) {
        UsagePeriod period() {
            return invoice.bill().period();
        }
    }

    /**
     * One supply point's cases, oldest first and as they were billed; there may be none.
     *
     * @param neighbours the invoices that were not asked for, but that a waiting row touches
     * @param charged the books of those of its members who have ever had a one-off charge
     */
    record Review(
            BillingFacts facts,
            List<InvoiceUnderReview> cases,
            List<InvoiceUnderReview> neighbours,
            List<PendingReading> waiting,
            List<OpenItem> unfrozenItems,
            List<Subledger> charged) {}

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

    /** Leaves waiting readings and the members' accounts out. */
    PageReader<Review> reader(Scope scope, Pricing pricing) {
        return reader(scope, pricing, false);
    }

    PageReader<Review> toRebill(Scope scope, Pricing pricing) {
        return reader(scope, pricing, true);
    }

    /** Goes by supply point and not by invoice number, so that it never meets the invoices that it has just caused. */
    private PageReader<Review> reader(Scope scope, Pricing pricing, boolean toRebill) {
        return new PageReader<>(
                "",
                after -> page(scope, after, pricing, toRebill),
                review -> review.facts().supplyPoint().digits());
    }

    private List<Review> page(Scope scope, String after, Pricing pricing, boolean toRebill) {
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
        Map<SupplyPoint, List<InvoiceUnderReview>> cases = casesOf(asked(points, scope));
        Map<SupplyPoint, List<PendingReading>> waiting = toRebill ? waitingNear(cases, pricing.today()) : Map.of();
        Map<SupplyPoint, List<InvoiceUnderReview>> neighbours = casesOf(touchedBy(waiting, scope));
        Map<SupplyPoint, UsagePeriod> days = new LinkedHashMap<>();
        List<Invoice> all = Stream.of(cases, neighbours)
                .flatMap(found -> found.values().stream())
                .flatMap(List::stream)
                .map(InvoiceUnderReview::invoice)
                .toList();
        BinaryOperator<UsagePeriod> span = (one, other) -> UsagePeriod.span(List.of(one, other));
        all.forEach(invoice ->
                days.merge(invoice.bill().supplyPoint(), invoice.bill().period(), span));
        waiting.forEach((point, rows) -> rows.forEach(row -> days.merge(point, row.period(), span)));
        Map<SupplyPoint, BillingFacts> fetched = factsReader.fetch(days, pricing);
        Map<Party, LocalDate> members = new HashMap<>();
        if (toRebill) {
            all.forEach(invoice -> members.put(invoice.entry().party(), LocalDate.MIN));
        }
        Map<String, List<OpenItem>> items =
                openItems
                        .unfrozen(
                                members.keySet().stream().map(Party::contractId).toList())
                        .stream()
                        .collect(Collectors.groupingBy(item -> item.party().contractId()));
        Map<String, List<Subledger>> charged = subledgers.withEntryAfter(EntryKind.ONE_OFF_CHARGE, members).stream()
                .collect(Collectors.groupingBy(book -> book.party().contractId()));
        return points.stream()
                .map(point -> {
                    BillingFacts facts = fetched.getOrDefault(point, new BillingFacts(point));
                    return new Review(
                            facts,
                            cases.getOrDefault(point, List.of()),
                            neighbours.getOrDefault(point, List.of()),
                            waiting.getOrDefault(point, List.of()),
                            ofContractsIn(facts, items),
                            ofContractsIn(facts, charged));
                })
                .toList();
    }

    private List<Invoice> asked(List<SupplyPoint> points, Scope scope) {
        return database
                .list(
                        "select i.* from " + Database.WANTED
                                + " left join invoice i on i.supply_point = wanted.id and i.reading_date >= ? where "
                                + ISSUED + " order by i.reading_date",
                        Invoice::of,
                        points,
                        scope.month().minusMonths(1).atDay(1),
                        scope.month())
                .stream()
                .filter(scope::includes)
                .toList();
    }

    private Map<SupplyPoint, List<InvoiceUnderReview>> casesOf(List<Invoice> found) {
        Map<Long, List<StoredReading>> rows = billedReadings.rowsEndingIn(found.stream()
                .collect(Collectors.toMap(
                        Invoice::readingId, invoice -> invoice.bill().period())));
        return found.stream()
                .map(invoice -> new InvoiceUnderReview(
                        invoice, new Metering(requireNonNull(rows.get(invoice.readingId()))), null))
                .collect(Collectors.groupingBy(each -> each.invoice().bill().supplyPoint()));
    }

    /** One old hold must not make a page read years of half hours, so only the rows within reach are taken. */
    private Map<SupplyPoint, List<PendingReading>> waitingNear(
            Map<SupplyPoint, List<InvoiceUnderReview>> cases, LocalDate today) {
        Map<SupplyPoint, List<PendingReading>> waiting = queue.at(cases.keySet());
        waiting.replaceAll((point, rows) -> withinReach(
                requireNonNull(cases.get(point)).stream()
                        .map(InvoiceUnderReview::period)
                        .toList(),
                rows.stream()
                        .filter(row -> !row.period().readingDate().isAfter(today))
                        .toList()));
        waiting.values().removeIf(List::isEmpty);
        return waiting;
    }

    private static List<PendingReading> withinReach(List<UsagePeriod> periods, List<PendingReading> rows) {
        UsagePeriod span = UsagePeriod.span(periods);
        UsagePeriod reach = new UsagePeriod(
                span.start().minusDays(DAYS_OF_REACH), span.readingDate().plusDays(DAYS_OF_REACH));
        List<PendingReading> near =
                rows.stream().filter(row -> row.period().overlaps(reach)).toList();
        List<UsagePeriod> wider = Stream.concat(Stream.of(span), near.stream().map(PendingReading::period))
                .toList();
        return UsagePeriod.span(wider).equals(span) ? near : withinReach(wider, rows);
    }

    private List<Invoice> touchedBy(Map<SupplyPoint, List<PendingReading>> waiting, Scope scope) {
        return waiting.values().stream()
                .flatMap(List::stream)
                .map(row -> row.period().start())
                .min(Comparator.naturalOrder())
                .stream()
                .flatMap(since -> invoices.standingAt(waiting.keySet(), since).stream())
                .filter(invoice -> !scope.includes(invoice))
                .filter(invoice -> requireNonNull(waiting.get(invoice.bill().supplyPoint())).stream()
                        .map(PendingReading::period)
                        .anyMatch(row -> !row.start()
                                        .isAfter(invoice.bill().period().readingDate())
                                && !row.readingDate()
                                        .isBefore(invoice.bill().period().start())))
                .toList();
    }

    private static <T> List<T> ofContractsIn(BillingFacts facts, Map<String, List<T>> byContract) {
        return facts.terms.stream()
                .map(ContractTerm::contractId)
                .distinct()
                .flatMap(id -> byContract.getOrDefault(id, List.of()).stream())
                .toList();
    }
}
