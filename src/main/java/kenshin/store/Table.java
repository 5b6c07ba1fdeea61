package kenshin.store;

import java.util.Collections;

/**
 * A table as a target of bulk writing.
 *
 * @param columns separated by commas, in the order of each row's values
 */
public record Table(String name, String columns) {
    String insert() {
        int count = columns.split(",", -1).length;
        return "insert into %s (%s) values (%s)"
                .formatted(name, columns, String.join(",", Collections.nCopies(count, "?")));
    }

    String copy() {
        return "copy %s (%s) from stdin (format binary)".formatted(name, columns);
    }

    String select() {
        return "select %s from %s".formatted(columns, name);
    }
}
