package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import kenshin.intake.Contracts;
import kenshin.rating.Member;
import kenshin.store.Database;
import kenshin.store.Partitions.Range;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Some of a billing month's invoices, in order of number. */
@API(status = API.Status.INTERNAL)
public final class InvoiceSelection {
    /** The filters are written so that no planner prefers another index to the primary key, which gives the order. */
    private static final String WHERE = """
            where i.invoice_no > ? and i.invoice_no <= ? and i.contract_id = coalesce(cast(? as varchar), i.contract_id)
            and i.reading_date = coalesce(cast(? as date), i.reading_date)
            and i.retailer = coalesce(cast(? as varchar), i.retailer)
            """;

    private static final String STANDING = " and " + Invoices.STANDS;

    private final Database database;
    private final Filter filter;
    private final String where;
    private final String prefix;

    /** What is null does not narrow it. */
    public record Filter(
            @Nullable String contractId,
            @Nullable LocalDate readingDate,
            @Nullable String retailerId) {}

    /** Whom an invoice is to and from: as much as can be read of a whole month without unpacking a bill. */
    public record Cover(String number, String retailerId, LocalDate readingDate, Member member) {}

    /** The standing invoices are those that are neither replaced nor cancelled. */
    public InvoiceSelection(Database database, YearMonth month, Filter filter, boolean standingOnly) {
        this(database, month, filter, standingOnly ? STANDING : "");
    }

    private InvoiceSelection(Database database, YearMonth month, Filter filter, String condition) {
        this.database = database;
        this.filter = filter;
        this.where = WHERE + condition;
        this.prefix = Invoice.prefixOf(month) + (filter.contractId() == null ? "" : filter.contractId() + "-");
    }

    /** Those that are replaced or cancelled, each of which has a credit note. */
    public static InvoiceSelection takenBack(Database database, YearMonth month, Filter filter) {
        return new InvoiceSelection(database, month, filter, " and not (" + Invoices.STANDS + ")");
    }

    public long count() {
        return database.number("select count(*) from invoice i " + where, within(Range.ALL));
    }

    /** Changes whenever an invoice of the month is issued, replaced or cancelled, as none is ever deleted. */
    public long edition() {
        return database.number("select count(*) from invoice where invoice_no between ? and ?", prefix, prefix + "~")
                + database.number(
                        "select count(*) from replacement where replaced_no between ? and ?", prefix, prefix + "~");
    }

    /** The number that many places after a key, or the end if there are fewer. */
    public String keyAhead(String after, long places) {
        return database.find(
                        "select i.invoice_no from invoice i " + where + " order by i.invoice_no limit 1 offset "
                                + Math.max(0, places - 1),
                        row -> row.text("invoice_no"),
                        within(new Range(after, Range.ALL.upTo())))
                .orElse(Range.ALL.upTo());
    }

    public List<Invoices.Filed> first(int count, Range range) {
        return database.list(
                Invoices.FILED + where + " order by i.invoice_no limit " + count, Invoices.Filed::of, within(range));
    }

    /** One retailer's standing invoices of one 検針日. Their numbers lie far apart, so that date's index is the better one. */
    public List<Invoices.Filed> readOn(LocalDate readingDate, String retailerId, Range numbers) {
        return database.list(
                Invoices.FILED
                        + "where i.reading_date = ? and i.retailer = ? and i.invoice_no > ? and i.invoice_no <= ?"
                        + STANDING + " order by i.invoice_no",
                Invoices.Filed::of,
                readingDate,
                retailerId,
                afterIn(numbers),
                numbers.upTo());
    }

    public void forEach(Consumer<Cover> action) {
        database.forEach(
                "select i.invoice_no, i.retailer, i.reading_date, i.name, i.postal_code, i.address from invoice i "
                        + where + " order by i.invoice_no",
                row -> action.accept(new Cover(
                        row.text("invoice_no"),
                        row.text("retailer"),
                        row.date("reading_date"),
                        Contracts.memberOf(row))),
                within(Range.ALL));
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
