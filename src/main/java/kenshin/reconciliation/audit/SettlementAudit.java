package kenshin.reconciliation.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import kenshin.collection.DebitDay;
import kenshin.core.Yen;
import kenshin.reconciliation.audit.ItemTrails.Owed;
import kenshin.reconciliation.audit.ItemTrails.Trail;
import kenshin.store.Database;

/** Follows each invoice to its end: every yen of it is collected, set off, written off or still owed, and only one of these. */
final class SettlementAudit {
    private final Database database;
    private final Worksheet sheet;
    private final Findings findings;
    private final Map<DebitDay, DebitRequest> requests;
    private final ItemTrails items;

    /** An item that is to be debited for the first time after its invoice's due date. */
    private record Delayed(Owed owed, LocalDate invoiceDue, LocalDate debitDate) {}

    SettlementAudit(Database database, Worksheet sheet, Map<DebitDay, DebitRequest> requests) {
        this.database = database;
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.requests = requests;
        this.items = new ItemTrails(database, requests);
    }

    /** The debit dates on which the month's invoices have been, or are being, asked for. */
    Set<DebitDay> daysMet() {
        return items.daysMet();
    }

    void check(InvoiceAudit.InvoiceRange page) {
        Map<String, List<Trail>> trails = items.of(page);
        List<Delayed> delayed = new ArrayList<>();
        for (InvoiceRow invoice : page.invoices()) {
            List<Trail> parts = Objects.requireNonNullElse(trails.remove(invoice.number()), List.of());
            checkSum(invoice, parts);
            parts.forEach(part -> checkItem(invoice, part, delayed));
        }
        trails.forEach((number, parts) -> {
            Owed owed = parts.get(0).owed;
            findings.addYen(
                    FindingKind.ITEM_WITHOUT_INVOICE,
                    owed == null ? new RecordRef(number, "", "") : owed.subject(),
                    sum(parts, Trail::total));
        });
        noteThoseNotAgreed(delayed);
    }

    private void checkSum(InvoiceRow invoice, List<Trail> parts) {
        // An invoice below zero is a credit from the start, and has no item.
        long due = Math.max(0, invoice.totalSen());
        sheet.figuresOf(invoice.subject(), invoice.readingDate()).add(Measure.SET_OFF, invoice.totalSen() - due);
        long unexplained = due - sum(parts, Trail::total);
        if (unexplained != 0) {
            findings.addAmount(
                    FindingKind.SETTLEMENT_DIFFERS,
                    invoice.subject(),
                    unexplained,
                    new Yen(invoice.totalSen()),
                    new Yen(sum(parts, part -> part.collected)),
                    new Yen(sum(parts, Trail::settledInTheBooks)),
                    new Yen(sum(parts, Trail::stillOwed)));
        }
    }

    private void checkItem(InvoiceRow invoice, Trail trail, List<Delayed> delayed) {
        RecordRef subject = invoice.subject();
        MonthFigures.RowFigures cells = sheet.figuresOf(subject, invoice.readingDate())
                .add(Measure.COLLECTED, trail.collected)
                .add(Measure.AT_THE_BANK, trail.atTheBank)
                .add(Measure.RETURNED, trail.returned)
                .add(Measure.PAID_BY_TRANSFER, trail.paidByTransfer)
                .add(Measure.SET_OFF, trail.setOff)
                .add(Measure.WRITTEN_OFF, trail.writtenOff);
        Owed owed = trail.owed == null ? new Owed(subject, 0, LocalDate.MAX, null, 0) : trail.owed;
        LocalDate debitDate = owed.debitDate();
        DebitRequest request = debitDate == null
                ? null
                : requests.get(new DebitDay(owed.subject().retailer(), debitDate));
        boolean sent = request != null && request.released();
        Discrepancies columns = new Discrepancies();
        columns.compare("retailer", owed.subject().retailer(), subject.retailer());
        columns.compare("contract_id", owed.subject().contractId(), subject.contractId());
        columns.compare("last_attempt", trail.lastAttempt, trail.attempts);
        columns.compareSen("at_the_bank", sent ? owed.sen() : 0, trail.atTheBank);
        columns.report(FindingKind.ITEM_DIFFERS, subject, findings);
        if (!sent) {
            cells.add(debitDate == null ? Measure.AWAITING_TRANSFER : Measure.AWAITING_DEBIT, owed.sen());
        }
        if (!sent && owed.failures() == 0 && debitDate != null && debitDate.isAfter(invoice.dueDate())) {
            delayed.add(new Delayed(owed, invoice.dueDate(), debitDate));
        }
        noteIfUnpaid(owed);
    }

    /** An item to which an operator gave its date has missed none. */
    private void noteThoseNotAgreed(List<Delayed> delayed) {
        Set<String> agreed = Set.copyOf(database.withKeys(
                "item_move",
                "contract_id",
                delayed.stream()
                        .map(each -> each.owed().subject().contractId())
                        .distinct()
                        .toList(),
                row -> row.text("item_id")));
        delayed.stream()
                .filter(each -> !agreed.contains(each.owed().subject().name()))
                .forEach(each -> findings.addYen(
                        FindingKind.DEBIT_POSTPONED,
                        each.owed().subject(),
                        each.owed().sen(),
                        each.invoiceDue(),
                        each.debitDate()));
    }

    private void noteIfUnpaid(Owed owed) {
        if (sheet.trial()) {
            return;
        }
        if (owed.debitDate() != null && owed.failures() > 0) {
            findings.addYen(FindingKind.DEBIT_FAILED, owed.subject(), owed.sen(), owed.debitDate());
        } else if (owed.debitDate() == null
                && (owed.failures() > 0 || owed.dueDate().isBefore(sheet.today()))) {
            findings.addYen(FindingKind.OVERDUE, owed.subject(), owed.sen(), owed.dueDate());
        }
    }

    private static long sum(List<Trail> parts, ToLongFunction<Trail> amount) {
        return parts.stream().mapToLong(amount).sum();
    }
}
