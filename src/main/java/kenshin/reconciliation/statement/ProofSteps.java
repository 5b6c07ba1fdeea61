package kenshin.reconciliation.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.store.Database;

/** Adds up what lies between the statements' movement in a month and the ledger's. Each step is the ledger less the bank. */
final class ProofSteps {
    private static final String TRANSFERS = """
            select sum(case when l.paid_on between ? and ? and l.standing <> 'aside' then l.amount_sen else 0 end)
                - sum(case when l.booked_on between ? and ? and %s then l.amount_sen else 0 end)
            from bank_line l where l.line_id >= ? and l.account = any(?) and (l.standing in ('matched', 'suspense') or l.ground = 'cancelled')""".formatted(AccountGroup.SHOWN);

    /** A cancellation's entries have its own day, and not that of the transfer. */
    private static final String CANCELLED = """
            select e.dated, e.bank_sen, (select l.paid_on from bank_line l
                where l.line_id = regexp_replace(substring(e.entry_id from %d), '-[0-9]+$', '')) as paid_on
            from ledger_entry e where e.entry_id between ? and ? and e.kind = 'reversal' and e.retailer = any(?)""";

    private final YearMonth month;
    private final Map<Message, Yen> steps = new LinkedHashMap<>();

    ProofSteps(YearMonth month) {
        this.month = month;
    }

    /** Without those that come to nothing. */
    Map<Message, Yen> all() {
        steps.values().removeIf(Yen::isZero);
        return steps;
    }

    void add(String step, DatedSum sum) {
        add(step, sum.within(month));
    }

    void add(ReconcilingItem item) {
        long fee = item.verdict == ReconcilingItem.Verdict.NET_OF_FEE
                ? new DatedSum(item.lastShown(), item.openSen()).within(month)
                : 0;
        long explained = new DatedSum(item.lastShown(), item.explainedSen).within(month);
        long rest = DatedSum.within(month, item.booked) - DatedSum.within(month, item.shown) - fee - explained;
        if (item.nature() == ReconcilingItem.Nature.TYPED) {
            add(item.openSen() == 0 ? "typed_other_month" : "typed_unseen", rest);
            add("typed_explained", explained);
        } else {
            String state = item.openSen() == 0 || item.verdict == ReconcilingItem.Verdict.NET_OF_FEE
                    ? "other_month"
                    : item.verdict == ReconcilingItem.Verdict.DIFFERS ? "differs" : "in_transit";
            add(item.nature().code() + "." + state, rest, item.name());
            add("fee", fee, item.name());
            add("explained", explained, item.name());
        }
    }

    void add(LooseLines.LooseLine line) {
        String step = line.standing().equals("doubted")
                ? "doubted"
                : line.ground().equals("remittance") ? "no_result" : line.sum().sen() > 0 ? "other_in" : "other_out";
        add(step, -line.sum().within(month));
    }

    void addTransfers(Database database, AccountGroup group) {
        LocalDate first = month.atDay(1);
        LocalDate last = month.atEndOfMonth();
        add(
                "transfers",
                database.number(
                        TRANSFERS,
                        first,
                        last,
                        first,
                        last,
                        "B" + month.toString().replace("-", ""),
                        group.accountIds()));
        for (String prefix : List.of("SUS-", "REV-TRF-")) {
            database.forEach(
                    CANCELLED.formatted(prefix.length() + 1),
                    row -> {
                        add("transfers", new DatedSum(row.date("dated"), row.number("bank_sen")));
                        add(
                                "transfers",
                                new DatedSum(
                                        Objects.requireNonNullElse(row.dateOrNull("paid_on"), row.date("dated")),
                                        -row.number("bank_sen")));
                    },
                    prefix,
                    prefix + "~",
                    group.retailerIds());
        }
    }

    private void add(String step, long sen, Object... names) {
        if (sen != 0) {
            steps.merge(Message.of("statement.step." + step, names), new Yen(sen), Yen::plus);
        }
    }
}
