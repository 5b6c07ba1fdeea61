package kenshin.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.csv.OpeningItemRow;
import kenshin.intake.Arrival;
import kenshin.intake.Contracts;
import kenshin.intake.InputRow;
import kenshin.intake.PriceStore;
import kenshin.intake.RejectionReason;
import kenshin.ledger.PostedReferences.Likeness;
import kenshin.ledger.PostedReferences.Match;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.HomeMode;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import org.springframework.stereotype.Component;

/** Decides what becomes of each of a page of old bills and credits, with one query for each kind of fact. */
final class OpeningPage {
    private final Arrival arrival;
    private final LocalDate today;

    /** Going live cancels them, and refuses if one would be collected beside an old bill. */
    private final boolean invoicesAreTrials;

    private final PriceBook book;
    private final DueDates dueDates;
    private final Map<String, List<ContractTerm>> terms;
    private final PostedReferences references;
    private final Map<String, List<OpeningItem>> byReference;
    private final Map<String, List<OpeningItem>> byContract;
    private final Map<List<Object>, String> invoices = new HashMap<>();
    private final Map<String, Fault> warnings = new LinkedHashMap<>();

    /** Why a row is not taken in. */
    static final class Refusal extends RuntimeException {
        final RejectionReason reason;
        final transient Message why;

        Refusal(RejectionReason reason, String key, Object... arguments) {
            super(key, null, false, false);
            this.reason = reason;
            this.why = Message.of(key, arguments);
        }
    }

    /** What the facts come from. */
    @Component
    record Books(
            Database database,
            Contracts contracts,
            PriceStore prices,
            Ledger ledger,
            OpeningItems items,
            HomeMode mode) {}

    OpeningPage(Books books, Arrival arrival, List<OpeningItemRow> rows) {
        this.arrival = arrival;
        this.invoicesAreTrials = books.mode().isTrial();
        this.today = arrival.run().today();
        this.book = books.prices().book();
        this.dueDates = new DueDates(books.database(), book.calendar(), today);
        List<String> contractIds =
                rows.stream().map(OpeningItemRow::contractId).distinct().toList();
        this.terms = books.contracts().of(contractIds);
        this.references = new PostedReferences(
                books.database(),
                books.ledger(),
                rows.stream().map(this::entryOf).toList());
        this.byReference = books
                .items()
                .withReferences(rows.stream()
                        .flatMap(row -> references.matchOf(entryOf(row)).stream())
                        .map(Match::reference)
                        .toList())
                .stream()
                .collect(Collectors.groupingBy(OpeningItem::reference));
        this.byContract =
                books.items().of(contractIds).stream().collect(Collectors.groupingBy(OpeningItem::contractId));
        books.database()
                .forEach(
                        "select e.entry_id, e.contract_id, e.billing_month" + PostedEntry.OF_CONTRACTS
                                + "where e.kind = ? and not exists (select 1 from ledger_entry n where n.entry_id = 'CN-' || e.entry_id)",
                        row -> invoices.put(
                                List.of(row.text("contract_id"), row.month("billing_month")), row.text("entry_id")),
                        contractIds,
                        EntryKind.INVOICE);
    }

    /**
     * Empty if the row is posted already.
     *
     * @throws Refusal if it may not be
     */
    Optional<OpeningItem> itemFor(InputRow<OpeningItemRow> input) {
        OpeningItemRow row = input.value();
        Retailer retailer = retailerOf(row.contractId())
                .orElseThrow(() ->
                        new Refusal(RejectionReason.UNKNOWN_CONTRACT, "ledger.unknown_contract", row.contractId()));
        Match match = references.matchOf(entryOf(row)).orElse(null);
        String reference = match == null ? row.reference() : match.reference();
        List<OpeningItem> versions = byReference.getOrDefault(reference, List.of());
        if (match != null && match.likeness() == Likeness.PERHAPS_A_REPEAT) {
            throw new Refusal(RejectionReason.REFERENCE_REUSED, "altered.reference", row.reference(), reference);
        }
        if (versions.stream().anyMatch(item -> item.isGivenBy(row))) {
            if (!reference.equals(row.reference())) {
                note(Fault.at(input.line(), "altered.repeat", row.reference(), reference));
            }
            return Optional.empty();
        }
        requireNew(row, versions);
        OpeningDates dates = new OpeningDates(retailer, book.calendar(), dueDates, today);
        if (row.debitDate() != null) {
            checkDebit(input, row.debitDate(), dates);
        }
        if (row.amount().isPositive() && retailer.payment().lateInterest() != null) {
            note(Fault.at(input.line(), "interest.not_on_old_bills", retailer.id()));
        }
        return Optional.of(OpeningItem.of(
                row,
                reference,
                versions.size() + 1,
                new Party(retailer.id(), row.contractId()),
                dates.isRetry(row),
                arrival.fileId()));
    }

    /** The first of each kind: what is true of one row of such a file is mostly true of many. */
    Collection<Fault> warnings() {
        return warnings.values();
    }

    private void requireNew(OpeningItemRow row, List<OpeningItem> versions) {
        for (OpeningItem posted : versions) {
            if (!posted.reversed()) {
                throw new Refusal(
                        RejectionReason.REFERENCE_REUSED,
                        "opening.reference_reused",
                        posted.entryId(),
                        posted.contractId(),
                        posted.month(),
                        posted.amount());
            }
        }
        for (OpeningItem posted : byContract.getOrDefault(row.contractId(), List.of())) {
            if (!posted.reversed() && posted.isTheSameDebtAs(row) && posted.fileId() != arrival.fileId()) {
                throw new Refusal(RejectionReason.REFERENCE_REUSED, "opening.same_debt", posted.entryId());
            }
        }
        if (row.month().atDay(1).isAfter(today)) {
            throw new Refusal(RejectionReason.FUTURE_DATE, "opening.future_month", row.month(), today);
        }
        String invoiceNo = invoices.get(List.of(row.contractId(), row.month()));
        if (invoiceNo != null && row.amount().isPositive() && !invoicesAreTrials) {
            throw new Refusal(
                    RejectionReason.ALREADY_INVOICED,
                    "opening.month_invoiced",
                    row.contractId(),
                    row.month(),
                    invoiceNo);
        }
    }

    /** A check has no books, so it cannot tell whether a row whose date has closed was imported in time. */
    private void checkDebit(InputRow<OpeningItemRow> input, LocalDate date, OpeningDates dates) {
        OpeningItemRow row = input.value();
        if (!dates.isOneOfOurs(date)) {
            throw new Refusal(
                    RejectionReason.DEBIT_DATE_NOT_OPEN,
                    "opening.not_a_debit_date",
                    date,
                    dates.retailer().id(),
                    dates.nextOpen());
        }
        if (!dates.isOpen(date)) {
            if (!arrival.trial()) {
                throw new Refusal(RejectionReason.DEBIT_DATE_NOT_OPEN, "opening.date_closed", date, dates.nextOpen());
            }
            note(Fault.at(input.line(), "opening.date_closed", date, dates.nextOpen()));
        }
        if (row.retry() == null && dates.isDebitedLate(row) && !dates.isRetry(row)) {
            note(Fault.at(input.line(), "opening.taken_as_first_debit", row.dueDate(), date));
        }
        if (Contracts.inForce(requireNonNull(terms.get(row.contractId())), date).debitAccount() == null) {
            note(Fault.at(input.line(), "opening.pays_by_transfer", row.contractId(), date));
        }
    }

    private void note(Fault warning) {
        warnings.putIfAbsent(warning.message().key(), warning);
    }

    private Optional<Retailer> retailerOf(String contractId) {
        return Optional.ofNullable(terms.get(contractId))
                .flatMap(rows -> book.tariffs()
                        .retailerOfPlan(Contracts.inForce(rows, today).planId()));
    }

    private Entry entryOf(OpeningItemRow row) {
        Party party = new Party(retailerOf(row.contractId()).map(Retailer::id).orElse(""), row.contractId());
        return OpeningItem.of(row, row.reference(), 1, party, false, arrival.fileId())
                .posting()
                .entry();
    }
}
