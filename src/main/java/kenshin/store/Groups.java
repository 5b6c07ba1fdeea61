package kenshin.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Cuts a sorted stream of items into lists, never between two items with one key. */
public final class Groups<T> {
    private final Function<T, ?> keyOf;
    private final int atLeast;
    private final Consumer<List<T>> action;
    private List<T> group = new ArrayList<>();

    /** With {@code atLeast} at 1, each list has exactly one key. */
    public Groups(Function<T, ?> keyOf, int atLeast, Consumer<List<T>> action) {
        this.keyOf = keyOf;
        this.atLeast = atLeast;
        this.action = action;
    }

    public void add(T item) {
        if (group.size() >= atLeast && !keyOf.apply(group.get(group.size() - 1)).equals(keyOf.apply(item))) {
            finish();
        }
        group.add(item);
    }

    /** Hands over the last list, if there is one. */
    public void finish() {
        if (!group.isEmpty()) {
            action.accept(group);
            group = new ArrayList<>();
        }
    }
}
