package kenshin.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import kenshin.core.Yen;
import kenshin.formats.bill.BillCodec;
import kenshin.intake.Contracts;
import kenshin.ledger.Account;
import kenshin.ledger.Entry;
import kenshin.ledger.EntryKind;
import kenshin.ledger.Party;
import kenshin.ledger.Posting;
import kenshin.rating.Bill;
import kenshin.rating.BilledPeriod;
import kenshin.rating.Column;
import kenshin.rating.Estimate;
import kenshin.rating.Line;
import kenshin.rating.Member;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An issued invoice (請求書). It never changes, and needs nothing but its tariff's issuer to be printed.
 *
 * @param number the billing month, the contract, and a count of its invoices for that month: {@code 202406-C000001-1}
 * @param revision how many invoices ending on the same day at the supply point had been replaced before it
 * @param tariffId the tariff file that priced it
 * @param maskedAccount null if it is payable by transfer
 */
public record Invoice(
        String number,
        long readingId,
        int revision,
        int tariffId,
        LocalDate issuedOn,
        LocalDate dueDate,
        Member member,
        @Nullable String maskedAccount,
        Bill bill) {

    static final Table TABLE = new Table(
            "invoice",
            "invoice_no, reading_id, supply_point, period_start, reading_date, revision, regular, retailer, tariff_id,"
                    + " contract_id, plan, billing_month, issued_on, due_date, kwh, basic_sen, energy_sen, market_sen,"
                    + " surcharge_sen, fuel_sen, subsidy_sen, other_sen, levy_sen, total_sen, tax_sen, unused_block_kwh, name,"
                    + " postal_code, address, masked_account, bill");

    /** How every number of that billing month starts, so that the primary key finds a month's invoices. */
    public static String prefixOf(YearMonth month) {
        return (month.getYear() * 100 + month.getMonthValue()) + "-";
    }

    /** The least text above every number of that billing month. */
    public static String prefixAfter(YearMonth month) {
        return prefixOf(month) + "~";
    }

    /** The contract's id, which stands between the month and the count. */
    @API(status = API.Status.INTERNAL)
    public static String contractOf(String number) {
        return number.substring(number.indexOf('-') + 1, number.lastIndexOf('-'));
    }

    /** Reads a row of the invoice table. */
    public static Invoice of(Row row) {
        return new Invoice(
                row.text("invoice_no"),
                row.number("reading_id"),
                row.integer("revision"),
                row.integer("tariff_id"),
                row.date("issued_on"),
                row.date("due_date"),
                Contracts.memberOf(row),
                row.textOrNull("masked_account"),
                BillCodec.decode(row.text("bill")));
    }

    Values columns() {
        return Values.of(
                number,
                readingId,
                bill.supplyPoint(),
                bill.period().start(),
                bill.period().readingDate(),
                revision,
                bill.regular(),
                bill.retailerId(),
                tariffId,
                bill.contractId(),
                bill.planId(),
                bill.month(),
                issuedOn,
                dueDate,
                bill.kwh(),
                bill.amount(Column.BASIC),
                bill.amount(Column.ENERGY),
                bill.amount(Column.MARKET),
                bill.amount(Column.SURCHARGE),
                bill.amount(Column.FUEL),
                bill.amount(Column.SUBSIDY),
                bill.amount(Column.OTHER),
                bill.amount(Column.LEVY),
                bill.total(),
                bill.tax(),
                unusedBlockKwh(),
                member.name(),
                member.postalCode(),
                member.address(),
                maskedAccount,
                BillCodec.encode(bill));
    }

    BilledPeriod billedPeriod() {
        return new BilledPeriod(number, bill.contractId(), bill.month(), bill.period(), bill.kwh(), bill.regular());
    }

    Posting posting() {
        return new Posting(entry(), dueDate, maskedAccount != null);
    }

    /** The subsidy is the government's to pay, so it is a claim and does not reduce sales. */
    Entry entry() {
        Yen subsidy = bill.amount(Column.SUBSIDY).negate();
        Yen levy = bill.amount(Column.LEVY);
        Yen sales = bill.total().plus(subsidy).minus(levy).minus(bill.tax());
        return new Entry(
                EntryKind.INVOICE.idFor(number),
                EntryKind.INVOICE,
                new Party(bill.retailerId(), bill.contractId()),
                bill.month(),
                dutyToPayArises(),
                "",
                Map.of(
                        Account.RECEIVABLE, bill.total(),
                        Account.SUBSIDY, subsidy,
                        Account.SALES, sales.negate(),
                        Account.LEVY, levy.negate(),
                        Account.TAX, bill.tax().negate()));
    }

    /** Kansai terms, article 18 (2). */
    private LocalDate dutyToPayArises() {
        Estimate estimate = bill.estimate();
        if (estimate != null) {
            return estimate.agreedOn();
        }
        return bill.bounds().endsSupply()
                ? bill.period().lastDay()
                : bill.period().readingDate();
    }

    private long unusedBlockKwh() {
        for (Line line : bill.lines()) {
            if (line.kind() == Line.Kind.SUBSIDY) {
                return line.quantity() - bill.kwh();
            }
        }
        return 0;
    }
}
