package kenshin.formats.zengin;

import java.time.DateTimeException;
import java.time.MonthDay;
import kenshin.core.BankAccount;

/**
 * Who collects, on which day and into which account (ヘッダー・レコード).
 *
 * @param debitDay the format has no year
 * @param account its holder is not written, and is read as the consignor's name
 */
public record Header(String consignorCode, String consignorName, MonthDay debitDay, BankAccount account)
        implements ZenginRecord {
    static final char KIND = '1';

    private static final int DIRECT_DEBIT = 91;
    private static final String ACCOUNT_TYPES = "129";

    private static final Field FILE_TYPE = new Field(2, 2, "種別コード (file type)");
    private static final Field CHARSET = new Field(4, 1, "コード区分 (character set)");
    private static final Field CONSIGNOR_CODE = new Field(5, 10, "委託者コード (consignor code)");
    private static final Field CONSIGNOR_NAME = new Field(15, 40, "委託者名 (consignor name)");
    private static final Field DEBIT_DAY = new Field(55, 4, "引落日 (debit date)");
    private static final Field BANK = new Field(59, 4, "取引銀行番号 (bank)");
    private static final Field BRANCH = new Field(78, 3, "取引支店番号 (branch)");
    private static final Field ACCOUNT_TYPE = new Field(96, 1, "預金種目 (account type)");
    private static final Field ACCOUNT = new Field(97, 7, "口座番号 (account number)");

    static Header parse(RecordBytes record) {
        requireDirectDebit(record);
        record.code(CHARSET, "0");
        String name = record.text(CONSIGNOR_NAME);
        BankAccount account = new BankAccount(
                record.digits(BANK),
                record.digits(BRANCH),
                record.code(ACCOUNT_TYPE, ACCOUNT_TYPES),
                record.digits(ACCOUNT),
                name);
        return new Header(record.digits(CONSIGNOR_CODE), name, parseDay(record), account);
    }

    static ResultRecord.Start parseOfResult(RecordBytes record) {
        requireDirectDebit(record);
        return new ResultRecord.Start(record.digits(CONSIGNOR_CODE), parseDay(record));
    }

    RecordBytes format() {
        RecordBytes record = RecordBytes.blank(KIND);
        record.putNumber(FILE_TYPE, DIRECT_DEBIT);
        record.putNumber(CHARSET, 0);
        record.putDigits(CONSIGNOR_CODE, consignorCode);
        record.putText(CONSIGNOR_NAME, consignorName);
        record.putNumber(DEBIT_DAY, debitDay.getMonthValue() * 100L + debitDay.getDayOfMonth());
        record.putDigits(BANK, account.bankCode());
        record.putDigits(BRANCH, account.branchCode());
        record.putCode(ACCOUNT_TYPE, account.type(), ACCOUNT_TYPES);
        record.putDigits(ACCOUNT, account.number());
        return record;
    }

    private static void requireDirectDebit(RecordBytes record) {
        if (record.number(FILE_TYPE) != DIRECT_DEBIT) {
            throw record.fault("zengin.not_direct_debit", FILE_TYPE, record.digits(FILE_TYPE));
        }
    }

    private static MonthDay parseDay(RecordBytes record) {
        int monthAndDay = (int) record.number(DEBIT_DAY);
        try {
            return MonthDay.of(monthAndDay / 100, monthAndDay % 100);
        } catch (DateTimeException e) {
            throw record.fault("zengin.not_a_day", DEBIT_DAY, record.digits(DEBIT_DAY));
        }
    }
}
