package kenshin.console;

/** The data cannot be had just now. Nothing was changed. */
final class BusyException extends RuntimeException {
    private final String holder;

    /** The holder is as a run named itself on taking the lock; empty if the other party only reads. */
    BusyException(String holder) {
        super(holder);
        this.holder = holder;
    }

    String holder() {
        return holder;
    }
}
