package kenshin.formats.table;

/** A block of cells, such as B2:C5. Rows count from 1 and columns from 0, and both ends are inside. */
record CellRange(int top, int left, int bottom, int right) {
    static CellRange parse(String reference) {
        String plain = reference.replace("$", "");
        String first = plain.substring(0, plain.contains(":") ? plain.indexOf(':') : plain.length());
        String last = plain.substring(plain.indexOf(':') + 1);
        CellRange area = new CellRange(rowOf(first), columnOf(first), rowOf(last), columnOf(last));
        if (area.left < 0 || area.right < area.left || area.bottom < area.top) {
            throw XmlPart.damaged();
        }
        return area;
    }

    /** For a reference such as C7; -1 if it has no letters. */
    static int columnOf(String reference) {
        int number = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
            number = number * 26 + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
            if (number > WorkbookLimits.COLUMNS) {
                throw XmlPart.damaged();
            }
        }
        return number - 1;
    }

    boolean coversRowsOf(CellRange other) {
        return top <= other.top && bottom >= other.bottom;
    }

    /** The last column, of those that a table can lie in. */
    int rightInTable() {
        return Math.min(right, WorkbookLimits.TABLE_COLUMNS - 1);
    }

    private static int rowOf(String reference) {
        try {
            return Integer.parseInt(reference.replaceFirst("^[A-Za-z]+", ""));
        } catch (NumberFormatException e) {
            throw XmlPart.damaged();
        }
    }
}
