package kenshin.reconciliation.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import kenshin.collection.DebitDay;
import kenshin.store.Database;
import org.jspecify.annotations.Nullable;

/** Gathers what the open items, the set-offs and the bank's results say of a page of invoices and of their parts. */
final class ItemTrails {
    private static final String IN_PAGE = " where %1$s > ? and %1$s <= ?";
    /** A part's id is its invoice's number, this mark and a count. */
    private static final String PART_MARK = "#";

    private static final String ANSWERS = """
            select c.contract_id, c.customer_no, exists (select 1 from late_answer l where l.retailer = ? and l.debit_date = ?
                and l.customer_no = c.customer_no and l.posted_on is null) as not_known, (select f.result_code from debit_failure f
                where f.retailer = ? and f.debit_date = ? and f.customer_no = c.customer_no) as failure
            from contract c where c.contract_id = any(?)""";

    private final Database database;
    private final Map<DebitDay, DebitRequest> requests;
    private final Set<DebitDay> daysMet = new HashSet<>();
    private final Map<DebitDay, Set<String>> returnedLater = new HashMap<>();

    record Owed(
            RecordRef subject,
            long sen,
            LocalDate dueDate,
            @Nullable LocalDate debitDate,
            long failures) {}

    /** An item's place in one bank file. */
    private record DebitAttempt(Trail trail, DebitDay day, String contractId, long sen) {}

    /** What became of one item: a whole invoice, or a part of one. */
    static final class Trail {
        @Nullable
        Owed owed;

        long paidByTransfer;
        long setOff;
        long writtenOff;
        long collected;
        long returned;
        long atTheBank;
        long attempts;
        long lastAttempt;

        long settledInTheBooks() {
            return paidByTransfer + setOff + writtenOff;
        }

        long stillOwed() {
            return owed == null ? 0 : owed.sen();
        }

        long total() {
            return collected + settledInTheBooks() + stillOwed();
        }

        private Trail attempted(long attempt) {
            attempts++;
            lastAttempt = Math.max(lastAttempt, attempt);
            return this;
        }

        private void settle(String creditId, long sen) {
            if (creditId.startsWith("PAY-") || creditId.startsWith("MOV-") || creditId.startsWith("TRF-")) {
                paidByTransfer += sen;
            } else if (creditId.startsWith("WO-")) {
                writtenOff += sen;
            } else {
                setOff += sen;
            }
        }
    }

    ItemTrails(Database database, Map<DebitDay, DebitRequest> requests) {
        this.database = database;
        this.requests = requests;
    }

    /** The debit dates on which the items seen so far have been, or are being, asked for. */
    Set<DebitDay> daysMet() {
        return daysMet;
    }

    /** By invoice number. */
    Map<String, List<Trail>> of(InvoiceAudit.InvoiceRange page) {
        Map<String, Trail> trails = new HashMap<>();
        Function<String, Trail> trailOf = id -> trails.computeIfAbsent(id, absent -> new Trail());
        // An invoice's parts sort after its own number, and before any other invoice's.
        Object[] bounds = {page.after() + PART_MARK + "~", page.upTo() + PART_MARK + "~"};
        database.forEach(
                "select entry_id, retailer, contract_id, amount_sen, due_date, debit_date, failures from open_item"
                        + IN_PAGE.formatted("entry_id"),
                row -> trailOf.apply(row.text("entry_id")).owed = new Owed(
                        RecordRef.of(row.text("entry_id"), row),
                        row.number("amount_sen"),
                        row.date("due_date"),
                        row.dateOrNull("debit_date"),
                        row.number("failures")),
                bounds);
        database.forEach(
                "select item_id, credit_id, amount_sen from set_off" + IN_PAGE.formatted("item_id"),
                row -> trailOf.apply(row.text("item_id")).settle(row.text("credit_id"), row.number("amount_sen")),
                bounds);
        database
                .list(
                        "select entry_id, attempt, retailer, debit_date, contract_id, amount_sen from debit_item"
                                + IN_PAGE.formatted("entry_id"),
                        row -> new DebitAttempt(
                                trailOf.apply(row.text("entry_id")).attempted(row.number("attempt")),
                                DebitRequest.dayOf(row),
                                row.text("contract_id"),
                                row.number("amount_sen")),
                        bounds)
                .stream()
                .collect(Collectors.groupingBy(DebitAttempt::day))
                .forEach(this::follow);
        Map<String, List<Trail>> byInvoice = new HashMap<>();
        trails.forEach((id, trail) -> byInvoice
                .computeIfAbsent(
                        id.contains(PART_MARK) ? id.substring(0, id.indexOf(PART_MARK)) : id,
                        absent -> new ArrayList<>(1))
                .add(trail));
        return byInvoice;
    }

    /** Learns from the bank's result, and not from the receipts, what became of one date's attempts. */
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
            } else if (answer && !returnedLater(request).contains(attempt.contractId())) {
                attempt.trail().collected += attempt.sen();
            } else {
                attempt.trail().returned += attempt.sen();
            }
        }
    }

    private Map<String, Boolean> answers(DebitRequest request, List<DebitAttempt> attempts) {
        Map<String, Boolean> collected = new HashMap<>();
        database.forEach(
                ANSWERS,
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

    /** The contracts whose collected debit an operator has reversed. No result file says so. */
    private Set<String> returnedLater(DebitRequest request) {
        String prefix = "REV-" + request.receiptPrefix();
        return returnedLater.computeIfAbsent(
                request.day(),
                absent -> Set.copyOf(database.list(
                        "select contract_id from ledger_entry where entry_id between ? and ? and entry_id = cast(? as varchar) || contract_id",
                        row -> row.text("contract_id"),
                        prefix,
                        prefix + "~",
                        prefix)));
    }
}
