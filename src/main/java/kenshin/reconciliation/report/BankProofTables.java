package kenshin.reconciliation.report;

import java.util.List;
import java.util.Set;
import kenshin.core.Yen;
import kenshin.reconciliation.audit.FindingKind;
import kenshin.reconciliation.audit.Measure;
import kenshin.reconciliation.audit.MonthFigures;
import kenshin.reconciliation.audit.Worksheet;
import kenshin.reconciliation.statement.BankProof;
import org.jspecify.annotations.Nullable;

/** The bank reconciliation: each account's statements, and beside them the way from their movement to the ledger's. */
record BankProofTables(HtmlBuilder html, Worksheet sheet) {
    /** The retailers that have figures in the month, and no statement. */
    static List<String> unproved(Worksheet sheet) {
        return sheet.figures().retailersWith(List.of(Measure.values())).stream()
                .filter(id -> !id.equals(MonthFigures.NO_RETAILER)
                        && sheet.bankProofs().stream()
                                .noneMatch(proof -> proof.retailers().contains(id)))
                .toList();
    }

    /** What the list of checks says when this one has found no difference. */
    static String stateOf(Worksheet sheet) {
        if (sheet.bankProofs().isEmpty()) {
            return "not_proved";
        }
        boolean doubts = sheet.findings()
                        .countOf(Set.of(
                                FindingKind.TYPED_NOT_SHOWN,
                                FindingKind.TRANSFER_NOT_SHOWN,
                                FindingKind.SUM_IN_SUSPENSE,
                                FindingKind.NET_OF_FEE)::contains)
                > 0;
        return !doubts
                        && unproved(sheet).isEmpty()
                        && sheet.bankProofs().stream().allMatch(BankProof::whole)
                ? "passed"
                : "partly_proved";
    }

    void write() {
        html.within("section", () -> {
            html.put("h2", text("title"))
                    .put("p.note", text(sheet.bankProofs().isEmpty() ? "none" : "note", sheet.month()));
            sheet.bankProofs().forEach(this::write);
            if (!sheet.bankProofs().isEmpty() && !unproved(sheet).isEmpty()) {
                html.put("p.note", text("none_for", String.join(", ", unproved(sheet))));
            }
        });
    }

    private void write(BankProof proof) {
        html.put("h3", String.join(", ", proof.retailers()));
        if (!proof.whole()) {
            html.put("p.note", text("in_part"));
        }
        html.within(
                "div.sides",
                () -> html.within("div", () -> proof.extracts().forEach(this::bankSide))
                        .within("div", () -> ledgerSide(proof)));
    }

    private void bankSide(BankProof.Extract extract) {
        html.table("table", List.of(text("bank_side", extract.maskedAccount()), ""), 1, () -> {
            row("tr", text("opening", extract.first()), extract.opening());
            row("tr", text("paid_in"), extract.paidIn());
            row("tr", text("paid_out"), extract.paidOut());
            if (!extract.unseen().isZero()) {
                row("tr.off", text("unseen"), extract.unseen());
            }
            row("tr.sum", text("closing", extract.last()), extract.closing());
        });
    }

    private void ledgerSide(BankProof proof) {
        html.table("table", List.of(text("ledger_side"), ""), 1, () -> {
            row("tr.sum", text("net"), proof.atTheBank());
            proof.steps().forEach((step, amount) -> row("tr", step.in(sheet.language()), amount));
            row("tr.sum", text("dated"), proof.dated());
            Yen difference = proof.adjusted().minus(proof.dated());
            row(
                    difference.isZero() ? "tr.difference" : "tr.difference.off",
                    sheet.language().text("reconciliation.page.difference"),
                    difference);
            if (!proof.posted().equals(proof.dated())) {
                row("tr", text("posted_elsewhere"), proof.posted().minus(proof.dated()));
                row("tr.sum", text("posted"), proof.posted());
            }
        });
    }

    private void row(String element, String label, @Nullable Yen amount) {
        html.within(
                element, () -> html.put("th", label).number(amount == null ? text("no_balance") : amount.grouped()));
    }

    private String text(String name, Object... arguments) {
        return sheet.language().text("statement.page." + name, arguments);
    }
}
