package kenshin.accounting;

import java.io.ByteArrayOutputStream;
import java.util.List;
import kenshin.core.Yen;
import kenshin.formats.table.ReportWriter;
import kenshin.ledger.Account;
import kenshin.ledger.TrialBalance;

/** A month's figures as one table. Columns may be added at the end, and never removed or renamed. */
final class AccountsTable {
    private static final List<String> COLUMNS = List.of(
            "month",
            "status",
            "retailer",
            "section",
            "item",
            "area",
            "class",
            "plan",
            "plan_name",
            "contracts",
            "invoices",
            "kwh",
            "amount",
            "tax",
            "net_sales");

    private AccountsTable() {}

    static byte[] of(MonthAccounts accounts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String status = accounts.wasTrial() ? "trial" : accounts.standing.code();
        try (ReportWriter csv = ReportWriter.forExcel(bytes)) {
            csv.row(COLUMNS);
            for (String retailerId : accounts.retailerIds()) {
                accounts.tally
                        .where(heading ->
                                heading.retailerId().equals(retailerId) && heading.section() != Section.STATUS)
                        .rows()
                        .forEach((heading, amounts) -> csv.row(
                                accounts.month(),
                                status,
                                retailerId,
                                heading.section(),
                                heading.item(),
                                heading.area(),
                                heading.supplyClass(),
                                heading.planId(),
                                heading.planName(),
                                amounts.contracts(),
                                amounts.invoices(),
                                amounts.kwh(),
                                amounts.amount(),
                                amounts.tax(),
                                amounts.netSales()));
                for (TrialBalance.Balance balance : accounts.balancesOf(retailerId)) {
                    csv.row(accountRow(
                            accounts, status, retailerId, "ledger_movement", balance.account(), balance.movement()));
                    csv.row(accountRow(
                            accounts, status, retailerId, "ledger_balance", balance.account(), balance.closing()));
                }
                accounts.tiesOf(retailerId)
                        .forEach(tie -> csv.row(accountRow(
                                accounts, status, retailerId, "difference", tie.account(), tie.difference())));
            }
        }
        return bytes.toByteArray();
    }

    private static List<Object> accountRow(
            MonthAccounts accounts, String status, String retailerId, String section, Account account, Yen amount) {
        return List.of(accounts.month(), status, retailerId, section, account, "", "", "", "", 0, 0, 0, amount, 0, 0);
    }
}
