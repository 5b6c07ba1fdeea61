package kenshin.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.intake.Arrival;
import kenshin.intake.Contracts;
import kenshin.intake.InputKind;
import kenshin.intake.InputRow;
import kenshin.intake.PriceStore;
import kenshin.intake.RejectionReason;
import kenshin.intake.Rejections;
import kenshin.intake.StagedLoader;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.tariff.Retailer;
import kenshin.tariff.Tariffs;
import org.springframework.stereotype.Component;

/** Posts the rows of a file to the ledger, each reference once however often it comes. */
abstract class PostingLoader<T> extends StagedLoader<T> {
    private final Books books;

    /** What posting needs. */
    @Component
    record Books(
            Database database,
            Rejections rejections,
            Contracts contracts,
            PriceStore prices,
            Ledger ledger,
            SetOffs setOffs,
            List<CreditListener> listeners) {}

    PostingLoader(Books books, Class<T> type) {
        super(books.database(), books.rejections(), type);
        this.books = books;
    }

    abstract String contractOf(T row);

    abstract LocalDate dateOf(T row);

    abstract Posting postingOf(T row, Party party);

    @Override
    protected final void apply(Arrival arrival, List<InputRow<T>> rows) {
        if (arrival.trial()
                && !(arrival.folder().has(InputKind.CONTRACTS)
                        && arrival.folder().has(InputKind.TARIFF))) {
            return;
        }
        LocalDate today = arrival.run().today();
        Tariffs tariffs = books.prices().tariffs();
        Map<String, List<ContractTerm>> terms = books.contracts()
                .of(rows.stream().map(row -> contractOf(row.value())).toList());
        List<InputRow<T>> known = new ArrayList<>();
        List<Posting> postings = new ArrayList<>();
        for (InputRow<T> row : rows) {
            String contractId = contractOf(row.value());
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
                        Message.of("ledger.future_date", dateOf(row.value()), today));
            } else {
                known.add(row);
                postings.add(postingOf(row.value(), new Party(retailer.get().id(), contractId)));
            }
        }
        List<Posting> fresh = notYetPosted(arrival, known, postings);
        books.ledger().post(fresh, today);
        books.setOffs().againstTransfers(today);
        List<Entry> credits = fresh.stream()
                .map(Posting::entry)
                .filter(entry -> entry.owed().negate().isPositive())
                .toList();
        books.listeners().forEach(listener -> listener.credited(arrival.run(), credits));
    }

    /** Whether the row records something that cannot have happened yet. */
    abstract boolean isTooEarly(T row, LocalDate today);

    private List<Posting> notYetPosted(Arrival arrival, List<InputRow<T>> rows, List<Posting> postings) {
        Map<String, Entry> posted = books.ledger()
                .entries(postings.stream().map(posting -> posting.entry().id()).toList());
        List<Posting> fresh = new ArrayList<>();
        for (int index = 0; index < postings.size(); index++) {
            Entry entry = postings.get(index).entry();
            Entry before = posted.get(entry.id());
            if (before == null) {
                fresh.add(postings.get(index));
            } else if (!before.party().equals(entry.party())
                    || !before.owed().equals(entry.owed())
                    || !before.dated().equals(entry.dated())) {
                Message message = Message.of(
                        "ledger.reference_reused",
                        keyOf(rows.get(index).value()).subject(),
                        before.party().contractId(),
                        before.dated());
                reject(arrival, rows.get(index), RejectionReason.REFERENCE_REUSED, message);
            }
        }
        return fresh;
    }
}
