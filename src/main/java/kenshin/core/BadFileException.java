package kenshin.core;

import java.util.List;

/** A file that cannot be used at all, with every fault that was found in it. */
public final class BadFileException extends RuntimeException {
    private final List<Fault> faults;

    public BadFileException(List<Fault> faults) {
        super(faults.toString());
        this.faults = List.copyOf(faults);
    }

    public static BadFileException at(long line, String key, Object... arguments) {
        return new BadFileException(List.of(Fault.at(line, key, arguments)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
