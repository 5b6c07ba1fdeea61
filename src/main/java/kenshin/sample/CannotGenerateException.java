package kenshin.sample;

import kenshin.core.Message;

/** A request that the generator refuses before it has written anything. */
public final class CannotGenerateException extends IllegalArgumentException {
    private final Message reason;

    CannotGenerateException(String key, Object... arguments) {
        this(Message.of(key, arguments));
    }

    private CannotGenerateException(Message reason) {
        super(reason.toString());
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
