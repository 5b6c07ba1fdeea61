package kenshin.formats.table;

/** How a record's quotation marks stand. Only a sound record goes to the CSV parser, which would otherwise read on. */
enum Quoting {
    SOUND,
    /** A quoted cell goes on past the end. */
    OPEN,
    STRAY;

    static Quoting of(String record, char delimiter) {
        if (record.indexOf('"') < 0) {
            return SOUND;
        }
        int at = 0;
        while (at < record.length()) {
            at = pastSpaces(record, at, delimiter);
            int end;
            if (record.startsWith("\"", at)) {
                int closing = closingQuote(record, at + 1);
                if (closing < 0) {
                    return OPEN;
                }
                end = pastSpaces(record, closing + 1, delimiter);
                if (end < record.length() && record.charAt(end) != delimiter) {
                    return STRAY;
                }
            } else {
                end = record.indexOf(delimiter, at) < 0 ? record.length() : record.indexOf(delimiter, at);
                if (isUnfit(record.substring(at, end))) {
                    return STRAY;
                }
            }
            at = end + 1;
        }
        return SOUND;
    }

    /** Without quotes around it, a cell may hold pairs of them, as in ="0009", but no line end. */
    private static boolean isUnfit(String cell) {
        return cell.indexOf('\n') >= 0
                || (cell.indexOf('"') >= 0 && cell.chars().filter(c -> c == '"').count() % 2 == 1);
    }

    private static int closingQuote(String record, int from) {
        int at = record.indexOf('"', from);
        while (at >= 0 && record.startsWith("\"", at + 1)) {
            at = record.indexOf('"', at + 2);
        }
        return at;
    }

    private static int pastSpaces(String record, int from, char delimiter) {
        int at = from;
        while (at < record.length()
                && record.charAt(at) != delimiter
                && record.charAt(at) != '\n'
                && Character.isWhitespace(record.charAt(at))) {
            at++;
        }
        return at;
    }
}
