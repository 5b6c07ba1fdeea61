package kenshin.ledger;

import kenshin.core.Coded;

/** The ledger's accounts (勘定科目). Each is a column of the ledger table. */
public enum Account implements Coded {
    /** What members owe (売掛金). */
    RECEIVABLE,
    BANK,
    /** Electricity sold, before the subsidy and without the levy and tax. */
    SALES,
    /** 再エネ賦課金, collected to be passed on. */
    LEVY,
    /** The government's subsidy, given to members and to be claimed. */
    SUBSIDY,
    /** Consumption tax included in what was billed (仮受消費税). */
    TAX,
    /** Late fees, penalties and one-off charges. */
    OTHER_INCOME,
    /** Debts that were written off, less what has been recovered (貸倒損失). */
    BAD_DEBT,
    /** What the system before kenshin was owed, which it has booked as income already (開始残高). */
    OPENING,
    /** Money that has reached the bank, and whose payer is not known yet (仮受金). */
    SUSPENSE;

    public String column() {
        return code() + "_sen";
    }
}
