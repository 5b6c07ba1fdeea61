package kenshin.billing;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.intake.BilledReadings;
import kenshin.intake.PendingReading;
import kenshin.intake.ReadingQueue;
import kenshin.intake.Readings;
import kenshin.intake.StoredReading;
import kenshin.ledger.Entry;
import kenshin.ledger.Reversals;
import kenshin.ledger.Subledger;
import kenshin.rating.Bill;
import kenshin.store.Change;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Takes an invoice back with none in its place (請求取消), and decides what becomes of its reading. */
@API(status = INTERNAL)
@Component
public record Cancellations(
        Invoices invoices, Reversals reversals, Readings readings, BilledReadings billedReadings, ReadingQueue queue) {
    /** One that stands or is cancelled. A replaced one has been taken back already, so its successor is what was meant. */
    public Invoices.Filed named(String number) {
        Invoices.Filed filed =
                invoices.find(number).orElseThrow(() -> new RefusedException("correction.no_such_invoice", number));
        Invoices.Filed latest = filed;
        while (latest.replacedBy() != null) {
            latest = invoices.find(latest.replacedBy()).orElseThrow();
        }
        if (filed.replacedBy() != null) {
            throw new RefusedException(
                    "correction.is_replaced", number, latest.invoice().number());
        }
        return filed;
    }

    /** The entries of the invoice and of those before it. After a correction, the debt may still be theirs. */
    public List<Entry> chainOf(String number, Subledger book) {
        return Stream.concat(
                        book.find(number).stream(),
                        invoices.replacedBy(List.of(number)).getOrDefault(number, List.of()).stream()
                                .flatMap(earlier -> chainOf(earlier, book).stream()))
                .toList();
    }

    public Change cancelling(Invoice invoice, Subledger book, String reason, LocalDate today) {
        Entry creditNote = invoice.entry().reversed(today, reason);
        Set<String> itemIds = chainOf(invoice.number(), book).stream()
                .flatMap(debt -> book.itemIdsOf(debt).stream())
                .collect(Collectors.toSet());
        Bill bill = invoice.bill();
        return new Change(
                "cancel",
                bill.contractId() + " " + invoice.number() + " " + bill.total(),
                Message.of("correction.cancelled", invoice.number(), bill.period(), bill.total(), creditNote.id()),
                () -> {
                    invoices.withdraw(List.of(new Invoices.Withdrawal(invoice, null, false)), reason);
                    reversals.takeBackAll(Map.of(creditNote, itemIds), today);
                    reversals.setOffs().againstTransfers(today);
                });
    }

    /** Gives up its reading, and any correction of it, which the next night would bill. */
    public List<Change> discarding(Invoices.Filed filed) {
        Metering billed = rowsOf(filed.invoice());
        List<StoredReading> waiting = waitingFor(filed.invoice());
        if (filed.cancelled() && !waiting.contains(billed.last())) {
            return List.of();
        }
        List<StoredReading> own = filed.cancelled() ? waiting : billed.rows();
        List<Change> changes = new ArrayList<>(List.of(new Change(
                "discard",
                subjectOf(filed.invoice()),
                Message.of(
                        "correction.reading_discarded",
                        subjectOf(filed.invoice()),
                        filed.invoice().number()),
                () -> billedReadings.discard(own, billed.last()))));
        for (StoredReading row : filed.cancelled() ? List.<StoredReading>of() : waiting) {
            String subject = row.reading().supplyPoint() + " " + row.reading().period();
            changes.add(new Change(
                    "discard",
                    subject,
                    Message.of("correction.correction_discarded", subject),
                    () -> readings.discard(row)));
        }
        return changes;
    }

    /** Has its days billed afresh: on its own reading or, where a correction of that is waiting, on the correction. */
    public List<Change> queueing(Invoices.Filed filed, Run run) {
        Invoice invoice = filed.invoice();
        Metering billed = rowsOf(invoice);
        List<StoredReading> waiting = waitingFor(invoice);
        if (filed.cancelled()) {
            Optional<Invoice> again =
                    invoices
                            .standingAt(
                                    List.of(invoice.bill().supplyPoint()),
                                    billed.period().start())
                            .stream()
                            .filter(other -> other.bill()
                                    .period()
                                    .overlaps(invoice.bill().period()))
                            .findFirst();
            again.ifPresent(
                    other -> run.say("correction.billed_again", other.bill().period(), other.number()));
            if (again.isPresent() || !waiting.isEmpty()) {
                return List.of();
            }
            if (!billedReadings.isDiscarded(billed.last())) {
                throw new RefusedException("correction.reading_superseded", invoice.number());
            }
        }
        Map<StoredReading, StoredReading> successors = new LinkedHashMap<>();
        billed.rows()
                .forEach(row -> waiting.stream()
                        .filter(correction -> correction
                                .reading()
                                .period()
                                .overlaps(row.reading().period()))
                        .findFirst()
                        .ifPresent(correction -> successors.put(row, correction)));
        return List.of(new Change(
                "bill-again", subjectOf(invoice), Message.of("correction.reading_queued", subjectOf(invoice)), () -> {
                    billedReadings.recall(billed.rows());
                    readings.supersede(successors);
                    billedReadings.requeue(billed.rows().stream()
                            .filter(row -> !successors.containsKey(row))
                            .toList());
                }));
    }

    private Metering rowsOf(Invoice invoice) {
        return new Metering(requireNonNull(billedReadings
                .rowsEndingIn(Map.of(invoice.readingId(), invoice.bill().period()))
                .get(invoice.readingId())));
    }

    /** The waiting rows that lie within the invoice's days, or share its first or its last. */
    private List<StoredReading> waitingFor(Invoice invoice) {
        SupplyPoint point = invoice.bill().supplyPoint();
        UsagePeriod days = invoice.bill().period();
        return queue.at(List.of(point)).getOrDefault(point, List.of()).stream()
                .filter(row -> Pairings.covers(days, row.period())
                        || row.period().start().equals(days.start())
                        || row.period().readingDate().equals(days.readingDate()))
                .map(PendingReading::stored)
                .toList();
    }

    private static String subjectOf(Invoice invoice) {
        return invoice.bill().supplyPoint() + " " + invoice.bill().period();
    }
}
