package kenshin.reconciliation.audit;

import kenshin.core.Yen;
import kenshin.reconciliation.statement.BankProof;
import kenshin.reconciliation.statement.GroupProof;
import kenshin.reconciliation.statement.ReconcilingItem;
import org.jspecify.annotations.Nullable;

/** Proves the account {@code bank} against the bank's statements. An item that is not cleared is carried into later months. */
record StatementAudit(AuditedBooks books, Worksheet sheet) {
    private static final String NOT_SHOWN = """
            select l.line_id, l.retailer, l.booked_on, l.amount_sen from bank_line l
            where l.line_id between ? and ? and l.in_statement = '' and l.standing in ('matched', 'suspense')
                and not exists (select 1 from bank_line c where c.partner = l.line_id and c.in_statement <> '')
                and exists (select 1 from bank_download d where d.form = 'statement' and d.account = l.account
                    and d.first_day <= l.booked_on and d.last_day >= l.booked_on and d.made_on > l.booked_on)""";

    void run() {
        if (!sheet.runs(AuditCheck.STATEMENT)) {
            return;
        }
        for (GroupProof group : GroupProof.all(books.database(), books.prices())) {
            group.prove(sheet.month(), this::report).ifPresent(sheet.bankProofs()::add);
        }
        for (BankProof proof : sheet.bankProofs()) {
            String retailer = proof.retailers().get(0);
            sheet.findings()
                    .compare(
                            FindingKind.STATEMENT_DIFFERS,
                            new RecordRef(retailer, retailer, ""),
                            proof.adjusted().sen(),
                            proof.dated().sen());
        }
        if (!sheet.bankProofs().isEmpty()) {
            String prefix = "B" + sheet.month().toString().replace("-", "");
            books.scan(
                    NOT_SHOWN,
                    row -> sheet.findings()
                            .addYen(
                                    FindingKind.TRANSFER_NOT_SHOWN,
                                    new RecordRef(row.text("line_id"), row.text("retailer"), ""),
                                    row.number("amount_sen"),
                                    row.date("booked_on"),
                                    row.text("line_id")),
                    prefix,
                    prefix + "~");
        }
    }

    private void report(ReconcilingItem item) {
        FindingKind kind = kindOf(item);
        if (kind != null && !item.day().isAfter(sheet.month().atEndOfMonth())) {
            sheet.findings()
                    .addAmount(
                            kind,
                            new RecordRef(item.name(), item.retailer(), ""),
                            item.openSen(),
                            item.name(),
                            item.day(),
                            item.inTheLedger(),
                            item.atTheBank(),
                            new Yen(Math.abs(item.openSen())),
                            item.lineInSuspense());
        }
    }

    private static @Nullable FindingKind kindOf(ReconcilingItem item) {
        return switch (item.verdict()) {
            case NOTHING -> null;
            case IN_TRANSIT -> FindingKind.IN_TRANSIT;
            case IN_SUSPENSE -> FindingKind.SUM_IN_SUSPENSE;
            case NET_OF_FEE -> FindingKind.NET_OF_FEE;
            case NOT_SHOWN ->
                item.nature() == ReconcilingItem.Nature.BREAK ? FindingKind.STATEMENT_GAP : FindingKind.TYPED_NOT_SHOWN;
            case DIFFERS ->
                switch (item.nature()) {
                    case BREAK -> FindingKind.BALANCE_JUMPS;
                    case REFUNDS -> FindingKind.REFUNDS_PAID_DIFFER;
                    default -> FindingKind.LUMP_SUM_DIFFERS;
                };
        };
    }
}
