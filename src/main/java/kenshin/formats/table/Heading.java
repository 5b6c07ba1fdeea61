package kenshin.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a header, such as {@code 使用量（kWh）}.
 *
 * @param key all of it, brackets aside, as {@link ColumnNames#key} has it
 * @param bare the text without its notes in brackets
 * @param notes what the brackets hold
 */
record Heading(String written, String key, String bare, String bareKey, List<String> notes) {
    private static final Pattern NOTE = Pattern.compile(
            "[(\\[【〔]([^()\\[\\]【】〔〕]*)[)\\]】〕]|(?<=[^\\x00-\\x7F]|usage|amount|total)[ _]?(?:kwh|(?:円|yen)(?:/kwh)?)$");

    /** Notes that leave a column's meaning alone. Wh, 千円 and 税抜 are not among them. */
    private static final Pattern HARMLESS = Pattern.compile(
            "|kwh|a|kva|kw|倍|(円|¥|yen|jpy)(/(kwh|kl|t))?|税込み?|必須|任意|required|optional|西暦|和暦|漢字|半角(数字|英数)?|全角|\\d+桁|[ymd/年月日]{2,}");

    static Heading of(String cell) {
        String written = CellText.clean(cell);
        Matcher note = NOTE.matcher(CellText.narrow(written).toLowerCase(Locale.ROOT));
        List<String> notes = note.results()
                .map(found -> ColumnNames.key(found.group(1) == null ? found.group() : found.group(1)))
                .toList();
        String bare = note.replaceAll("").strip();
        return new Heading(written, ColumnNames.key(written), bare, ColumnNames.key(bare), notes);
    }

    /** Whether the heading is one of these, with no note that could change its meaning. */
    boolean is(List<String> keys) {
        return keys.contains(key) || (resembles(keys) && isPlain(keys));
    }

    boolean resembles(List<String> keys) {
        return keys.contains(bareKey);
    }

    /** A note may also repeat the name in the other language. */
    boolean isPlain(List<String> keys) {
        return notes.stream().allMatch(note -> HARMLESS.matcher(note).matches() || keys.contains(note));
    }
}
