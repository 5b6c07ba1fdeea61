package kenshin.formats.zengin;

import java.time.LocalDate;
import java.util.List;
import kenshin.core.BankAccount;
import kenshin.core.Coded;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a bank reports of one of our accounts for some days: one header, its lines and its trailer.
 *
 * @param line the header's place in its file
 * @param opening the balance before the first line, where a statement gives it
 */
@API(status = API.Status.INTERNAL)
public record BankReport(
        Form form,
        long line,
        OwnAccount account,
        LocalDate madeOn,
        LocalDate from,
        LocalDate to,
        @Nullable Yen opening,
        @Nullable Yen closing,
        List<Movement> movements) {

    /** Which of the two files it is. */
    public enum Form implements Coded {
        /** 振込入金通知 (01): transfers received, and their cancellations. */
        NOTICE,
        /** 入出金取引明細 (03): all that went in or out. */
        STATEMENT
    }

    /** The account of the header. Its number has no more leading zeros than make seven digits. */
    public record OwnAccount(String bankCode, String branchCode, int type, String number) {
        public static OwnAccount of(BankAccount account) {
            return new OwnAccount(account.bankCode(), account.branchCode(), account.type(), account.number());
        }

        /** Masked, so that no log or exception can leak the number. */
        @Override
        public String toString() {
            return bankCode + "-" + branchCode + "-****" + number.substring(number.length() - 3);
        }
    }

    /**
     * One line. A text that the bank left blank, or filled with zeros, is empty.
     *
     * @param number 照会番号
     * @param bookedOn 勘定日
     * @param valueOn 起算日
     * @param kind 取引区分; a notice's line is a {@link #TRANSFER}, or a {@link #CORRECTION} that takes one back
     * @param amount negative for what went out
     */
    public record Movement(String number, LocalDate bookedOn, LocalDate valueOn, String kind, Yen amount, Payer payer) {
        public static final String TRANSFER = "11";
        public static final String CORRECTION = "19";
    }

    /**
     * All that a line says of who paid, and what for.
     *
     * @param code 振込依頼人コード, which may be the number of a virtual account
     * @param summary 摘要
     */
    public record Payer(String code, String name, String edi, String summary) {
        public static Payer named(String name) {
            return new Payer("", name, "", "");
        }
    }
}
