package kenshin.tariff;

import kenshin.core.BankAccount;

/**
 * The retailer as its bank knows it (委託者), and the account into which debits are paid.
 *
 * @param consignorName as the tariff gives it; known to be convertible for a bank file
 * @param lineEnds whether the bank wants CRLF after each record
 */
public record CollectionAccount(String consignorCode, String consignorName, BankAccount account, boolean lineEnds) {
    /** Whether a bank's result file for one could be taken for the other's. */
    boolean isSameConsignorAs(CollectionAccount other) {
        return consignorCode.equals(other.consignorCode) && account.bankCode().equals(other.account.bankCode());
    }
}
