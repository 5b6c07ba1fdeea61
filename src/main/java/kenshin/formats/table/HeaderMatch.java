package kenshin.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kenshin.core.Fault;
import kenshin.core.SupplyPoint;

/** One row, taken as the header of one layout: where each column is, and what stands in the way of using it. */
final class HeaderMatch {
    /** A title often has two: a label and a date. */
    private static final int MIN_CELLS_OF_RECORD = 3;

    private final Layout layout;
    private final long line;
    private final List<Heading> headings;
    private final ColumnNames names;
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Fault> doubts = new ArrayList<>();

    HeaderMatch(Layout layout, long line, List<Heading> headings, ColumnNames names) {
        this.layout = layout;
        this.line = line;
        this.headings = headings;
        this.names = names;
        for (String column : layout.columns()) {
            place(column, at -> headings.get(at).is(names.mapped(column)));
        }
        Set<Integer> mapped = Set.copyOf(positions.values());
        List<String> slots = Slots.columnsOf(headings.stream()
                .map(heading -> heading.isPlain(List.of()) ? heading.bare() : "")
                .toList());
        for (String column : layout.columns()) {
            if (!positions.containsKey(column)) {
                place(
                        column,
                        at -> !mapped.contains(at)
                                && (slots.get(at).equals(column)
                                        || headings.get(at).is(names.usual(column))));
            }
        }
        for (String column : layout.columns()) {
            if (!positions.containsKey(column)) {
                doubtLookalike(column, names);
            }
        }
    }

    Layout layout() {
        return layout;
    }

    long line() {
        return line;
    }

    Set<String> columns() {
        return positions.keySet();
    }

    /** The column's place in a row, or -1 if the file does not have it. */
    int position(String column) {
        return positions.getOrDefault(column, -1);
    }

    /** The column as the file calls it, for messages. */
    String label(String column) {
        return position(column) < 0 ? column : headings.get(position(column)).written();
    }

    List<String> notes(String column) {
        return position(column) < 0 ? List.of() : headings.get(position(column)).notes();
    }

    Heading headingAt(int position) {
        return headings.get(position);
    }

    IgnoredColumns ignored() {
        return new IgnoredColumns(this, names);
    }

    int width() {
        return headings.size();
    }

    /** The width without empty headings at the right. */
    int namedWidth() {
        int width = headings.size();
        while (width > 0 && headings.get(width - 1).written().isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> missing() {
        return layout.missingFrom(columns());
    }

    List<Fault> doubts() {
        return doubts;
    }

    /** Files that were joined end to end have their header again further down. */
    boolean isRepeatedBy(RawRow row) {
        for (int at = 0; at < headings.size(); at++) {
            if (!headings.get(at).written().equals(row.text(at))) {
                return false;
            }
        }
        return true;
    }

    /** Sorting a sheet can move records above the header, where they would be passed over as titles. */
    boolean seemsToDescribe(RawRow row) {
        List<String> dates = columns().stream()
                .filter(column -> layout.needs().contains(List.of(column)) && column.matches(".*(date|month|start)"))
                .map(column -> row.text(position(column)))
                .toList();
        long filled = columns().stream()
                .filter(column -> !row.text(position(column)).isEmpty())
                .count();
        if (filled < Math.max(MIN_CELLS_OF_RECORD, layout.needs().size() - 1)) {
            return false;
        }
        return SupplyPoint.isWellFormed(row.text(position("supply_point")))
                || (!dates.isEmpty()
                        && dates.stream()
                                .allMatch(text -> Dates.parseDate(text).isPresent()
                                        || Dates.parseMonth(text).isPresent()));
    }

    private void place(String column, IntPredicate matches) {
        int[] found =
                IntStream.range(0, headings.size()).filter(matches).limit(2).toArray();
        if (found.length == 0) {
            return;
        }
        String first = headings.get(found[0]).written();
        if (found.length > 1) {
            doubts.add(Fault.at(
                    line, "table.two_headings", first, headings.get(found[1]).written(), column));
        } else if (positions.containsValue(found[0])) {
            doubts.add(Fault.at(line, "table.two_meanings", first));
        }
        positions.put(column, found[0]);
    }

    private void doubtLookalike(String column, ColumnNames names) {
        for (int at = 0; at < headings.size(); at++) {
            if (!positions.containsValue(at) && headings.get(at).resembles(names.usual(column))) {
                doubts.add(
                        Fault.at(line, "table.unclear_heading", headings.get(at).written(), column));
                positions.put(column, at);
                return;
            }
        }
    }
}
