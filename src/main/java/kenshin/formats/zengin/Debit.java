package kenshin.formats.zengin;

import java.math.BigInteger;
import java.util.regex.Pattern;
import kenshin.core.BankAccount;
import org.apiguardian.api.API;

/**
 * One amount to take from one account (データ・レコード).
 *
 * @param account its holder is converted and cut on writing
 * @param customerNumber 顧客番号, which the bank hands back unchanged; -1 if it is too large for a long
 * @param result {@link ResultCode#COLLECTED}  in a request
 * @param customerNo the same, with all its 20 digits
 */
public record Debit(
        BankAccount account,
        long yen,
        NewCode newCode,
        long customerNumber,
        ResultCode result,
        @API(status = API.Status.INTERNAL) BigInteger customerNo)
        implements ZenginRecord {
    static final char KIND = '2';
    static final String RESULT_CODES = "0123489";

    private static final String ACCOUNT_TYPES = "1239";
    private static final String NEW_CODES = "012";
    /** Digits on either side of the field, which are not all zeros. */
    private static final Pattern CUSTOMER_NUMBER = Pattern.compile(" *0*[1-9][0-9]{0,19}");

    private static final Field BANK = new Field(2, 4, "引落銀行番号 (bank)");
    private static final Field BRANCH = new Field(21, 3, "引落支店番号 (branch)");
    private static final Field ACCOUNT_TYPE = new Field(43, 1, "預金種目 (account type)");
    private static final Field ACCOUNT = new Field(44, 7, "口座番号 (account number)");
    private static final Field HOLDER = new Field(51, 30, "預金者名 (holder)");
    private static final Field AMOUNT = new Field(81, 10, "引落金額 (amount)");
    private static final Field NEW_CODE = new Field(91, 1, "新規コード (new code)");
    private static final Field CUSTOMER = new Field(92, 20, "顧客番号 (customer number)");
    private static final Field RESULT = new Field(112, 1, "振替結果コード (result)");

    public Debit(BankAccount account, long yen, NewCode newCode, long customerNumber, ResultCode result) {
        this(account, yen, newCode, customerNumber, result, BigInteger.valueOf(customerNumber));
    }

    @API(status = API.Status.INTERNAL)
    public Debit(BankAccount account, long yen, NewCode newCode, BigInteger customerNo, ResultCode result) {
        this(
                account,
                yen,
                newCode,
                customerNo.bitLength() < Long.SIZE ? customerNo.longValue() : -1,
                result,
                customerNo);
    }

    static Debit parse(RecordBytes record) {
        BankAccount account = new BankAccount(
                record.digits(BANK),
                record.digits(BRANCH),
                record.code(ACCOUNT_TYPE, ACCOUNT_TYPES),
                record.digits(ACCOUNT),
                record.text(HOLDER));
        return new Debit(
                account,
                record.number(AMOUNT),
                NewCode.ofDigit(record.code(NEW_CODE, NEW_CODES)),
                new BigInteger(record.digits(CUSTOMER)),
                ResultCode.ofDigit(record.code(RESULT, RESULT_CODES)));
    }

    /** A customer number that does not fill its field may have been cut, and one of 19 or 20 digits may be a short one filled
     * with zeros on the right, so the account then comes first. */
    static ResultRecord.Answer parseOfResult(RecordBytes record, ResultCodes codes) {
        String text = record.text(CUSTOMER);
        BigInteger customerNo = CUSTOMER_NUMBER.matcher(text).matches() ? new BigInteger(text.strip()) : null;
        boolean whole = customerNo != null && text.strip().length() == CUSTOMER.width() && !text.matches("0?[1-9].*");
        ResultRecord.Debited account = whole || record.isBlank(ACCOUNT)
                ? null
                : new ResultRecord.Debited(
                        record.digitsUnlessBlank(BANK),
                        record.digitsUnlessBlank(BRANCH),
                        record.digitsUnlessBlank(ACCOUNT_TYPE),
                        record.digits(ACCOUNT));
        if (customerNo == null && account == null) {
            throw record.fault("zengin.nobody_named", CUSTOMER, ACCOUNT);
        }
        return new ResultRecord.Answer(
                customerNo,
                account,
                record.number(AMOUNT),
                codes.read(record, RESULT).orElse(null));
    }

    RecordBytes format() {
        RecordBytes record = RecordBytes.blank(KIND);
        record.putDigits(BANK, account.bankCode());
        record.putDigits(BRANCH, account.branchCode());
        record.putCode(ACCOUNT_TYPE, account.type(), ACCOUNT_TYPES);
        record.putDigits(ACCOUNT, account.number());
        record.putText(HOLDER, account.holder());
        record.putNumber(AMOUNT, yen);
        record.putNumber(NEW_CODE, newCode.digit());
        record.putDigits(CUSTOMER, customerNo.toString());
        record.putNumber(RESULT, result.digit());
        return record;
    }
}
