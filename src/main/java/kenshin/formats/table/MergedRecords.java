package kenshin.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.formats.table.MergedCells.MergedBlock;

/** Gives each record the values that merged cells show for it, and marks those that could be meant in two ways. */
final class MergedRecords {
    /** What is counted or paid, as opposed to a date, a price or a kind, which holds for every row that it spans. */
    private static final Pattern AMOUNT = Pattern.compile("amount|total|kwh|.*_index");

    private final MergedCells merges;
    private final List<ColumnSpan> columns;

    private record ColumnSpan(int first, int last, boolean isAmount) {}

    MergedRecords(MergedCells merges, HeaderMatch header, SheetHeadings headings) {
        this.merges = merges;
        this.columns = header.columns().stream()
                .map(name -> new ColumnSpan(
                        header.position(name),
                        headings.lastColumnUnder(header.position(name)),
                        AMOUNT.matcher(name).matches() || Slots.COLUMNS.contains(name)))
                .toList();
    }

    /** The row just entered. It is empty if it only continues a record that is several rows tall. */
    StoredRow resolve(StoredRow row) {
        List<MergedBlock> filled = columns.stream()
                .flatMapToInt(column -> IntStream.rangeClosed(column.first(), column.last()))
                .mapToObj(column -> merges.at(row, column))
                .filter(block -> !block.value().isBlank())
                .toList();
        if (!filled.isEmpty() && filled.stream().allMatch(block -> block.area().top() < row.line())) {
            return new StoredRow(row.line(), row.hidden(), List.of());
        }
        List<SheetCell> cells = new ArrayList<>(row.cells());
        columns.forEach(column -> StoredRow.put(cells, column.first(), valueOf(row, column, filled)));
        return new StoredRow(row.line(), row.hidden(), cells);
    }

    private SheetCell valueOf(StoredRow row, ColumnSpan column, List<MergedBlock> filled) {
        MergedBlock block = merges.at(row, column.first());
        CellRange area = block.area();
        String beside = IntStream.rangeClosed(area.right() + 1, column.last())
                .mapToObj(other -> merges.at(row, other).value())
                .filter(cell -> !cell.isBlank())
                .map(SheetCell::text)
                .collect(Collectors.joining(" "));
        if (!beside.isEmpty()) {
            return Unreadable.SPLIT.cell(block.value().text() + " " + beside);
        }
        if (block.value().isBlank()) {
            return SheetCell.EMPTY;
        }
        if (area.left() < column.first()) {
            // The value is not repeated: it could be an account number, and this column one that messages quote.
            return Unreadable.MERGED.cell("");
        }
        boolean shared = column.isAmount()
                && area.bottom() > area.top()
                && filled.stream().anyMatch(other -> !other.area().coversRowsOf(area));
        return shared ? Unreadable.SHARED.cell(block.value().text()) : block.value();
    }
}
