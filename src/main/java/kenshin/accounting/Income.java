package kenshin.accounting;

import java.util.Optional;
import kenshin.billing.Invoice;
import kenshin.core.Yen;
import kenshin.intake.PriceStore;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.ConsumptionTax;
import kenshin.rating.Line;
import kenshin.tariff.Decimals;
import kenshin.tariff.Plan;
import kenshin.tariff.Tariffs;

/**
 * Adds what was posted to a month's sales, levy, subsidy and tax. An invoice's figures come from its own lines and not from
 * its entry, so that the tie to the ledger compares two records.
 */
record Income(Tally tally, Tariffs tariffs, PriceStore prices) {
    void add(Posted posted) {
        Invoice invoice = posted.invoice();
        if (invoice != null) {
            addInvoice(posted.retailerId(), invoice, posted.sign());
        } else if (posted.origin().kind() != EntryKind.INVOICE) {
            addOther(posted);
        }
    }

    private void addInvoice(String retailerId, Invoice invoice, int sign) {
        Bill bill = invoice.bill();
        Heading plan = Heading.ofPlan(retailerId, Section.SALES, bill.supplyPoint(), bill.planId(), planOf(invoice));
        Yen levy = bill.amount(Column.LEVY);
        Yen levyTax = ConsumptionTax.includedIn(levy, bill.taxPercent());
        Yen sales = bill.total().minus(bill.amount(Column.SUBSIDY)).minus(levy).minus(bill.tax());
        tally.add(plan, new Amounts(0, 1, bill.kwh(), sales, Yen.ZERO, sales.plus(levyTax)).times(sign));
        for (Line line : bill.lines()) {
            if (line.kind() == Line.Kind.LEVY) {
                tally.add(
                        plan.forArea(Section.LEVY, unitOf(line)),
                        new Amounts(0, 1, line.quantity(), line.amount(), levyTax, Yen.ZERO).times(sign));
            } else if (line.kind() == Line.Kind.SUBSIDY) {
                tally.add(
                        plan.forArea(Section.SUBSIDY, unitOf(line)),
                        new Amounts(0, 1, line.quantity(), line.amount().negate(), Yen.ZERO, Yen.ZERO).times(sign));
            }
        }
        addTax(
                retailerId,
                bill.taxPercent(),
                Amounts.of(bill.total(), bill.tax()).times(sign));
    }

    private void addOther(Posted posted) {
        Entry entry = posted.entry();
        Yen income = entry.amount(Account.OTHER_INCOME).negate();
        Yen tax = entry.amount(Account.TAX).negate();
        if (!income.isZero()) {
            tally.add(
                    Heading.of(
                            posted.retailerId(),
                            Section.OTHER_INCOME,
                            posted.origin().kind().code()),
                    Amounts.of(income, tax));
        }
        if (!income.isZero() || !tax.isZero()) {
            addTax(posted.retailerId(), posted.taxPercent(), Amounts.of(Posted.gross(entry), tax));
        }
    }

    private void addTax(String retailerId, int percent, Amounts amounts) {
        Section section = amounts.amount().sen() < 0 ? Section.TAX_RETURNED : Section.TAX;
        tally.add(
                Heading.of(retailerId, section, percent == Posted.UNKNOWN_RATE ? "" : Integer.toString(percent)),
                amounts);
    }

    /** Today's tariff comes first, so that a class can be stated after the bills have gone out. */
    private Optional<Plan> planOf(Invoice invoice) {
        String id = invoice.bill().planId();
        return tariffs.plan(id)
                .or(() -> prices.retailerAt(invoice.tariffId()).plans().stream()
                        .filter(plan -> plan.id().equals(id))
                        .findFirst());
    }

    private static String unitOf(Line line) {
        return line.unitPrice() == null
                ? ""
                : Decimals.price(line.unitPrice().abs()).toPlainString();
    }
}
