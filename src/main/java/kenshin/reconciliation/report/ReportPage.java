package kenshin.reconciliation.report;

import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.reconciliation.audit.AuditCheck;
import kenshin.reconciliation.audit.AuditFinding;
import kenshin.reconciliation.audit.FindingKind;
import kenshin.reconciliation.audit.Findings;
import kenshin.reconciliation.audit.Measure;
import kenshin.reconciliation.audit.MonthFigures;
import kenshin.reconciliation.audit.Worksheet;

/** The report as one page that needs no other file: the verdict, the checks and the open points, and then the figures. */
final class ReportPage {

    private final HtmlBuilder html = new HtmlBuilder();
    private final Worksheet sheet;
    private final Findings findings;
    private final Language language;
    private final FigureTables statements;

    ReportPage(Worksheet sheet) {
        this.sheet = sheet;
        this.findings = sheet.findings();
        this.language = sheet.language();
        this.statements = new FigureTables(html, sheet);
    }

    String html() {
        String title = text("title", sheet.month().getYear(), PageFrame.nameOf(sheet.month(), language));
        html.within("body", () -> {
            html.within("header", () -> html.put("h1", title).put("p", text("as_of", sheet.today())));
            if (sheet.trial()) {
                html.put("p.trial", language.text("trial.notice"));
            }
            verdict();
            html.within(
                    "div.summary", () -> html.within("section", this::checks).within("section", this::openPoints));
            if (!sheet.isSound()) {
                section("differences", this::differences);
            }
            statements.write();
            new BankProofTables(html, sheet).write();
            if (sheet.openPoints() > 0) {
                section("open_records", this::openRecords);
            }
            statements.writeByReadingDate();
        });
        return PageFrame.framed(language, title, html);
    }

    private void verdict() {
        MonthFigures figures = sheet.figures();
        long owed = figures.total(Measure.AT_THE_BANK)
                + figures.total(Measure.AWAITING_DEBIT)
                + figures.total(Measure.AWAITING_TRANSFER);
        String state = !sheet.isSound() ? "unsound" : sheet.isVacant() ? "vacant" : "sound";
        html.within("div.verdict." + state, () -> {
            html.within("div", () -> html.put("h2", text(state)).put("p", difference()));
            html.within("dl", () -> {
                headline(text("invoices"), Counts.grouped(figures.total(Measure.BILLED)), "unit_count");
                headline(text("invoiced"), new Yen(figures.total(Measure.TOTAL)).grouped(), "unit_yen");
                headline(
                        text("received"),
                        new Yen(figures.total(Measure.COLLECTED) + figures.total(Measure.PAID_BY_TRANSFER)).grouped(),
                        "unit_yen");
                headline(text("owed"), new Yen(owed).grouped(), "unit_yen");
            });
        });
    }

    private String difference() {
        String size = sheet.isSound() ? "none" : sheet.difference().isZero() ? "records" : "yen";
        return text("difference_" + size, Counts.grouped(sheet.differences()), sheet.difference());
    }

    private void headline(String label, String figure, String unit) {
        html.within(
                "div",
                () -> html.put("dt", label).within("dd", () -> html.put(figure).put("small", text(unit))));
    }

    private void checks() {
        html.put("h3", text("checks")).within("ul.checks", () -> {
            for (AuditCheck check : AuditCheck.values()) {
                long count = findings.countOf(kind -> kind.check() == check);
                String claim = check.claim().in(language);
                if (count > 0) {
                    html.within(
                            "li.failed", () -> html.put("span", claim).put("b", text("failed", Counts.grouped(count))));
                } else {
                    String state = !sheet.runs(check)
                            ? "not_run"
                            : check == AuditCheck.STATEMENT ? BankProofTables.stateOf(sheet) : "passed";
                    html.within("li." + state, () -> html.put("span", claim).put("b", text(state)));
                }
            }
        });
        if (!sheet.runsEveryCheck()) {
            html.put("p.note", text("nightly_note", sheet.month()));
        }
    }

    private void openPoints() {
        html.put("h3", text("open_points"));
        if (sheet.openPoints() == 0) {
            html.put("p.note", text("nothing_open"));
            return;
        }
        html.within(
                        "ul.open",
                        () -> openKinds()
                                .forEach(kind -> html.within("li", () -> {
                                    html.put("span", kind.label().in(language));
                                    if (!findings.amountOf(kind).isZero()) {
                                        html.put("i", text("yen", findings.amountOf(kind)));
                                    }
                                    html.put("b", Counts.grouped(findings.countOf(kind::equals)));
                                })))
                .put("p.note", text("open_note"));
    }

    private void differences() {
        for (AuditCheck check : AuditCheck.values()) {
            List<FindingKind> kinds = Stream.of(FindingKind.values())
                    .filter(kind -> kind.check() == check)
                    .toList();
            if (findings.countOf(kinds::contains) > 0) {
                list("h3.failed", check.claim(), kinds);
            }
        }
    }

    private void openRecords() {
        openKinds().forEach(kind -> list("h3", kind.label(), List.of(kind)));
    }

    private List<FindingKind> openKinds() {
        return Stream.of(FindingKind.values())
                .filter(kind -> !kind.isDifference() && findings.countOf(kind::equals) > 0)
                .toList();
    }

    private void list(String heading, Message title, List<FindingKind> kinds) {
        List<AuditFinding> shown =
                kinds.stream().flatMap(kind -> findings.firstOf(kind).stream()).toList();
        long more = findings.countOf(kinds::contains) - shown.size();
        html.put(heading, title.in(language));
        if (shown.isEmpty()) {
            html.put("p.note", text("not_listed", sheet.month()));
            return;
        }
        html.within(
                "dl.records",
                () -> shown.forEach(finding -> html.within(
                        "div",
                        () -> html.put("dt", finding.subject().name())
                                .put("dd", finding.message().in(language)))));
        if (more > 0) {
            html.put("p.note", text("more", Counts.grouped(more), ReportFiles.nameOfRecords(sheet.month())));
        }
    }

    private void section(String name, Runnable content) {
        html.within("section", () -> {
            html.put("h2", text(name));
            content.run();
        });
    }

    private String text(String name, Object... arguments) {
        return language.text("reconciliation.page." + name, arguments);
    }
}
