package kenshin.accounting;

import kenshin.core.Yen;

/**
 * One row's figures. Income is positive, and what is taken back counts against it.
 *
 * @param netSales sales with the levy's own tax given back: the ledger takes all of a bill's tax out of sales
 */
record Amounts(long contracts, long invoices, long kwh, Yen amount, Yen tax, Yen netSales) {
    static final Amounts NONE = of(Yen.ZERO, Yen.ZERO);
    static final Amounts ONE_CONTRACT = ofContract(0, Yen.ZERO);

    static Amounts of(Yen amount, Yen tax) {
        return new Amounts(0, 0, 0, amount, tax, Yen.ZERO);
    }

    static Amounts ofContract(long kwh, Yen amount) {
        return new Amounts(1, 0, kwh, amount, Yen.ZERO, Yen.ZERO);
    }

    Amounts plus(Amounts other) {
        return new Amounts(
                contracts + other.contracts,
                invoices + other.invoices,
                kwh + other.kwh,
                amount.plus(other.amount),
                tax.plus(other.tax),
                netSales.plus(other.netSales));
    }

    Amounts times(int sign) {
        return new Amounts(
                contracts * sign,
                invoices * sign,
                kwh * sign,
                amount.times(sign),
                tax.times(sign),
                netSales.times(sign));
    }
}
