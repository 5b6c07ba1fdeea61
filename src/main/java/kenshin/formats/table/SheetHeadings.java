package kenshin.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A row that may be the header. Where merged cells tie two or three rows together, it is all of them as one. */
final class SheetHeadings {
    private static final int MAX_TIERS = 3;

    private final List<SheetCell> headings = new ArrayList<>();
    private final Map<Integer, Integer> lastColumns = new HashMap<>();
    private final StoredRow joined;

    /** Takes the lower tiers, if there are any, from the rest of the rows. */
    SheetHeadings(StoredRow first, StoredRows rest, MergedCells merges) {
        joined = new StoredRow(first.line(), false, headings);
        int lastLine = lastTier(first, merges);
        addTier(first, merges);
        while (lastLine > first.line()) {
            StoredRow below = rest.peek();
            if (below == null || below.line() > lastLine) {
                break;
            }
            rest.next();
            merges.enter(below);
            addTier(below, merges);
        }
    }

    StoredRow row() {
        return joined;
    }

    /** The last of the columns that only this column's heading stands over. */
    int lastColumnUnder(int column) {
        int last = column;
        while (last < lastColumns.getOrDefault(column, column)
                && joined.at(last + 1).isBlank()) {
            last++;
        }
        return last;
    }

    /** One merged cell beside a title, such as a box for a stamp, makes no tiers. */
    private static int lastTier(StoredRow first, MergedCells merges) {
        List<CellRange> merged = IntStream.range(0, first.cells().size())
                .filter(column -> !merges.own(first, column).isBlank())
                .mapToObj(column -> merges.at(first, column).area())
                .filter(area -> area.bottom() > area.top() || area.right() > area.left())
                .toList();
        return merged.stream()
                .mapToInt(CellRange::bottom)
                .filter(bottom -> merged.size() > 1 && bottom - first.line() < MAX_TIERS)
                .max()
                .orElse(first.line());
    }

    /** A lower heading takes the place of a wider one, which names its group. Otherwise it is a note, such as a unit. */
    private void addTier(StoredRow tier, MergedCells merges) {
        for (int column = 0; column < tier.cells().size(); column++) {
            SheetCell cell = merges.own(tier, column);
            if (cell.isBlank()) {
                continue;
            }
            int last = merges.at(tier, column).area().rightInTable();
            String upper = CellText.trim(joined.at(column).text());
            String lower = CellText.trim(cell.text());
            if (upper.isEmpty() || lastColumns.getOrDefault(column, column) > last) {
                StoredRow.put(headings, column, cell);
                lastColumns.put(column, last);
            } else {
                boolean bracketed = "(（[［【〔".indexOf(lower.charAt(0)) >= 0;
                headings.set(column, SheetCell.of(upper + (bracketed ? lower : "(" + lower + ")")));
            }
        }
    }
}
