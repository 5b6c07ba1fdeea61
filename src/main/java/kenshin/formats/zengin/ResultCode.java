package kenshin.formats.zengin;

import kenshin.core.Coded;
import kenshin.core.Message;

/** What became of a debit (振替結果コード). A request carries the digit of {@link #COLLECTED} too. */
public enum ResultCode implements Coded {
    COLLECTED(0),
    INSUFFICIENT_FUNDS(1),
    NO_SUCH_ACCOUNT(2),
    STOPPED_BY_DEPOSITOR(3),
    NO_MANDATE(4),
    STOPPED_BY_ORIGINATOR(8),
    OTHER(9);

    private static final ResultCode[] ALL = values();

    private final int digit;

    ResultCode(int digit) {
        this.digit = digit;
    }

    /** Throws if no code has that digit. */
    public static ResultCode ofDigit(int digit) {
        for (ResultCode code : ALL) {
            if (code.digit == digit) {
                return code;
            }
        }
        throw new IllegalArgumentException("No result code has the digit " + digit);
    }

    public int digit() {
        return digit;
    }

    public Message description() {
        return Message.of("zengin.result." + code());
    }
}
