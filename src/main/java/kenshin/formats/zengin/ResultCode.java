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
        return switch (this) {
            case COLLECTED -> Message.of("zengin.result.collected");
            case INSUFFICIENT_FUNDS -> Message.of("zengin.result.insufficient_funds");
            case NO_SUCH_ACCOUNT -> Message.of("zengin.result.no_such_account");
            case STOPPED_BY_DEPOSITOR -> Message.of("zengin.result.stopped_by_depositor");
            case NO_MANDATE -> Message.of("zengin.result.no_mandate");
            case STOPPED_BY_ORIGINATOR -> Message.of("zengin.result.stopped_by_originator");
            case OTHER -> Message.of("zengin.result.other");
        };
    }
}
