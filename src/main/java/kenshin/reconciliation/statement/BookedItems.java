package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Row;

/** Reads what the books expect at the bank, but for the transfers that were posted from the bank's own lines. */
record BookedItems(Database database, AccountGroup group) {
    /** The day of a remittance that the agency has not dated, which no statement reaches. */
    private static final LocalDate UNDATED = LocalDate.of(9999, 1, 1);

    private static final String FIRST_ID = "regexp_replace(entry_id, '^(REV-|MOV-|CN-)+', '')";
    private static final String AT_A_STORE = "'PAY-CVS-________-________________'";
    private static final String LATER_ENTRIES = "select " + FIRST_ID + " as first_id, dated, bank_sen from ledger_entry"
            + " where entry_id between '%1$s-' and '%1$s.' and bank_sen <> 0 and retailer = any(?)";
    /** Each entry that undoes or moves another, under the id of the first. */
    private static final String LATER =
            "(" + LATER_ENTRIES.formatted("REV") + " union all " + LATER_ENTRIES.formatted("MOV") + ")";

    private static final String STORES = """
            select p.*, coalesce(p.retailer, (select min(o.retailer) from store_payment o where o.remitted_on = p.remitted_on)) as owner
            from (select remitted_on, paid_on, retailer, status, sum(amount_sen) as sen from store_payment
                where status in ('posted', 'unassigned') group by remitted_on, paid_on, retailer, status) p""";

    private static final String TYPED = """
            select * from (
                select entry_id as first_id, 0 as side, dated, bank_sen as sen from ledger_entry
                where entry_id between 'PAY-' and 'PAY.' and entry_id not like %1$s and retailer = any(?)
                union all select first_id, 1, dated, bank_sen from %2$s later where first_id like 'PAY-%%' and first_id not like %1$s
                union all select l.partner, case l.ground when 'typed' then 2 else 3 end, l.booked_on, case when %3$s then l.amount_sen else 0 end
                from bank_line l where l.ground in ('typed', 'perhaps_typed') and l.account = any(?)) parts
            order by first_id, side, dated""".formatted(AT_A_STORE, LATER, AccountGroup.SHOWN);

    private record TypedPart(String id, int side, DatedSum sum) {}

    /** A debit date's receipts, less those that were reversed. */
    Collection<ReconcilingItem> debits() {
        Map<LocalDate, ReconcilingItem> items = new TreeMap<>();
        Function<LocalDate, ReconcilingItem> itemOf =
                date -> items.computeIfAbsent(date, absent -> dated(ReconcilingItem.Nature.DEBIT, date));
        database.forEach(
                "select retailer, dated, sum(amount_sen) as sen from day_book where kind = 'debit_collected' and account = 'bank' and retailer = any(?) group by retailer, dated",
                row -> {
                    ReconcilingItem item = itemOf.apply(row.date("dated"));
                    item.booked.add(new DatedSum(row.date("dated"), row.number("sen")));
                    item.shares.put(row.text("retailer"), row.number("sen"));
                },
                group.retailerIds());
        database.forEach(
                "select later.*, (select e.dated from ledger_entry e where e.entry_id = later.first_id) as debit_date from "
                        + LATER + " later where first_id like 'DD-%'",
                row -> itemOf.apply(Objects.requireNonNullElse(row.dateOrNull("debit_date"), UNDATED))
                        .booked
                        .add(sumOf(row)),
                group.retailerIds(),
                group.retailerIds());
        return items.values();
    }

    /**
     * What the agency remits on each day.
     *
     * @param firstWithStores the retailer who is expected to get a remittance of which no payer is known
     * @param outside is given the part of them that the ledger lacks, for want of a payer or through a reversal
     */
    Collection<ReconcilingItem> remittances(String firstWithStores, Consumer<DatedSum> outside) {
        Map<LocalDate, ReconcilingItem> items = new TreeMap<>();
        database.forEach(STORES, row -> {
            String owner = Objects.requireNonNullElse(row.textOrNull("owner"), firstWithStores);
            if (group.retailers().contains(owner)) {
                ReconcilingItem item = items.computeIfAbsent(
                        Objects.requireNonNullElse(row.dateOrNull("remitted_on"), UNDATED),
                        date -> dated(ReconcilingItem.Nature.STORES, date));
                item.booked.add(new DatedSum(row.date("paid_on"), row.number("sen")));
                item.shares.merge(owner, row.number("sen"), Long::sum);
                if (row.text("status").equals("unassigned")) {
                    outside.accept(new DatedSum(row.date("paid_on"), -row.number("sen")));
                }
            }
        });
        database.forEach(
                "select * from " + LATER + " later where first_id like " + AT_A_STORE,
                row -> outside.accept(sumOf(row)),
                group.retailerIds(),
                group.retailerIds());
        return items.values();
    }

    /** Each file, with what was withdrawn or returned of it. */
    List<ReconcilingItem> refundFiles() {
        Map<String, ReconcilingItem> byPrefix = new TreeMap<>(Comparator.reverseOrder());
        database.forEach(
                "select * from refund_file where retailer = any(?)",
                row -> {
                    LocalDate date = row.date("pay_date");
                    ReconcilingItem item = new ReconcilingItem(
                            ReconcilingItem.Nature.REFUNDS,
                            "REFUNDS-" + row.text("name").replace(".txt", ""),
                            group.name(),
                            date);
                    item.booked.add(new DatedSum(date, -row.number("total_sen")));
                    item.shares.put(row.text("retailer"), -row.number("total_sen"));
                    byPrefix.put(
                            ReconcilingItem.nameOf(
                                    "RF", date, row.integer("edition") + "-" + row.text("retailer") + "-"),
                            item);
                },
                group.retailerIds());
        database.forEach(
                "select * from " + LATER + " later where first_id like 'RF-%'",
                row -> byPrefix.entrySet().stream()
                        .filter(file -> row.text("first_id").startsWith(file.getKey()))
                        .findFirst()
                        .ifPresent(file -> file.getValue().booked.add(sumOf(row))),
                group.retailerIds(),
                group.retailerIds());
        return List.copyOf(byPrefix.values());
    }

    /** Each row of payments/ in turn, with its lines, and whether a clerk has still to decide one of them. */
    void forEachTyped(BiConsumer<ReconcilingItem, Boolean> action) {
        Groups<TypedPart> payments = new Groups<>(TypedPart::id, 1, parts -> {
            ReconcilingItem item = new ReconcilingItem(
                    ReconcilingItem.Nature.TYPED,
                    parts.get(0).id(),
                    group.name(),
                    parts.get(0).sum().day());
            parts.forEach(part -> (part.side() < 2 ? item.booked : item.shown).add(part.sum()));
            action.accept(item, parts.stream().anyMatch(part -> part.side() == 3));
        });
        List<String> ids = group.retailerIds();
        database.unbuffered(() -> database.forEach(
                TYPED,
                row -> payments.add(new TypedPart(
                        row.text("first_id"), row.integer("side"), new DatedSum(row.date("dated"), row.number("sen")))),
                ids,
                ids,
                ids,
                group.accountIds()));
        payments.finish();
    }

    private ReconcilingItem dated(ReconcilingItem.Nature nature, LocalDate day) {
        return new ReconcilingItem(nature, ReconcilingItem.nameOf(nature.name(), day, group.name()), group.name(), day);
    }

    private static DatedSum sumOf(Row row) {
        return new DatedSum(row.date("dated"), row.number("bank_sen"));
    }
}
