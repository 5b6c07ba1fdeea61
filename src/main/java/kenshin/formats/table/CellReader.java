package kenshin.formats.table;

import java.util.List;

/** Reads the cells of one sheet, and tells a formula's result from what its writer stored in place of one. */
final class CellReader {
    private final SharedStrings strings;
    private final NumberStyles styles;
    private final boolean awaitsCalculation;
    /** By column, the last row that an uncalculated array formula fills. Only its first cell has the formula. */
    private final int[] uncalculatedUntil = new int[WorkbookLimits.TABLE_COLUMNS];

    private int uncalculatedWidth;

    /** A sheet that awaits calculation holds zeros or old results, where a spreadsheet would show fresh ones. */
    CellReader(SharedStrings strings, NumberStyles styles, boolean awaitsCalculation) {
        this.strings = strings;
        this.styles = styles;
        this.awaitsCalculation = awaitsCalculation;
    }

    /** Reads the cell whose start the part is at. */
    SheetCell read(XmlPart part) {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String stored = null;
        String array = "";
        boolean formula = false;
        for (String name = part.nextIn("c"); name != null; name = part.nextIn("c")) {
            if (name.equals("f")) {
                formula = true;
                array = part.attribute("t").equals("array") ? part.attribute("ref") : "";
            } else if (name.equals("v") || name.equals("is")) {
                stored = name.equals("v") ? part.content() : part.richText();
            }
        }
        if (stored == null || (stored.isEmpty() && !type.equals("str")) || (formula && awaitsCalculation)) {
            return formula ? uncalculated(array) : SheetCell.EMPTY;
        }
        return valueOf(type, stored, style.isEmpty() ? 0 : Integer.parseInt(style));
    }

    private SheetCell valueOf(String type, String stored, int styleIndex) {
        return switch (type) {
            case "", "n" -> styles.number(stored, styleIndex);
            case "s" -> styles.text(strings.get(Integer.parseInt(stored.strip())), styleIndex);
            case "str", "inlineStr" -> styles.text(stored, styleIndex);
            case "b" -> SheetCell.of(stored.equals("1") || stored.equals("true") ? "TRUE" : "FALSE");
            default -> SheetCell.of(stored);
        };
    }

    void markArrayResults(int line, List<SheetCell> cells) {
        for (int column = 0; column < uncalculatedWidth; column++) {
            if (uncalculatedUntil[column] >= line) {
                StoredRow.put(cells, column, Unreadable.UNCALCULATED.cell(""));
            }
        }
    }

    private SheetCell uncalculated(String array) {
        if (!array.isEmpty()) {
            CellRange area = CellRange.parse(array);
            for (int column = area.left(); column <= area.rightInTable(); column++) {
                uncalculatedUntil[column] = area.bottom();
                uncalculatedWidth = Math.max(uncalculatedWidth, column + 1);
            }
        }
        return Unreadable.UNCALCULATED.cell("");
    }
}
