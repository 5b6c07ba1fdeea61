package kenshin.formats.table;

import java.util.ArrayList;
import java.util.List;
import kenshin.core.BadFileException;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, as text. A row's line is its number in the spreadsheet. */
final class SheetRows implements RowSource {
    /** Stands for a formula whose result was not saved, also in a row that is handed back. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    private static final int MAX_COLUMNS = 16_384;

    private final XmlPart part;
    private final SharedStrings strings;
    private final NumberStyles styles;
    private final Runnable onClose;
    private long line;

    SheetRows(XmlPart part, SharedStrings strings, NumberStyles styles, Runnable onClose) {
        this.part = part;
        this.strings = strings;
        this.styles = styles;
        this.onClose = onClose;
    }

    @Override
    public @Nullable RawRow next() {
        if (!part.find("row")) {
            return null;
        }
        try {
            line = part.attribute("r").isEmpty() ? line + 1 : Long.parseLong(part.attribute("r"));
            return new RawRow(line, cells(), null);
        } catch (NumberFormatException | ArithmeticException e) {
            throw XmlPart.damaged();
        }
    }

    @Override
    public boolean hasSerialDates() {
        return !styles.countsFrom1904();
    }

    @Override
    public void close() {
        part.close();
        onClose.run();
    }

    private String[] cells() {
        List<String> cells = new ArrayList<>();
        int chars = 0;
        for (String name = part.nextIn("row"); name != null; name = part.nextIn("row")) {
            if (name.equals("c")) {
                int column = columnOf(part.attribute("r"), cells.size());
                while (cells.size() < column) {
                    cells.add("");
                }
                cells.add(cell());
                chars += cells.get(column).length();
                if (chars > MAX_ROW_CHARS) {
                    throw BadFileException.at(line, "table.row_too_long", MAX_ROW_CHARS);
                }
            }
        }
        return cells.toArray(String[]::new);
    }

    private String cell() {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String stored = null;
        boolean formula = false;
        for (String name = part.nextIn("c"); name != null; name = part.nextIn("c")) {
            formula |= name.equals("f");
            if (name.equals("v") || name.equals("is")) {
                stored = name.equals("v") ? part.content() : part.richText();
            }
        }
        if (stored == null || (stored.isEmpty() && !type.equals("str"))) {
            return formula ? UNCALCULATED : "";
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> styles.textOf(stored, style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> stored;
        };
    }

    /** Counted from 0, for a reference such as C7. */
    private static int columnOf(String reference, int next) {
        int number = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && number <= MAX_COLUMNS; at++) {
            number = number * 26 + reference.charAt(at) - 'A' + 1;
        }
        int column = number == 0 ? next : number - 1;
        if (column < next || column >= MAX_COLUMNS) {
            throw XmlPart.damaged();
        }
        return column;
    }
}
