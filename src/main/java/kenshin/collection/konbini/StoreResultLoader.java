package kenshin.collection.konbini;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.collection.konbini.StorePayment.Status;
import kenshin.core.RecordReader;
import kenshin.formats.csv.StoreResultFile;
import kenshin.formats.csv.StoreResultRow;
import kenshin.intake.Arrival;
import kenshin.intake.InputKind;
import kenshin.intake.InputRow;
import kenshin.intake.Rejections;
import kenshin.intake.StagedLoader;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Takes in an agency's results. Each payment is posted once, when it is confirmed and its payer is known. */
@Component
final class StoreResultLoader extends StagedLoader<StoreResultRow> {
    private final StorePayments register;
    private final Payers.Source source;
    private final PaidItems paidItems;

    StoreResultLoader(
            Database database,
            Rejections rejections,
            StorePayments register,
            Payers.Source source,
            PaidItems paidItems) {
        super(database, rejections, StoreResultRow.class);
        this.register = register;
        this.source = source;
        this.paidItems = paidItems;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.STORE_RESULTS);
    }

    @Override
    public RecordReader<StoreResultRow> open(Arrival arrival) {
        return StoreResultFile.open(arrival.path(), arrival.folder().columns());
    }

    @Override
    protected Key keyOf(StoreResultRow row) {
        return new Key(row.reference(), null);
    }

    @Override
    protected Map<String, String> cellsOf(StoreResultRow row) {
        return StoreResultFile.cells(row);
    }

    @Override
    protected boolean contradict(StoreResultRow one, StoreResultRow other) {
        boolean named = !one.contractId().isEmpty() && !other.contractId().isEmpty();
        return (one.kind().confirms()
                        && other.kind().confirms()
                        && !one.amount().equals(other.amount()))
                || (named && !one.contractId().equals(other.contractId()));
    }

    @Override
    protected Collection<InputRow<StoreResultRow>> rehearse(Arrival arrival, List<InputRow<StoreResultRow>> rows) {
        Payers payers = new Payers(
                source,
                rows.stream().map(InputRow::value).toList(),
                arrival.run().today());
        return rows.stream()
                .filter(typed -> {
                    StorePayment before =
                            register.find(typed.value().reference()).orElse(null);
                    PaymentNews news = new PaymentNews(
                            arrival, List.of(typed), payers, (row, reason, why) -> reject(arrival, row, reason, why));
                    return !Objects.equals(before, news.after(before));
                })
                .toList();
    }

    /** {@code check} has no books, and numbers its contracts afresh, so it can tell only that the rows are readable. */
    @Override
    protected void apply(Arrival arrival, List<InputRow<StoreResultRow>> rows) {
        if (arrival.trial() || rows.isEmpty()) {
            return;
        }
        Map<String, List<InputRow<StoreResultRow>>> byPayment = rows.stream()
                .collect(
                        Collectors.groupingBy(row -> row.value().reference(), LinkedHashMap::new, Collectors.toList()));
        Map<String, StorePayment> stored = register.withReferences(byPayment.keySet());
        Payers payers = new Payers(
                source,
                rows.stream().map(InputRow::value).toList(),
                arrival.run().today());
        List<StorePayment> changed = new ArrayList<>();
        List<StorePayment> advanced = new ArrayList<>();
        byPayment.forEach((reference, own) -> {
            StorePayment before = stored.get(reference);
            StorePayment after = new PaymentNews(
                            arrival, own, payers, (row, reason, why) -> reject(arrival, row, reason, why))
                    .after(before);
            if (after != null && !after.equals(before)) {
                changed.add(after);
                if (before == null || before.status() != after.status()) {
                    advanced.add(after);
                }
            }
        });
        register.save(changed);
        advanced.removeIf(payment -> payment.payer() == null || payment.status() == Status.WITHDRAWN);
        paidItems.settle(arrival.run(), advanced);
    }
}
