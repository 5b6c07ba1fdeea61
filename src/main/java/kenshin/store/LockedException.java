package kenshin.store;

import kenshin.core.Message;

/** Another process holds the run lock, or has the embedded database open. */
public final class LockedException extends RuntimeException {
    private final String holder;

    LockedException(String holder) {
        super("Locked by " + holder);
        this.holder = holder;
    }

    public Message reason() {
        return holder.isBlank() ? Message.of("store.in_use") : Message.of("store.locked", holder);
    }
}
