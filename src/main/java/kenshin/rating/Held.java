package kenshin.rating;

import kenshin.core.Message;

/** Carries a hold from the rule that found it up to {@link Rater}, which returns it. It never leaves the package. */
final class Held extends RuntimeException {
    private final Hold hold;

    Held(HoldReason reason, Message message) {
        super(null, null, false, false);
        this.hold = new Hold(reason, message);
    }

    Held(HoldReason reason, String key, Object... arguments) {
        this(reason, Message.of(key, arguments));
    }

    Hold hold() {
        return hold;
    }
}
