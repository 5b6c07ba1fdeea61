package kenshin.formats.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The columns of one kind of table.
 *
 * @param needs a header must have at least one column of each of these lists
 */
public record Layout(List<String> columns, List<List<String>> needs) {
    /** All of the columns are needed, but for the optional ones. */
    public static Layout of(List<String> columns, String... optional) {
        return new Layout(
                columns,
                columns.stream()
                        .filter(column -> !List.of(optional).contains(column))
                        .map(List::of)
                        .toList());
    }

    public Layout needingAnyOf(String... alternatives) {
        return new Layout(
                columns,
                Stream.concat(needs.stream(), Stream.of(List.of(alternatives))).toList());
    }

    List<String> missingFrom(Set<String> found) {
        return needs.stream()
                .filter(need -> Collections.disjoint(need, found))
                .map(need -> String.join("/", need))
                .toList();
    }
}
