package kenshin.store;

import kenshin.core.Coded;

/** How a command ended. Schedulers rely on the numbers. */
public enum ExitCode implements Coded {
    DONE(0),
    FAILED(1),
    REFUSED(2),
    HELD(3),
    LOCKED(4);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
