package kenshin.accounting;

import kenshin.core.Counts;
import kenshin.core.Language;
import kenshin.reconciliation.report.HtmlBuilder;
import kenshin.reconciliation.report.PageFrame;

/** The month as one page to print: whether it ties, and then each retailer's figures. A closed month's bears no date of printing. */
final class AccountsPage {
    private final HtmlBuilder html = new HtmlBuilder();
    private final MonthAccounts accounts;
    private final Language language;

    AccountsPage(MonthAccounts accounts, Language language) {
        this.accounts = accounts;
        this.language = language;
    }

    String html() {
        String title = text("title", accounts.month().getYear(), PageFrame.nameOf(accounts.month(), language));
        html.within("body.accounts", () -> {
            html.within(
                    "header",
                    () -> html.put("h1", title)
                            .put("p", text("span", accounts.month().atDay(1), accounts.day)));
            if (accounts.wasTrial()) {
                html.put("p.trial", text("trial"));
            }
            if (accounts.standing != MonthAccounts.Standing.CLOSED) {
                html.put("p.trial", accounts.standingNote().in(language));
            }
            verdict();
            accounts.classNote().ifPresent(note -> html.put("p.trial", note.in(language)));
            for (String retailerId : accounts.retailerIds()) {
                html.within("section.retailer", () -> {
                    html.put("h2", retailerId.isEmpty() ? text("no_retailer") : text("retailer", retailerId));
                    new RetailerTables(html, accounts, retailerId, language).write();
                });
            }
        });
        return PageFrame.framed(language, title, html);
    }

    private void verdict() {
        String state = !accounts.ties() ? "unsound" : accounts.retailerIds().isEmpty() ? "vacant" : "sound";
        html.within("div.verdict." + state, () -> {
            html.within("div", () -> {
                html.put("h2", text(state));
                if (!accounts.ties()) {
                    html.put("p", text("unsound_note", accounts.month()));
                } else if (accounts.standing == MonthAccounts.Standing.CLOSED) {
                    html.put("p", accounts.standingNote().in(language));
                }
            });
            html.within("dl", () -> {
                headline("sales", totalOf(Section.SALES).amount().grouped(), text("yen"));
                headline("kwh", Counts.grouped(totalOf(Section.SALES).kwh()), "kWh");
                headline("receivable", totalOf(Section.AGEING).amount().grouped(), text("yen"));
                headline("unbilled", totalOf(Section.UNBILLED_ESTIMATE).amount().grouped(), text("yen"));
            });
        });
    }

    private Amounts totalOf(Section section) {
        return accounts.tally.where(heading -> heading.section() == section).total();
    }

    private void headline(String name, String figure, String unit) {
        html.within(
                "div",
                () -> html.put("dt", text("headline." + name))
                        .within("dd", () -> html.put(figure.replace('-', '−')).put("small", unit)));
    }

    private String text(String name, Object... arguments) {
        return language.text("accounting.page." + name, arguments);
    }
}
