package kenshin.documents;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.store.Database;
import kenshin.store.Partitions.Range;
import kenshin.store.Row;
import org.jspecify.annotations.Nullable;

/** Some of a billing month's invoices, in order of number. */
final class Selection {
    /** The filters are written so that no planner prefers another index to the primary key, which gives the order. */
    private static final String WHERE = """
            where i.invoice_no > ? and i.invoice_no <= ? and i.contract_id = coalesce(cast(? as varchar), i.contract_id)
            and i.reading_date = coalesce(cast(? as date), i.reading_date)
            and i.retailer = coalesce(cast(? as varchar), i.retailer)
            """;

    private static final String STANDING =
            " and not exists (select 1 from replacement x where x.replaced_no = i.invoice_no)";

    private final Database database;
    private final Filter filter;
    private final String where;
    private final String prefix;

    /** What is null does not narrow it. */
    private record Filter(
            @Nullable String contractId,
            @Nullable LocalDate readingDate,
            @Nullable String retailerId) {}

    private Selection(Database database, YearMonth month, Filter filter, boolean standingOnly) {
        this.database = database;
        this.filter = filter;
        this.where = WHERE + (standingOnly ? STANDING : "");
        this.prefix = Invoice.prefixOf(month) + (filter.contractId() == null ? "" : filter.contractId() + "-");
    }

    /** Print batches leave out the invoices that have been replaced. */
    static Selection of(Database database, Order order) {
        return new Selection(
                database, order.month(), new Filter(order.contractId(), order.readingDate(), null), order.merged());
    }

    /** A retailer's invoices that have not been replaced. */
    static Selection standing(Database database, YearMonth month, String retailerId) {
        return new Selection(database, month, new Filter(null, null, retailerId), true);
    }

    long count() {
        return database.number("select count(*) from invoice i " + where, within(Range.ALL));
    }

    /** Changes whenever an invoice of the month is issued or replaced, as none is ever deleted. */
    long edition() {
        return database.number("select count(*) from invoice where invoice_no between ? and ?", prefix, prefix + "~");
    }

    /** The number that many places after a key, or the end if there are fewer. */
    String keyAhead(String after, long places) {
        return database.find(
                        "select i.invoice_no from invoice i " + where + " order by i.invoice_no limit 1 offset "
                                + Math.max(0, places - 1),
                        row -> row.text("invoice_no"),
                        within(new Range(after, Range.ALL.upTo())))
                .orElse(Range.ALL.upTo());
    }

    List<Invoices.Filed> first(int count, Range range) {
        return database.list(
                Invoices.FILED + where + " order by i.invoice_no limit " + count, Invoices.Filed::of, within(range));
    }

    /** A batch's numbers lie far apart, so here the index on the reading date is the better one. */
    List<Invoices.Filed> in(PrintBatch batch) {
        return database.list(
                Invoices.FILED
                        + "where i.reading_date = ? and i.retailer = ? and i.invoice_no > ? and i.invoice_no <= ?"
                        + STANDING + " order by i.invoice_no",
                Invoices.Filed::of,
                batch.readingDate(),
                batch.retailerId(),
                afterIn(batch.numbers()),
                batch.numbers().upTo());
    }

    /** Streams some columns of them all. */
    void forEach(String columns, Consumer<Row> action) {
        database.forEach(
                "select " + columns + " from invoice i " + where + " order by i.invoice_no", action, within(Range.ALL));
    }

    private @Nullable Object[] within(Range range) {
        String end = prefix + "~";
        return new @Nullable Object[] {
            afterIn(range),
            range.upTo().compareTo(end) < 0 ? range.upTo() : end,
            filter.contractId(),
            filter.readingDate(),
            filter.retailerId()
        };
    }

    private String afterIn(Range range) {
        return range.after().compareTo(prefix) > 0 ? range.after() : prefix;
    }
}
