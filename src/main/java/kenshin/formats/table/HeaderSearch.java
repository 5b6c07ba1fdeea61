package kenshin.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kenshin.core.BadFileException;
import kenshin.core.Fault;
import org.jspecify.annotations.Nullable;

/** Looks for the header among the first rows of each sheet, or of a text under each delimiter. */
final class HeaderSearch {
    static final int MAX_ROWS = 100;

    private static final int MAX_HEADINGS = 1000;
    /** In all sheets together. Each is compared with every name of every column. */
    private static final int MAX_CELLS = 500_000;

    private final ColumnNames names;
    private final List<Layout> layouts;
    private @Nullable HeaderMatch nearest;
    private boolean sawText;
    private int cellsSeen;

    HeaderSearch(ColumnNames names, List<Layout> layouts) {
        this.names = names;
        this.layouts = layouts;
    }

    /** Leaves the source just past the header, if it has one. */
    Optional<HeaderMatch> in(RowSource source) {
        List<RawRow> titles = new ArrayList<>();
        for (int count = 0; count < MAX_ROWS; count++) {
            RawRow row = source.next();
            if (row == null) {
                break;
            }
            if (row.isBlankFrom(0)) {
                continue;
            }
            cellsSeen += row.cells().length;
            if (cellsSeen > MAX_CELLS) {
                throw BadFileException.at(row.line(), "table.search_too_long", MAX_CELLS);
            }
            sawText |= String.join("", row.cells()).chars().anyMatch(Character::isLetterOrDigit);
            List<HeaderMatch> complete = completeHeaders(row);
            if (!complete.isEmpty()) {
                return Optional.of(checked(complete, titles));
            }
            titles.add(row);
        }
        return Optional.empty();
    }

    /** Why nothing was found. It quotes no cell, since a row taken for a header could hold an account number. */
    BadFileException failure() {
        if (!sawText) {
            return BadFileException.at(Fault.WHOLE_FILE, "table.empty");
        }
        if (nearest == null) {
            return BadFileException.at(
                    Fault.WHOLE_FILE,
                    "table.no_header",
                    MAX_ROWS,
                    String.join(", ", layouts.get(0).missingFrom(Set.of())));
        }
        return BadFileException.at(nearest.line(), "table.missing_columns", String.join(", ", nearest.missing()));
    }

    private List<HeaderMatch> completeHeaders(RawRow row) {
        if (Arrays.stream(row.cells()).filter(cell -> !cell.isEmpty()).count() > MAX_HEADINGS) {
            return List.of();
        }
        List<Heading> headings = Arrays.stream(row.cells()).map(Heading::of).toList();
        List<HeaderMatch> headers = layouts.stream()
                .map(layout -> new HeaderMatch(layout, row.line(), headings, names))
                .toList();
        for (HeaderMatch header : headers) {
            // Small numbers in a row of data look like the headings of half hours.
            boolean named = !Slots.COLUMNS.containsAll(header.columns());
            if (named
                    && (nearest == null
                            || header.columns().size() > nearest.columns().size())) {
                nearest = header;
            }
        }
        return headers.stream().filter(header -> header.missing().isEmpty()).toList();
    }

    private static HeaderMatch checked(List<HeaderMatch> complete, List<RawRow> titles) {
        HeaderMatch header = complete.get(0);
        if (complete.size() > 1) {
            throw BadFileException.at(header.line(), "table.two_layouts");
        }
        if (!header.doubts().isEmpty()) {
            throw new BadFileException(header.doubts());
        }
        for (RawRow title : titles) {
            if (header.seemsToDescribe(title)) {
                throw BadFileException.at(title.line(), "table.above_header", header.line());
            }
        }
        return header;
    }
}
