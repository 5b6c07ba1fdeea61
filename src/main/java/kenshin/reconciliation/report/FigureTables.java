package kenshin.reconciliation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.reconciliation.audit.Equation;
import kenshin.reconciliation.audit.Measure;
import kenshin.reconciliation.audit.MonthFigures;
import kenshin.reconciliation.audit.RegisteredFile;
import kenshin.reconciliation.audit.Worksheet;

/** The page's tables of figures, with a column for each retailer. */
final class FigureTables {
    private static final List<Measure> READINGS_BY_DATE = Stream.concat(
                    Stream.concat(Stream.of(Measure.READINGS), Measure.outcomes().stream()),
                    Stream.of(Measure.BILLED_KWH, Measure.TOTAL, Measure.COLLECTED))
            .toList();

    private final HtmlBuilder html;
    private final Worksheet sheet;
    private final MonthFigures figures;
    private final Language language;

    FigureTables(HtmlBuilder html, Worksheet sheet) {
        this.html = html;
        this.sheet = sheet;
        this.figures = sheet.figures();
        this.language = sheet.language();
    }

    void write() {
        section("contracts", List.of(Measure.CONTRACTS, Measure.GAPS), retailers -> {
            rows(retailers, Measure.CONTRACTS_READ, Measure.CONTRACTS_UNREAD);
            row("tr.sum", Measure.CONTRACTS, retailers);
            rows(retailers, Measure.GAPS);
        });
        section("readings", Equation.READING_COUNT.figures(), retailers -> {
            equation(Equation.READING_COUNT, retailers);
            equation(Equation.KWH, retailers);
        });
        section("amounts", Equation.AMOUNTS.figures(), retailers -> {
            equation(Equation.AMOUNTS, retailers);
            rows(retailers, Measure.TAX);
        });
        section("collection", Equation.COLLECTION.figures(), retailers -> equation(Equation.COLLECTION, retailers));
        if (!sheet.bankFiles().isEmpty()) {
            section("bank_files", this::bankFiles);
        }
        section("balance", Equation.BALANCE.figures(), retailers -> {
            equation(Equation.BALANCE, retailers);
            equation(Equation.RECEIPTS, retailers);
        });
        section("returns", List.of(Measure.TOTAL, Measure.LEDGER_RECEIVABLE), retailers -> {
            rows(retailers, Measure.BILLED_KWH);
            equation(Equation.POSTED_LEVY, retailers);
            rows(retailers, Measure.SUBSIDISED_KWH);
            equation(Equation.POSTED_SUBSIDY, retailers);
            equation(Equation.POSTED_TAX, retailers);
        });
    }

    void writeByReadingDate() {
        List<MonthFigures.RowKey> keys = figures.keysWith(READINGS_BY_DATE);
        if (keys.isEmpty()) {
            return;
        }
        section(
                "by_reading_date",
                () -> html.table("table.dates", headings("by_reading_date"), 1, () -> {
                    for (String retailer : figures.retailersWith(READINGS_BY_DATE)) {
                        html.within("tr.group", () -> {
                            html.put("th", nameOf(retailer));
                            READINGS_BY_DATE.forEach(
                                    measure -> html.number(measure.grouped(figures.of(retailer, measure))));
                        });
                        keys.stream()
                                .filter(key -> key.retailer().equals(retailer))
                                .forEach(key -> html.within("tr", () -> {
                                    html.put(
                                            "th",
                                            Objects.toString(
                                                    key.readingDate(), language.text("reconciliation.page.no_date")));
                                    READINGS_BY_DATE.forEach(measure -> html.number(
                                            measure.grouped(figures.at(key).get(measure))));
                                }));
                    }
                }));
    }

    private void bankFiles() {
        html.table(
                "table",
                headings("bank_files"),
                2,
                () -> sheet.bankFiles().forEach(file -> {
                    RegisteredFile part = file.part();
                    RegisteredFile.BankTotals result = part.result();
                    html.within(file.sen() == part.totalSen() ? "tr" : "tr.off", () -> {
                        html.put("th", part.name()).put("td", language.text("reconciliation.status." + part.status()));
                        html.number(Counts.grouped(part.records()))
                                .number(new Yen(part.totalSen()).grouped())
                                .number(new Yen(file.sen()).grouped());
                        (result == null
                                        ? List.of("", "", "")
                                        : List.of(
                                                new Yen(result.collectedSen()).grouped(),
                                                new Yen(result.failedSen()).grouped(),
                                                Counts.grouped(result.failedRecords())))
                                .forEach(html::number);
                    });
                }));
    }

    /** It is left out if all those figures are zero. */
    private void section(String name, List<Measure> shown, Consumer<List<String>> rows) {
        List<String> retailers = figures.retailersWith(shown);
        if (retailers.isEmpty()) {
            return;
        }
        List<String> headings = new ArrayList<>(List.of(""));
        retailers.forEach(retailer -> headings.add(nameOf(retailer)));
        if (retailers.size() > 1) {
            headings.add(language.text("reconciliation.page.all_retailers"));
        }
        section(name, () -> html.table("table.statement", headings, 1, () -> rows.accept(retailers)));
    }

    private void section(String name, Runnable table) {
        html.within("section.figures", () -> {
            html.put("h2", language.text("reconciliation.section." + name))
                    .put("p.note", language.text("reconciliation.section." + name + ".note", sheet.month()));
            table.run();
        });
    }

    private void equation(Equation equation, List<String> retailers) {
        for (Measure term : equation.terms()) {
            row("tr", term.label(), term, retailers, retailer -> equation.signOf(term) * figures.of(retailer, term));
        }
        row("tr.sum", equation.result(), retailers);
        boolean holds = retailers.stream().allMatch(retailer -> equation.difference(figures, retailer) == 0);
        row(
                holds ? "tr.difference" : "tr.difference.off",
                Message.of("reconciliation.page.difference"),
                equation.result(),
                retailers,
                retailer -> equation.difference(figures, retailer));
    }

    private void rows(List<String> retailers, Measure... shown) {
        Stream.of(shown).forEach(measure -> row("tr", measure, retailers));
    }

    private void row(String element, Measure measure, List<String> retailers) {
        row(element, measure.label(), measure, retailers, retailer -> figures.of(retailer, measure));
    }

    private void row(
            String element, Message label, Measure unit, List<String> retailers, ToLongFunction<String> value) {
        html.within(element, () -> {
            html.put("th", label.in(language));
            retailers.forEach(retailer -> html.number(unit.grouped(value.applyAsLong(retailer))));
            if (retailers.size() > 1) {
                html.number(unit.grouped(retailers.stream().mapToLong(value).sum()));
            }
        });
    }

    private List<String> headings(String section) {
        return List.of(
                language.text("reconciliation.section." + section + ".headings").split("\\|", -1));
    }

    private String nameOf(String retailer) {
        return retailer.equals(MonthFigures.NO_RETAILER) ? language.text("reconciliation.page.no_retailer") : retailer;
    }
}
