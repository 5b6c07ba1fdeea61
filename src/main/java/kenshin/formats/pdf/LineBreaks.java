package kenshin.formats.pdf;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Breaks Japanese text into lines (禁則処理): no line starts with closing punctuation, and no figure or word is cut. */
@API(status = API.Status.INTERNAL)
public final class LineBreaks {
    private static final String NEVER_FIRST = "、。，．・：；！？）」』】〕ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ円年月日ﾞﾟ),. 　";
    private static final String NEVER_LAST = "（「『【〔(▲＋〒※";

    private static final int SHORTEST_LAST_LINE = 4;

    /** Lets text that fills its line exactly, but for rounding, stay on it. */
    public static final double SLACK = 0.01;

    private LineBreaks() {}

    /** At least one line. Only the spaces at which a line ends are left out. */
    public static List<String> of(Typeface typeface, String text, TextStyle style, double width) {
        List<Glyph> glyphs = typeface.glyphs(text, style.bold());
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfLine(glyphs, start, (width + SLACK) * 1000 / style.em());
            StringBuilder line = new StringBuilder();
            glyphs.subList(start, end).forEach(glyph -> line.append(glyph.text()));
            lines.add(line.toString().stripTrailing());
            start = end;
        } while (start < glyphs.size());
        return lines;
    }

    private static int endOfLine(List<Glyph> glyphs, int start, double room) {
        int full = start;
        int used = 0;
        while (full < glyphs.size() && (full == start || used + glyphs.get(full).advance() <= room)) {
            used += glyphs.get(full++).advance();
        }
        boolean leavesStub = full < glyphs.size() && glyphs.size() - full < SHORTEST_LAST_LINE;
        for (int end = leavesStub ? glyphs.size() - SHORTEST_LAST_LINE : full; end > start; end--) {
            if (end == glyphs.size()
                    || mayBreak(glyphs.get(end - 1).text(), glyphs.get(end).text())) {
                return end;
            }
        }
        return full;
    }

    private static boolean mayBreak(String before, String after) {
        return !NEVER_FIRST.contains(after) && !NEVER_LAST.contains(before) && !(isInWord(before) && isInWord(after));
    }

    private static boolean isInWord(String character) {
        char first = character.charAt(0);
        return first > ' ' && first < '\u2000';
    }
}
