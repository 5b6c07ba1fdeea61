package kenshin.accounting;

import kenshin.core.Counts;
import kenshin.reconciliation.report.HtmlBuilder;

/** One of a row's figures, as the page prints it. */
enum PageColumn {
    CONTRACTS,
    INVOICES,
    KWH,
    AMOUNT,
    TAX,
    NET_SALES;

    void write(HtmlBuilder html, Amounts amounts) {
        switch (this) {
            case CONTRACTS -> count(html, amounts.contracts());
            case INVOICES -> count(html, amounts.invoices());
            case KWH -> count(html, amounts.kwh());
            case AMOUNT -> html.number(amounts.amount().grouped());
            case TAX -> html.number(amounts.tax().grouped());
            case NET_SALES -> html.number(amounts.netSales().grouped());
        }
    }

    /** Unlike money, it leaves no room for sen. */
    private static void count(HtmlBuilder html, long count) {
        html.put(
                count == 0 ? "td.number.count.zero" : "td.number.count",
                Counts.grouped(count).replace('-', '−'));
    }
}
