package kenshin.formats.zengin;

import kenshin.core.Coded;

/** Whether the bank has seen this customer's account before (新規コード). */
public enum NewCode implements Coded {
    UNCHANGED(0),
    FIRST(1),
    ACCOUNT_CHANGED(2);

    private static final NewCode[] ALL = values();

    private final int digit;

    NewCode(int digit) {
        this.digit = digit;
    }

    /** Throws if no code has that digit. */
    public static NewCode ofDigit(int digit) {
        for (NewCode code : ALL) {
            if (code.digit == digit) {
                return code;
            }
        }
        throw new IllegalArgumentException("No new code has the digit " + digit);
    }

    public int digit() {
        return digit;
    }
}
