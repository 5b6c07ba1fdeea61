package kenshin.billing;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.SupplyPoint;
import kenshin.ledger.Ledger;
import kenshin.rating.ContractTerm;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.StaleOutputs;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The only writer of invoices, and the ways to find them. */
@Component
public final class Invoices {
    /** Each invoice {@code i} with the numbers of its neighbours in a chain of corrections; see {@link Filed#of}. */
    public static final String FILED = """
            select i.*, coalesce(later.cancelled, false) as cancelled, coalesce(later.invoice_no, later.merged_into) as replaced_by,
                earlier.replaced_no as replaces from invoice i
            left join replacement later on later.replaced_no = i.invoice_no
            left join replacement earlier on earlier.invoice_no = i.invoice_no
            """;

    /** True of an invoice {@code i} that is neither replaced nor cancelled. */
    static final String STANDS = "not exists (select 1 from replacement x where x.replaced_no = i.invoice_no)";

    private static final Table TAKEN_BACK =
            new Table("replacement", "replaced_no, contract_id, invoice_no, merged_into, cancelled, reason");

    private final Database database;
    private final Ledger ledger;
    private final StaleOutputs stale;

    /**
     * An invoice with the numbers of the one that it replaces and the one that replaced it.
     *
     * @param cancelled whether it was taken back with none in its place
     */
    public record Filed(
            Invoice invoice,
            @Nullable String replaces,
            @Nullable String replacedBy,
            boolean cancelled) {
        public Filed(Invoice invoice, @Nullable String replaces, @Nullable String replacedBy) {
            this(invoice, replaces, replacedBy, false);
        }

        public static Filed of(Row row) {
            return new Filed(
                    Invoice.of(row), row.textOrNull("replaces"), row.textOrNull("replaced_by"), row.flag("cancelled"));
        }

        /** Whether it is neither replaced nor cancelled. */
        public boolean stands() {
            return replacedBy == null && !cancelled;
        }
    }

    /**
     * An invoice that stops standing.
     *
     * @param successor null if it is cancelled
     * @param merged whether the successor replaces another invoice first of all, and takes in this one's days too
     */
    record Withdrawal(Invoice invoice, @Nullable String successor, boolean merged) {}

    Invoices(Database database, Ledger ledger, StaleOutputs stale) {
        this.database = database;
        this.ledger = ledger;
        this.stale = stale;
    }

    public Optional<Filed> find(String number) {
        return database.find(FILED + "where i.invoice_no = ?", Filed::of, number);
    }

    /** All invoices, or one billing month's, in order of number. */
    public void forEach(@Nullable YearMonth month, Consumer<Filed> action) {
        database.forEach(
                FILED + "where i.invoice_no between ? and ? order by i.invoice_no",
                row -> action.accept(Filed.of(row)),
                month == null ? "" : Invoice.prefixOf(month),
                month == null ? "~" : Invoice.prefixAfter(month));
    }

    /** A billing month's next invoices after a number; its first if the number is of another month. */
    @API(status = INTERNAL)
    public List<Filed> after(YearMonth month, String number, int limit) {
        String first = Invoice.prefixOf(month);
        return database.list(
                FILED + "where i.invoice_no > ? and i.invoice_no < ? order by i.invoice_no limit ?",
                Filed::of,
                number.startsWith(first) ? number : first,
                Invoice.prefixAfter(month),
                limit);
    }

    /** All that the term's contract has had, at a former supply point too, latest first. */
    @API(status = INTERNAL)
    public List<Filed> under(ContractTerm term) {
        return database.list(
                FILED
                        + "where i.invoice_no = any(cast(? as varchar array)) order by i.reading_date desc, i.issued_on desc, i.revision desc, i.invoice_no desc",
                Filed::of,
                database.list(
                        "select invoice_no from invoice where supply_point = ? and contract_id = ? union select replaced_no from replacement where contract_id = ?",
                        row -> row.text("invoice_no"),
                        term.supplyPoint(),
                        term.contractId(),
                        term.contractId()));
    }

    /** For each of these invoices that took the place of others, their numbers: one or, where periods were merged, more. */
    @API(status = INTERNAL)
    public Map<String, List<String>> replacedBy(List<String> numbers) {
        Map<String, List<String>> earlier = new HashMap<>();
        String query = "select wanted.id, x.replaced_no from " + Database.WANTED
                + " left join replacement x on x.%s = wanted.id where x.replaced_no is not null";
        database.forEach(
                query.formatted("invoice_no") + " union all " + query.formatted("merged_into") + " order by 2",
                row -> earlier.computeIfAbsent(row.text("id"), id -> new ArrayList<>())
                        .add(row.text("replaced_no")),
                numbers,
                numbers);
        return earlier;
    }

    @API(status = INTERNAL)
    public Map<String, Invoice> withNumbers(List<String> numbers) {
        return database.withKeys("invoice", "invoice_no", numbers, Invoice::of).stream()
                .collect(Collectors.toMap(Invoice::number, invoice -> invoice));
    }

    /** At these supply points, those that stand and were read on that day or later, oldest first. */
    List<Invoice> standingAt(Collection<SupplyPoint> points, LocalDate since) {
        return database.list(
                "select i.* from " + Database.WANTED
                        + " left join invoice i on i.supply_point = wanted.id and i.reading_date >= ?"
                        + " where i.invoice_no is not null and " + STANDS + " order by i.reading_date",
                Invoice::of,
                points,
                since);
    }

    /** Those of these invoices that took the place of an earlier one. */
    @API(status = INTERNAL)
    public Set<String> correctionsAmong(List<String> numbers) {
        return Set.copyOf(database.list(
                "select i.invoice_no from " + Database.WANTED + " left join invoice i on i.invoice_no = wanted.id"
                        + " where i.revision > 0 or exists (select 1 from replacement x where x.invoice_no = i.invoice_no)",
                row -> row.text("invoice_no"),
                numbers));
    }

    /** The billing months that have an invoice, in order. */
    public List<YearMonth> months() {
        List<YearMonth> months = new ArrayList<>();
        for (Optional<YearMonth> month = monthFrom("");
                month.isPresent();
                month = monthFrom(Invoice.prefixAfter(month.get()))) {
            months.add(month.get());
        }
        return months;
    }

    /** Has the list of every reading date written again. */
    @API(status = INTERNAL)
    public void outdateAllLists() {
        stale.mark(
                StaleOutputs.Kind.INVOICE_LIST,
                database.list("select distinct reading_date from invoice", row -> row.date("reading_date")));
    }

    /** Stores the invoices and posts them. */
    void issue(List<Invoice> invoices, LocalDate today) {
        database.insert(Invoice.TABLE, invoices, Invoice::columns);
        ledger.post(invoices.stream().map(Invoice::posting).toList(), today);
        outdateFiles(invoices);
    }

    /** Records that the invoices stand no more. The caller posts their credit notes. */
    void withdraw(List<Withdrawal> withdrawals, String reason) {
        database.insert(
                TAKEN_BACK,
                withdrawals,
                each -> Values.of(
                        each.invoice().number(),
                        each.invoice().bill().contractId(),
                        each.merged() ? null : each.successor(),
                        each.merged() ? each.successor() : null,
                        each.successor() == null,
                        reason));
        outdateFiles(withdrawals.stream().map(Withdrawal::invoice).toList());
    }

    private void outdateFiles(List<Invoice> invoices) {
        stale.mark(
                StaleOutputs.Kind.INVOICE_LIST,
                invoices.stream()
                        .map(invoice -> invoice.bill().period().readingDate())
                        .toList());
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                invoices.stream().map(invoice -> invoice.bill().month()).toList());
    }

    private Optional<YearMonth> monthFrom(String number) {
        return database.find(
                "select invoice_no from invoice where invoice_no >= ? order by invoice_no limit 1",
                row -> {
                    int digits = Integer.parseInt(row.text("invoice_no"), 0, 6, 10);
                    return YearMonth.of(digits / 100, digits % 100);
                },
                number);
    }
}
