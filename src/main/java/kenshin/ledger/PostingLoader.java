package kenshin.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.ExcelDamage;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.formats.csv.PostingRow;
import kenshin.intake.Arrival;
import kenshin.intake.Contracts;
import kenshin.intake.InputKind;
import kenshin.intake.InputRow;
import kenshin.intake.PriceStore;
import kenshin.intake.RejectionReason;
import kenshin.intake.Rejections;
import kenshin.intake.StagedLoader;
import kenshin.ledger.PostedReferences.Likeness;
import kenshin.ledger.PostedReferences.Match;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.tariff.FurtherRates;
import kenshin.tariff.PriceBook;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Posts the rows of a file to the ledger, each reference once however often it comes. */
abstract class PostingLoader<T extends PostingRow> extends StagedLoader<T> {
    private final PostingBooks books;

    /** What posting needs. */
    @Component
    record PostingBooks(
            Database database,
            Rejections rejections,
            Contracts contracts,
            PriceStore prices,
            Ledger ledger,
            OpenItems openItems,
            Payments payments,
            Payouts payouts) {}

    PostingLoader(PostingBooks books, Class<T> type) {
        super(books.database(), books.rejections(), type);
        this.books = books;
    }

    abstract Posting postingOf(T row, Party party, FurtherRates rates);

    @Override
    protected final Key keyOf(T row) {
        return new Key(ExcelDamage.withoutZeros(row.reference()), null);
    }

    @Override
    protected final boolean contradict(T one, T other) {
        if (one.reference().equals(other.reference())) {
            return true;
        }
        Entry first = postingOf(one, new Party("", one.contractId()), FurtherRates.NONE)
                .entry();
        Entry second = postingOf(other, new Party("", other.contractId()), FurtherRates.NONE)
                .entry();
        return PostedReferences.areRelated(first, second)
                && !PostedReferences.valuesOf(first).equals(PostedReferences.valuesOf(second));
    }

    @Override
    protected final void apply(Arrival arrival, List<InputRow<T>> rows) {
        if (arrival.trial()
                && !(arrival.folder().has(InputKind.CONTRACTS)
                        && arrival.folder().has(InputKind.TARIFF))) {
            return;
        }
        Map<InputRow<T>, Posting> postings = newPostings(arrival, rows);
        books.payments()
                .post(
                        arrival.run(),
                        postings.values().stream()
                                .filter(posting -> !isRefund(posting))
                                .toList());
        List<Posting> refunds = coveredRefunds(arrival, postings);
        if (!refunds.isEmpty()) {
            books.payments().post(arrival.run(), refunds);
        }
    }

    @Override
    protected final Collection<InputRow<T>> rehearse(Arrival arrival, List<InputRow<T>> rows) {
        Map<InputRow<T>, Posting> postings = newPostings(arrival, rows);
        coveredRefunds(arrival, postings);
        return postings.keySet();
    }

    private Map<InputRow<T>, Posting> newPostings(Arrival arrival, List<InputRow<T>> rows) {
        LocalDate today = arrival.run().today();
        PriceBook book = books.prices().book();
        Tariffs tariffs = book.tariffs();
        Map<String, List<ContractTerm>> terms = books.contracts()
                .of(rows.stream().map(row -> row.value().contractId()).toList());
        Map<InputRow<T>, Posting> postings = new LinkedHashMap<>();
        for (InputRow<T> row : rows) {
            String contractId = row.value().contractId();
            Optional<Retailer> retailer = Optional.ofNullable(terms.get(contractId))
                    .flatMap(contract -> tariffs.retailerOfPlan(
                            Contracts.inForce(contract, today).planId()));
            if (retailer.isEmpty()) {
                reject(
                        arrival,
                        row,
                        RejectionReason.UNKNOWN_CONTRACT,
                        Message.of("ledger.unknown_contract", contractId));
            } else if (isTooEarly(row.value(), today)) {
                reject(
                        arrival,
                        row,
                        RejectionReason.FUTURE_DATE,
                        Message.of("ledger.future_date", row.value().date(), today));
            } else {
                postings.put(
                        row,
                        postingOf(
                                row.value(),
                                new Party(retailer.get().id(), contractId),
                                book.rates().further()));
            }
        }
        dropThosePosted(arrival, postings);
        return postings;
    }

    /** Whether the row records something that cannot have happened yet. */
    abstract boolean isTooEarly(T row, LocalDate today);

    private void dropThosePosted(Arrival arrival, Map<InputRow<T>, Posting> postings) {
        if (postings.isEmpty()) {
            return;
        }
        PostedReferences posted = new PostedReferences(
                database,
                books.ledger(),
                postings.values().stream().map(Posting::entry).toList());
        List<Fault> repeats = new ArrayList<>();
        new LinkedHashMap<>(postings).forEach((row, posting) -> {
            Match match = posted.matchOf(posting.entry()).orElse(null);
            if (match == null) {
                posted.add(posting.entry());
                return;
            }
            postings.remove(row);
            if (match.likeness() == Likeness.REPEAT_BUT_FOR_FORMAT) {
                repeats.add(Fault.at(row.line(), "altered.repeat", row.value().reference(), match.reference()));
            } else if (match.likeness() != Likeness.REPEAT) {
                reject(arrival, row, RejectionReason.REFERENCE_REUSED, whyNot(row.value(), match));
            }
        });
        // One example is enough: a file that was saved again has lost its zeros on every row.
        repeats.stream().findFirst().ifPresent(arrival::warn);
    }

    /** After the payments beside them, which may give the credit. A trial has no books, and so knows of no credit. */
    private List<Posting> coveredRefunds(Arrival arrival, Map<InputRow<T>, Posting> postings) {
        Map<InputRow<T>, Posting> refunds = new LinkedHashMap<>(postings);
        refunds.values().removeIf(posting -> !isRefund(posting));
        if (refunds.isEmpty()) {
            return List.of();
        }
        Map<Party, Yen> credits = books.openItems()
                .freeCredits(refunds.values().stream()
                        .map(refund -> refund.entry().party().contractId())
                        .toList());
        Map<Entry, Payouts.Twin> twins = books.payouts()
                .twinsOf(refunds.values().stream().map(Posting::entry).toList());
        List<Posting> covered = new ArrayList<>();
        refunds.forEach((row, posting) -> {
            Entry refund = posting.entry();

            Yen credit = credits.getOrDefault(refund.party(), Yen.ZERO);
            Payouts.Twin twin = twins.get(refund);
            if (twin != null) {
                arrival.warn(Fault.at(
                        row.line(),
                        "refund.typed_too",
                        twin.filed().id(),
                        twin.filed().dated(),
                        refund.id()));
                // The credit that the file has left for the member's bills must not pay for the same refund again.
                credit = credit.min(twin.surplus());
            }
            if (arrival.trial() || refund.owed().compareTo(credit) <= 0) {
                credits.put(refund.party(), credit.minus(refund.owed()));
                covered.add(posting);
            } else {
                reject(
                        arrival,
                        row,
                        RejectionReason.REFUND_ABOVE_CREDIT,
                        Message.of(
                                "ledger.refund_above_credit",
                                refund.owed(),
                                refund.party().contractId(),
                                credit));
            }
        });
        return covered;
    }

    private static boolean isRefund(Posting posting) {
        return posting.entry().kind() == EntryKind.REFUND;
    }

    private Message whyNot(T row, Match match) {
        return switch (match.likeness()) {
            case PERHAPS_A_REPEAT -> Message.of("altered.reference", row.reference(), match.reference());
            case PERHAPS_CORRECTED ->
                Message.of(
                        "altered.corrected",
                        row.reference(),
                        match.reference(),
                        match.posted().dated());
            default ->
                Message.of(
                        "ledger.reference_reused",
                        match.reference(),
                        match.posted().party().contractId(),
                        match.posted().dated());
        };
    }
}
