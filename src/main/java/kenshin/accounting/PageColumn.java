package kenshin.accounting;

import kenshin.core.Counts;

/** One of a row's figures, as the page prints it. */
enum PageColumn {
    CONTRACTS,
    INVOICES,
    KWH,
    AMOUNT,
    TAX,
    NET_SALES;

    String of(Amounts amounts) {
        return switch (this) {
            case CONTRACTS -> Counts.grouped(amounts.contracts());
            case INVOICES -> Counts.grouped(amounts.invoices());
            case KWH -> Counts.grouped(amounts.kwh());
            case AMOUNT -> amounts.amount().grouped();
            case TAX -> amounts.tax().grouped();
            case NET_SALES -> amounts.netSales().grouped();
        };
    }
}
