package kenshin.intake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** How the rows of files that are loaded, and not yet admitted, are set against each other. */
interface Rivalry<T> {
    Set<InputKind> kinds();

    /** Gives each key's rows that are not rejected. Unless all are wanted, a key that only one file has may be left out. */
    void forEachKey(List<Arrival> files, boolean all, Consumer<List<InputRow<T>>> action);

    boolean contradict(InputRow<T> one, InputRow<T> other);

    /** Its key, for messages. */
    String subjectOf(T row);

    Map<String, String> cellsOf(T row);

    /** Keeps a row from being admitted, beyond its rejection. False if it is of a kind that cannot be rejected. */
    default boolean withdraw(InputRow<T> row) {
        return true;
    }
}
