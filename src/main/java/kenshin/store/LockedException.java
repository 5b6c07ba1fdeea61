package kenshin.store;

import kenshin.core.Message;

/** Another process holds the run lock, or has the embedded database open. */
public final class LockedException extends RuntimeException {
    private final String holder;

    LockedException(String holder) {
        super("Locked by " + holder);
        this.holder = holder;
    }

    /** As the lock's holder named itself; empty if the file is only being read. */
    public String holder() {
        return holder;
    }

    public Message reason() {
        return holder.isBlank() ? Message.of("store.in_use") : Message.of("store.locked", holder);
    }
}
