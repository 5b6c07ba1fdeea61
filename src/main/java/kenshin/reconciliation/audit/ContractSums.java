package kenshin.reconciliation.audit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import kenshin.store.Row;
import kenshin.store.Sorter;

/**
 * Compares what two sets of queries add up to for each contract. A checksum that weighs every amount by its contract tells
 * whether any contract differs, even where the totals agree. Only then are the rows sorted, to name them.
 */
record ContractSums(AuditedBooks books) {
    /** It gives the columns {@code retailer}, {@code contract_id} and {@code sen}. */
    record Query(String sql, List<Object> parameters) {
        static Query of(String sql, Object... parameters) {
            return new Query(sql, List.of(parameters));
        }
    }

    /** A contract's amounts on the two sides. */
    record Sums(String retailer, String contractId, long oneSen, long otherSen) implements Sorter.Spillable {
        private static final Comparator<Sums> ORDER =
                Comparator.comparing(Sums::contractId).thenComparing(Sums::retailer);

        static Sums read(DataInput in) throws IOException {
            return new Sums(in.readUTF(), in.readUTF(), in.readLong(), in.readLong());
        }

        @Override
        public void writeTo(DataOutput out) throws IOException {
            out.writeUTF(retailer);
            out.writeUTF(contractId);
            out.writeLong(oneSen);
            out.writeLong(otherSen);
        }

        void report(FindingKind kind, RecordRef subject, Findings findings, Object... arguments) {
            findings.compare(kind, subject, oneSen, otherSen, arguments);
        }

        RecordRef named(String name) {
            return new RecordRef(name, retailer, contractId);
        }
    }

    void forEachDifference(List<Query> one, List<Query> other, Consumer<Sums> action) {
        AtomicLong checksum = new AtomicLong();
        scan(one, other, row -> checksum.addAndGet((row.oneSen() - row.otherSen()) * weightOf(row)));
        if (checksum.get() == 0) {
            return;
        }
        try (Sorter<Sums> rows = new Sorter<>(Sums.ORDER, Sums::read)) {
            scan(one, other, rows::add);
            for (Sums next = rows.peek(); next != null; next = rows.peek()) {
                Sums first = next;
                List<Sums> same = rows.takeWhile(row -> Sums.ORDER.compare(row, first) == 0);
                Sums sums = new Sums(
                        first.retailer(),
                        first.contractId(),
                        same.stream().mapToLong(Sums::oneSen).sum(),
                        same.stream().mapToLong(Sums::otherSen).sum());
                if (sums.oneSen() != sums.otherSen()) {
                    action.accept(sums);
                }
            }
        }
    }

    private void scan(List<Query> one, List<Query> other, Consumer<Sums> action) {
        scan(one, row -> action.accept(new Sums(row.text("retailer"), row.text("contract_id"), row.number("sen"), 0)));
        scan(
                other,
                row -> action.accept(new Sums(row.text("retailer"), row.text("contract_id"), 0, row.number("sen"))));
    }

    private void scan(List<Query> side, Consumer<Row> action) {
        side.forEach(query -> books.scan(query.sql(), action, query.parameters().toArray()));
    }

    /** Odd, so that one contract's difference never vanishes; well mixed, so that those of several do not cancel. */
    private static long weightOf(Sums row) {
        return hashOf(row.retailer() + ' ' + row.contractId()) | 1;
    }

    static long hashOf(String key) {
        long hash = 0;
        for (int index = 0; index < key.length(); index++) {
            hash = (hash ^ key.charAt(index)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
