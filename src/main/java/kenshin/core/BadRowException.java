package kenshin.core;

import java.util.Map;

/** One record that cannot be read. The reader that threw it has moved past it and can go on. */
public final class BadRowException extends RuntimeException {
    private final Fault fault;
    private final Map<String, String> cells;

    /** Takes the cells as they were written, by English column name, so that the row can be handed back. */
    public BadRowException(Fault fault, Map<String, String> cells) {
        // No cell and no stack trace: cells can hold account numbers, and a file can have a million bad rows.
        super(fault.message().key() + " at line " + fault.line(), null, false, false);
        this.fault = fault;
        this.cells = Map.copyOf(cells);
    }

    public Fault fault() {
        return fault;
    }

    public Map<String, String> cells() {
        return cells;
    }
}
