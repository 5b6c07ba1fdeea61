package kenshin.core;

/**
 * An account at a Japanese bank.
 *
 * @param type 預金種目: 1 普通, 2 当座, 3 納税準備, 9 other
 * @param holder the name as it was given, which a bank file may or may not be able to carry
 */
public record BankAccount(String bankCode, String branchCode, int type, String number, String holder) {
    public BankAccount {
        if (bankCode.length() != 4 || branchCode.length() != 3 || number.length() != 7) {
            throw new IllegalArgumentException("Bank, branch and account need 4, 3 and 7 digits");
        }
    }

    public boolean isSameAccountAs(BankAccount other) {
        return bankCode.equals(other.bankCode)
                && branchCode.equals(other.branchCode)
                && type == other.type
                && number.equals(other.number);
    }

    /** For screens and invoices: {@code 0009-002-****001}. */
    public String masked() {
        return bankCode + "-" + branchCode + "-****" + number.substring(4);
    }

    /** Masked, so that no log or exception can leak the number. */
    @Override
    public String toString() {
        return masked();
    }
}
