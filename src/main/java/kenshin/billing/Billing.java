package kenshin.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.BilledReadings;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.ReadingQueue.Scope;
import kenshin.intake.StoredReading;
import kenshin.ledger.SetOffs;
import kenshin.rating.Hold;
import kenshin.store.Batch;
import kenshin.store.Count;
import kenshin.store.Notice;
import kenshin.store.PageReader;
import kenshin.store.PartitionedWork;
import kenshin.store.Partitions;
import kenshin.store.Run;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.step.Step;
import org.springframework.stereotype.Component;

/** The billing job: the queue in ranges of supply points, each range a chunk step on a thread of its own. */
@Component
public final class Billing implements PartitionedWork {
    private final Batch batch;
    private final Partitions partitions;
    private final Pricing.Source source;
    private final ReadingQueue queue;

    private final BillingFactsReader factsReader;
    private final Invoices invoices;
    private final SetOffs setOffs;
    private final InvoiceTable invoiceTable;
    private final BilledReadings billedReadings;

    /** One supply point's waiting readings. */
    private record Work(BillingFacts facts, List<PendingReading> readings) {
        List<Verdict> verdicts(Scope scope, Pricing pricing) {
            return Verdict.on(facts, readings, scope.from(), pricing);
        }
    }

    Billing(
            Batch batch,
            Partitions partitions,
            Pricing.Source source,
            ReadingQueue queue,
            BillingFactsReader factsReader,
            Invoices invoices,
            SetOffs setOffs,
            InvoiceTable invoiceTable,
            BilledReadings billedReadings) {
        this.batch = batch;
        this.partitions = partitions;
        this.source = source;
        this.queue = queue;

        this.factsReader = factsReader;
        this.invoices = invoices;
        this.setOffs = setOffs;
        this.invoiceTable = invoiceTable;
        this.billedReadings = billedReadings;
    }

    /** Bills one reading date, or all that are waiting up to today. Held readings are tried again. */
    public void bill(Run run, @Nullable LocalDate readingDate) {
        Scope scope = scopeOf(run, readingDate);
        long waiting = queue.count(scope);
        if (waiting > 0) {
            Step ranges = partitions.byRange(
                    run,
                    this,
                    Map.of("from", scope.from().toString(), "to", scope.to().toString()),
                    waiting,
                    (after, size) -> queue.keyAhead(scope, after, Partitions.Range.ALL.upTo(), size));
            run.progress().begin(Message.of("billing.billing"), waiting);
            batch.execute(
                    run,
                    "bill",
                    Map.of(
                            "run",
                            run.id(),
                            "last_file",
                            source.files().lastImportedId(),
                            "after",
                            batch.lastCompleted("bill")),
                    readingDate == null ? "" : readingDate.toString(),
                    List.of(ranges));
        }
        setOffs.againstTransfers(run.today());
        run.count(Count.READINGS_HELD, queue.countHeld(scope));
        invoiceTable.rewriteFiles(run);
    }

    @Override
    public String name() {
        return "bill";
    }

    @Override
    public Function<Partitions.Range, Step> prepare(Run run, Map<String, String> options) {
        Scope scope = new Scope(
                LocalDate.parse(requireNonNull(options.get("from"))),
                LocalDate.parse(requireNonNull(options.get("to"))));
        Pricing pricing = source.on(run.today());
        return range -> rangeStep(run, scope, pricing, range);
    }

    /** Says what {@link #bill} would do, and stores nothing. */
    public void rehearse(
            Run run, @Nullable LocalDate readingDate, Consumer<Invoice> onInvoice, Notice.Level levelOfHolds) {
        Scope scope = scopeOf(run, readingDate);
        Pricing pricing = source.on(run.today());
        PageReader<Work> reader = reader(scope, pricing, Partitions.Range.ALL);
        Map<Integer, String> paths = source.files().paths();
        for (Work work = reader.read(); work != null; work = reader.read()) {
            for (Verdict verdict : work.verdicts(scope, pricing)) {
                if (verdict instanceof Verdict.Billed billed) {
                    count(run, List.of(billed.invoice()));
                    onInvoice.accept(billed.invoice());
                } else if (verdict instanceof Verdict.OnHold held) {
                    run.count(Count.READINGS_HELD, levelOfHolds == Notice.Level.HELD ? 1 : 0);
                    run.tell(new Notice(
                            levelOfHolds,
                            held.reading().stored().placeAmong(paths),
                            held.hold().message()));
                }
            }
        }
    }

    private static Scope scopeOf(Run run, @Nullable LocalDate readingDate) {
        if (readingDate == null) {
            return new Scope(UsagePeriod.EVER.start(), run.today());
        }
        if (readingDate.isAfter(run.today())) {
            throw new RefusedException("billing.future_reading_date", readingDate, run.today());
        }
        return new Scope(readingDate, readingDate);
    }

    private Step rangeStep(Run run, Scope scope, Pricing pricing, Partitions.Range range) {
        return batch.<Work, List<Verdict>>chunkStep("bill-range", Batch.chunkSize())
                .reader(reader(scope, pricing, range))
                .processor(work -> work.verdicts(scope, pricing))
                .writer(chunk -> store(
                        run,
                        scope,
                        chunk.getItems().stream().flatMap(List::stream).toList()))
                .build();
    }

    private PageReader<Work> reader(Scope scope, Pricing pricing, Partitions.Range range) {
        return new PageReader<>(
                range.after(),
                after -> withFacts(page(scope, after, range.upTo()), pricing),
                work -> work.facts().supplyPoint().digits());
    }

    /** With one reading date's rows come the earlier ones, which may be the first part of the same month. */
    private Map<SupplyPoint, List<PendingReading>> page(Scope scope, String after, String upTo) {
        Map<SupplyPoint, List<PendingReading>> page = queue.page(scope, after, upTo);
        if (scope.from().equals(scope.to()) && !page.isEmpty()) {
            queue.at(page.keySet())
                    .forEach((point, all) -> page.put(
                            point,
                            all.stream()
                                    .filter(row -> !row.period().readingDate().isAfter(scope.to()))
                                    .toList()));
        }
        return page;
    }

    private List<Work> withFacts(Map<SupplyPoint, List<PendingReading>> readings, Pricing pricing) {
        Map<SupplyPoint, UsagePeriod> days = new LinkedHashMap<>();
        readings.forEach((point, pending) -> days.put(
                point,
                UsagePeriod.span(pending.stream().map(PendingReading::period).toList())));
        return factsReader.fetch(days, pricing).values().stream()
                .map(facts -> new Work(facts, requireNonNull(readings.get(facts.supplyPoint()))))
                .toList();
    }

    private void store(Run run, Scope scope, List<Verdict> verdicts) {
        List<Invoice> issued = new ArrayList<>();

        Map<PendingReading, Hold> holds = new LinkedHashMap<>();
        Map<StoredReading, StoredReading> joined = new LinkedHashMap<>();
        for (Verdict verdict : verdicts) {
            if (verdict instanceof Verdict.Billed billed) {
                issued.add(billed.invoice());

            } else if (verdict instanceof Verdict.OnHold held) {
                holds.put(held.reading(), held.hold());
            } else if (verdict instanceof Verdict.Joined part) {
                joined.put(part.reading().stored(), part.last());
            }
        }
        invoices.issue(issued, run.today());
        List<PendingReading> inScope = verdicts.stream()
                .map(Verdict::reading)
                .filter(row -> !row.period().readingDate().isBefore(scope.from()))
                .toList();
        queue.removeBilled(
                scope, inScope, inScope.stream().filter(holds::containsKey).collect(Collectors.toSet()));
        billedReadings.join(joined);
        queue.hold(holds);
        count(run, issued);
        run.progress().advance(inScope.size());
    }

    private static void count(Run run, List<Invoice> issued) {
        run.count(Count.INVOICES_ISSUED, issued.size());
        run.count(
                Count.YEN_INVOICED,
                issued.stream()
                        .mapToLong(invoice -> invoice.bill().total().wholeYen())
                        .sum());
    }
}
