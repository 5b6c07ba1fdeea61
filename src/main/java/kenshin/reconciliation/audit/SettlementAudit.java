package kenshin.reconciliation.audit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kenshin.collection.DebitDay;
import kenshin.core.Yen;
import kenshin.store.Database;
import org.jspecify.annotations.Nullable;

/** Follows each invoice to its end: every yen of it is collected, set off or still owed, and only one of these. */
final class SettlementAudit {
    private static final String IN_PAGE = " where %1$s > ? and %1$s <= ?";

    private final Database database;
    private final Worksheet sheet;
    private final Findings findings;
    private final Map<DebitDay, DebitRequest> requests;
    private final Set<DebitDay> daysMet = new HashSet<>();

    private record Owed(
            RecordRef subject,
            long sen,
            LocalDate dueDate,
            @Nullable LocalDate debitDate,
            long failures) {}

    /** An invoice's part in one bank file. */
    private record DebitAttempt(Trail trail, DebitDay day, String contractId, long sen) {}

    /** What the other tables say of one invoice number. */
    private static final class Trail {
        private @Nullable Owed owed;
        private long paidByTransfer;
        private long setOff;
        private long collected;
        private long returned;
        private long atTheBank;
        private long attempts;
        private long lastAttempt;

        Trail attempted(long attempt) {
            attempts++;
            lastAttempt = Math.max(lastAttempt, attempt);
            return this;
        }

        long settled() {
            return collected + paidByTransfer + setOff;
        }

        long stillOwed() {
            return owed == null ? 0 : owed.sen();
        }
    }

    SettlementAudit(Database database, Worksheet sheet, Map<DebitDay, DebitRequest> requests) {
        this.database = database;
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.requests = requests;
    }

    /** The debit dates on which the month's invoices have been, or are being, asked for. */
    Set<DebitDay> daysMet() {
        return daysMet;
    }

    void check(InvoiceAudit.InvoiceRange page) {
        Map<String, Trail> trails = new HashMap<>();
        Function<String, Trail> trailOf = number -> trails.computeIfAbsent(number, absent -> new Trail());
        database.forEach(
                "select entry_id, retailer, contract_id, amount_sen, due_date, debit_date, failures from open_item"
                        + IN_PAGE.formatted("entry_id"),
                row -> {
                    RecordRef subject = RecordRef.of(row.text("entry_id"), row);
                    trailOf.apply(subject.name()).owed = new Owed(
                            subject,
                            row.number("amount_sen"),
                            row.date("due_date"),
                            row.dateOrNull("debit_date"),
                            row.number("failures"));
                },
                page.after(),
                page.upTo());
        database.forEach(
                "select item_id, credit_id, amount_sen from set_off" + IN_PAGE.formatted("item_id"),
                row -> {
                    Trail trail = trailOf.apply(row.text("item_id"));
                    if (row.text("credit_id").startsWith("PAY-")) {
                        trail.paidByTransfer += row.number("amount_sen");
                    } else {
                        trail.setOff += row.number("amount_sen");
                    }
                },
                page.after(),
                page.upTo());
        database
                .list(
                        "select entry_id, attempt, retailer, debit_date, contract_id, amount_sen from debit_item"
                                + IN_PAGE.formatted("entry_id"),
                        row -> new DebitAttempt(
                                trailOf.apply(row.text("entry_id")).attempted(row.number("attempt")),
                                DebitRequest.dayOf(row),
                                row.text("contract_id"),
                                row.number("amount_sen")),
                        page.after(),
                        page.upTo())
                .stream()
                .collect(Collectors.groupingBy(DebitAttempt::day))
                .forEach(this::follow);
        for (InvoiceRow invoice : page.invoices()) {
            check(invoice, Objects.requireNonNullElseGet(trails.remove(invoice.number()), Trail::new));
        }
        trails.forEach((number, trail) -> findings.addYen(
                FindingKind.ITEM_WITHOUT_INVOICE,
                trail.owed == null ? new RecordRef(number, "", "") : trail.owed.subject(),
                trail.settled() + trail.stillOwed()));
    }

    /** Learns from the bank's result, and not from the ledger, what became of one date's attempts. */
    private void follow(DebitDay day, List<DebitAttempt> attempts) {
        daysMet.add(day);
        DebitRequest request = requests.get(day);
        if (request == null || !request.released()) {
            return;
        }
        Map<String, Boolean> collected = request.results().findAny().isEmpty() ? Map.of() : answers(request, attempts);
        for (DebitAttempt attempt : attempts) {
            Boolean answer = collected.get(attempt.contractId());
            if (answer == null) {
                attempt.trail().atTheBank += attempt.sen();
            } else if (answer) {
                attempt.trail().collected += attempt.sen();
            } else {
                attempt.trail().returned += attempt.sen();
            }
        }
    }

    private Map<String, Boolean> answers(DebitRequest request, List<DebitAttempt> attempts) {
        Map<String, Boolean> collected = new HashMap<>();
        database.forEach(
                """
                select c.contract_id, c.customer_no, exists (select 1 from late_answer l where l.retailer = ? and l.debit_date = ?
                    and l.customer_no = c.customer_no and l.posted_on is null) as not_known, (select f.result_code from debit_failure f
                    where f.retailer = ? and f.debit_date = ? and f.customer_no = c.customer_no) as failure
                from contract c where c.contract_id = any(?)""",
                row -> {
                    RegisteredFile.BankTotals result = request.resultFor(row.number("customer_no"));
                    if (result != null && !row.flag("not_known")) {
                        collected.put(row.text("contract_id"), result.sent() && row.numberOrNull("failure") == null);
                    }
                },
                request.day().retailerId(),
                request.day().date(),
                request.day().retailerId(),
                request.day().date(),
                attempts.stream().map(DebitAttempt::contractId).toList());
        return collected;
    }

    private void check(InvoiceRow invoice, Trail trail) {
        RecordRef subject = invoice.subject();
        // An invoice below zero is a credit from the start, and has no item.
        long due = Math.max(0, invoice.totalSen());
        if (trail.settled() + trail.stillOwed() != due) {
            findings.addAmount(
                    FindingKind.SETTLEMENT_DIFFERS,
                    subject,
                    due - trail.settled() - trail.stillOwed(),
                    new Yen(invoice.totalSen()),
                    new Yen(trail.collected),
                    new Yen(trail.paidByTransfer + trail.setOff),
                    new Yen(trail.stillOwed()));
        }
        MonthFigures.RowFigures cells = sheet.figuresOf(subject, invoice.readingDate())
                .add(Measure.COLLECTED, trail.collected)
                .add(Measure.AT_THE_BANK, trail.atTheBank)
                .add(Measure.RETURNED, trail.returned)
                .add(Measure.PAID_BY_TRANSFER, trail.paidByTransfer)
                .add(Measure.SET_OFF, trail.setOff + invoice.totalSen() - due);
        Owed owed = trail.owed == null ? new Owed(subject, 0, LocalDate.MAX, null, 0) : trail.owed;
        DebitRequest request = owed.debitDate() == null
                ? null
                : requests.get(new DebitDay(owed.subject().retailer(), owed.debitDate()));
        boolean sent = request != null && request.released();
        Discrepancies columns = new Discrepancies();
        columns.compare("retailer", owed.subject().retailer(), subject.retailer());
        columns.compare("contract_id", owed.subject().contractId(), subject.contractId());
        columns.compare("last_attempt", trail.lastAttempt, trail.attempts);
        columns.compareSen("at_the_bank", sent ? owed.sen() : 0, trail.atTheBank);
        columns.report(FindingKind.ITEM_DIFFERS, subject, findings);
        if (!sent) {
            cells.add(owed.debitDate() == null ? Measure.AWAITING_TRANSFER : Measure.AWAITING_DEBIT, owed.sen());
        }
        if (!sent
                && owed.failures() == 0
                && owed.debitDate() != null
                && owed.debitDate().isAfter(invoice.dueDate())) {
            findings.addYen(FindingKind.DEBIT_POSTPONED, subject, owed.sen(), invoice.dueDate(), owed.debitDate());
        }
        noteIfUnpaid(owed);
    }

    private void noteIfUnpaid(Owed owed) {
        if (owed.debitDate() != null && owed.failures() > 0) {
            findings.addYen(FindingKind.DEBIT_FAILED, owed.subject(), owed.sen(), owed.debitDate());
        } else if (owed.debitDate() == null
                && (owed.failures() > 0 || owed.dueDate().isBefore(sheet.today()))) {
            findings.addYen(FindingKind.OVERDUE, owed.subject(), owed.sen(), owed.dueDate());
        }
    }
}
