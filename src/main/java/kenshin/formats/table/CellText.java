package kenshin.formats.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is done to a cell's text before it means anything. Plain ASCII passes through without a copy. */
final class CellText {
    static final char REPLACEMENT = '\uFFFD';

    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");
    private static final Pattern BREAKS = Pattern.compile("[\\t\\r\\n]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
    private static final Pattern MARKED = Pattern.compile("[A-Za-zぁ-ヿ][\\u0300-\\u036F\\u3099\\u309A]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASHES = Pattern.compile("[‐‑‒–—―−]|(?<![ぁ-ヿ])ー");

    private CellText() {}

    /** The text that the cell stands for: on one line, with U+FFFD for any control character. */
    static String clean(String raw) {
        String text = trim(raw);
        if (!isPlain(text)) {
            text = UNPRINTABLE.matcher(BREAKS.matcher(text).replaceAll(" ")).replaceAll(String.valueOf(REPLACEMENT));
            text = composed(text).replace('\u00A0', ' ');
        }
        if (text.startsWith("'") && needsGuard(text)) {
            return trim(text.substring(1));
        }
        if (text.startsWith("=\"")) {
            Matcher formula = TEXT_FORMULA.matcher(text);
            return formula.matches() ? trim(formula.group(1)) : text;
        }
        return text;
    }

    /** Text that a spreadsheet will not run, and that {@link #clean} turns back. */
    static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Full-width forms and dashes as ASCII, for everything but names and addresses. */
    static String narrow(String text) {
        if (isPlain(text)) {
            return text.strip();
        }
        String narrow = Normalizer.normalize(INVISIBLE.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
        return DASHES.matcher(narrow).replaceAll("-").strip();
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** macOS may store ダ as タ and a mark. Only those are joined: normalising it all would change some kanji of names. */
    private static String composed(String text) {
        return MARKED.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Normalizer.normalize(found.group(), Normalizer.Form.NFC)));
    }

    private static boolean needsGuard(String text) {
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c != '\'' && !isSpace(c)) {
                return FORMULA_STARTS.indexOf(c) >= 0;
            }
        }
        return false;
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    private static boolean isPlain(String text) {
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c < ' ' || c > '~') {
                return false;
            }
        }
        return true;
    }
}
