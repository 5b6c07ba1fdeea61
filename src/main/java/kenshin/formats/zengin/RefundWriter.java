package kenshin.formats.zengin;

import java.io.OutputStream;
import kenshin.core.BankAccount;
import org.apiguardian.api.API;

/** Writes transfers to be paid (総合振込, type 21). Only {@link #finish} writes the trailer. The stream stays the caller's. */
@API(status = API.Status.INTERNAL)
public final class RefundWriter {
    /** A record's amount has ten digits. */
    public static final long MAX_YEN = 9_999_999_999L;

    private static final int TRANSFERS = 21;
    private static final int BY_WIRE = 7;
    private static final String ACCOUNT_TYPES = "1249";

    private static final Field FILE_TYPE = new Field(2, 2, "種別コード (file type)");
    private static final Field BANK = new Field(2, 4, "被仕向銀行番号 (bank)");
    private static final Field BRANCH = new Field(21, 3, "被仕向支店番号 (branch)");
    private static final Field CLEARING_HOUSE = new Field(39, 4, "手形交換所番号 (clearing house)");
    private static final Field ACCOUNT_TYPE = new Field(43, 1, "預金種目 (account type)");
    private static final Field ACCOUNT = new Field(44, 7, "口座番号 (account number)");
    private static final Field PAYEE = new Field(51, 30, "受取人名 (payee)");
    private static final Field AMOUNT = new Field(81, 10, "振込金額 (amount)");
    private static final Field NEW_CODE = new Field(91, 1, "新規コード (new code)");
    private static final Field FIRST_CODE = new Field(92, 10, "顧客コード1 (our first code)");
    private static final Field SECOND_CODE = new Field(102, 10, "顧客コード2 (our second code)");
    private static final Field METHOD = new Field(112, 1, "振込指定区分 (method)");
    private static final Field COUNT = new Field(2, 6, "合計件数 (count)");
    private static final Field TOTAL = new Field(8, 12, "合計金額 (total)");

    private final OutputStream out;
    private final boolean lineEnds;
    private long count;
    private long total;

    /** The header's day is that of the transfer, and its account the one that pays. */
    public RefundWriter(OutputStream out, Header header, BranchName names, boolean lineEnds) {
        this.out = out;
        this.lineEnds = lineEnds;
        RecordBytes record = header.format();
        record.putNumber(FILE_TYPE, TRANSFERS);
        names.putIntoHeader(record);
        emit(record);
    }

    /** A 納税準備 account takes no transfer, and a name in kanji cannot be sent. */
    public static boolean canPay(BankAccount account) {
        return ACCOUNT_TYPES.contains(Integer.toString(account.type()))
                && ZenginText.convert(account.holder()).isPresent();
    }

    /** Throws IllegalArgumentException, having written nothing, if a value does not fit its field. */
    public void write(BankAccount account, BranchName names, long yen, long ownCode) {
        RecordBytes record = RecordBytes.blank(Debit.KIND);
        record.putDigits(BANK, account.bankCode());
        record.putDigits(BRANCH, account.branchCode());
        names.putIntoData(record);
        record.putNumber(CLEARING_HOUSE, 0);
        record.putCode(ACCOUNT_TYPE, account.type(), ACCOUNT_TYPES);
        record.putDigits(ACCOUNT, account.number());
        record.putText(PAYEE, account.holder());
        record.putNumber(AMOUNT, yen);
        record.putNumber(NEW_CODE, 0);
        record.putNumber(FIRST_CODE, ownCode);
        record.putNumber(SECOND_CODE, 0);
        record.putNumber(METHOD, BY_WIRE);
        emit(record);
        count++;
        total += yen;
    }

    public void finish() {
        RecordBytes trailer = RecordBytes.blank(Trailer.KIND);
        trailer.putNumber(COUNT, count);
        trailer.putNumber(TOTAL, total);
        emit(trailer);
        emit(RecordBytes.blank(ZenginWriter.END_KIND));
    }

    private void emit(RecordBytes record) {
        ZenginWriter.emit(out, record, lineEnds);
    }
}
