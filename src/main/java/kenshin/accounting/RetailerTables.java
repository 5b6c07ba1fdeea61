package kenshin.accounting;

import static java.util.Objects.requireNonNull;
import static kenshin.accounting.PageColumn.AMOUNT;
import static kenshin.accounting.PageColumn.CONTRACTS;
import static kenshin.accounting.PageColumn.INVOICES;
import static kenshin.accounting.PageColumn.KWH;
import static kenshin.accounting.PageColumn.NET_SALES;
import static kenshin.accounting.PageColumn.TAX;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kenshin.core.Area;
import kenshin.core.Coded;
import kenshin.core.Language;
import kenshin.core.Yen;
import kenshin.ledger.Account;
import kenshin.ledger.EntryKind;
import kenshin.reconciliation.report.HtmlBuilder;
import org.springframework.util.StringUtils;

/** One retailer's tables on the page. A table without rows is left out. */
record RetailerTables(HtmlBuilder html, MonthAccounts accounts, String retailerId, Language language) {

    void write() {
        byPlan("sales", part(Section.SALES), List.of(CONTRACTS, INVOICES, KWH, AMOUNT, NET_SALES));
        list("levy", part(Section.LEVY), this::areaAndUnit, List.of(KWH, AMOUNT, TAX));
        list("subsidy", part(Section.SUBSIDY), this::areaAndUnit, List.of(INVOICES, KWH, AMOUNT));
        list(
                "other_income",
                part(Section.OTHER_INCOME),
                heading -> Coded.of(EntryKind.class, heading.item()).label().in(language),
                List.of(AMOUNT, TAX));
        list("tax", part(Section.TAX, Section.TAX_RETURNED), this::rate, List.of(AMOUNT, TAX));
        ageing(part(Section.AGEING));
        byPlan("unbilled", part(Section.UNBILLED_ESTIMATE), List.of(CONTRACTS, KWH, AMOUNT));
        list(
                "not_estimated",
                part(Section.NOT_ESTIMATED),
                heading -> text("doubt." + heading.item(), Accrual.MAX_DAYS_SINCE_READING),
                List.of(CONTRACTS));
        table(
                "tie",
                true,
                () -> accounts.tiesOf(retailerId)
                        .forEach(tie -> row(
                                tie.holds() ? "tr" : "tr.off",
                                text("tie." + tie.account().code()),
                                Stream.of(tie.reported(), tie.ledger(), tie.difference())
                                        .map(Yen::grouped))));
        table(
                "ledger",
                !accounts.balancesOf(retailerId).isEmpty(),
                () -> accounts.balancesOf(retailerId)
                        .forEach(balance -> row(
                                "tr",
                                nameOf(balance.account()),
                                Stream.of(balance.opening(), balance.movement(), balance.closing())
                                        .map(Yen::grouped))));
    }

    private void byPlan(String name, Tally tally, List<PageColumn> columns) {
        table(name, !tally.rows().isEmpty(), () -> {
            tally.byClass().rows().forEach((group, sum) -> {
                row(
                        "tr.group",
                        text(
                                "group",
                                areaOf(group),
                                text("class."
                                        + requireNonNull(group.supplyClass()).code())),
                        sum,
                        columns);
                tally.where(heading -> heading.forClass().equals(group))
                        .rows()
                        .forEach((plan, amounts) -> row(
                                "tr.plan",
                                plan.planName().isEmpty()
                                        ? plan.planId()
                                        : text("plan", plan.planName(), plan.planId()),
                                amounts,
                                columns));
            });
            row("tr.sum", text("total"), tally.total(), columns);
        });
    }

    private void list(String name, Tally tally, Function<Heading, String> label, List<PageColumn> columns) {
        table(name, !tally.rows().isEmpty(), () -> {
            tally.rows().forEach((heading, amounts) -> row("tr", label.apply(heading), amounts, columns));
            if (tally.rows().size() > 1) {
                row("tr.sum", text("total"), tally.total(), columns);
            }
        });
    }

    /** A member can have debts of several ages, so the contracts have no total. */
    private void ageing(Tally tally) {
        table("ageing", !tally.rows().isEmpty(), () -> {
            Ageing.ITEMS.forEach(item -> row(
                    "tr",
                    text("age." + item),
                    tally.where(heading -> heading.item().equals(item)).total(),
                    List.of(CONTRACTS, AMOUNT)));
            row("tr.sum", text("total"), Stream.of("", tally.total().amount().grouped()));
        });
    }

    private void table(String name, boolean shown, Runnable rows) {
        if (shown) {
            html.within(
                    "section.figures",
                    () -> html.put("h3", text(name))
                            .put("p.note", text(name + ".note"))
                            .table(
                                    "table.statement",
                                    List.of(text(name + ".headings").split("\\|", -1)),
                                    1,
                                    rows));
        }
    }

    private void row(String element, String label, Amounts amounts, List<PageColumn> columns) {
        html.within(element, () -> {
            html.put("th", label);
            columns.forEach(column -> column.write(html, amounts));
        });
    }

    private void row(String element, String label, Stream<String> figures) {
        html.within(element, () -> {
            html.put("th", label);
            figures.forEach(html::number);
        });
    }

    private Tally part(Section... sections) {
        return accounts.tally.of(retailerId, sections);
    }

    private String areaAndUnit(Heading heading) {
        return text("area_and_unit", areaOf(heading), heading.item());
    }

    private String areaOf(Heading heading) {
        Area area = heading.area();
        return area == null
                ? text("no_area")
                : language == Language.JA ? area.japaneseName() : StringUtils.capitalize(area.code());
    }

    private String rate(Heading heading) {
        String rate = heading.item().isEmpty()
                ? text("unknown_rate")
                : heading.item().equals("0") ? text("untaxed") : heading.item() + "%";
        return text(heading.section() == Section.TAX ? "charged" : "returned", rate);
    }

    /** An account that has no words yet is shown by its code. */
    private String nameOf(Account account) {
        String key = "accounting.account." + account.code();
        return language.bundle("accounting").containsKey(key) ? language.text(key) : account.code();
    }

    private String text(String name, Object... arguments) {
        return language.text("accounting.page." + name, arguments);
    }
}
