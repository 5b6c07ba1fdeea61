package kenshin.accounting;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kenshin.core.Area;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import kenshin.tariff.SupplyClass;
import org.springframework.stereotype.Component;

/** The figures of the closed months. Contracts, tariffs and set-offs change, so they could not be worked out again. */
@Component
record StoredTallies(Database database) {
    private static final Table TABLE = new Table(
            "month_figure",
            "posting_month, retailer, section, area, supply_class, plan, plan_name, item, contracts, invoices, kwh, amount_sen, tax_sen, net_sales_sen");

    /** Gives a month in which nothing happened a row too. */
    private static final Heading CLOSED = Heading.status("closed");

    Set<YearMonth> months() {
        return Set.copyOf(
                database.list("select distinct posting_month from month_figure", row -> row.month("posting_month")));
    }

    Optional<Tally> find(YearMonth month) {
        Tally tally = new Tally();
        database.forEach(
                "select * from month_figure where posting_month = ?",
                row -> tally.add(headingOf(row), amountsOf(row)),
                month);
        return tally.rows().isEmpty() ? Optional.empty() : Optional.of(tally.where(heading -> !heading.equals(CLOSED)));
    }

    void store(YearMonth month, Tally tally) {
        Map<Heading, Amounts> rows = new LinkedHashMap<>(tally.rows());
        rows.put(CLOSED, Amounts.NONE);
        database.insert(TABLE, rows.entrySet(), row -> {
            Heading heading = row.getKey();
            Amounts amounts = row.getValue();
            return Values.of(
                    month,
                    heading.retailerId(),
                    heading.section(),
                    heading.area(),
                    heading.supplyClass(),
                    heading.planId(),
                    heading.planName(),
                    heading.item(),
                    amounts.contracts(),
                    amounts.invoices(),
                    amounts.kwh(),
                    amounts.amount(),
                    amounts.tax(),
                    amounts.netSales());
        });
    }

    void remove(YearMonth month) {
        database.update("delete from month_figure where posting_month = ?", month);
    }

    private static Heading headingOf(Row row) {
        return new Heading(
                row.text("retailer"),
                row.code("section", Section.class),
                row.textOrNull("area") == null ? null : row.code("area", Area.class),
                row.textOrNull("supply_class") == null ? null : row.code("supply_class", SupplyClass.class),
                row.text("plan"),
                row.text("plan_name"),
                row.text("item"));
    }

    private static Amounts amountsOf(Row row) {
        return new Amounts(
                row.number("contracts"),
                row.number("invoices"),
                row.number("kwh"),
                row.yen("amount_sen"),
                row.yen("tax_sen"),
                row.yen("net_sales_sen"));
    }
}
