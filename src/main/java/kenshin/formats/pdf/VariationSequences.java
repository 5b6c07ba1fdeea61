package kenshin.formats.pdf;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The forms that a font has for variation sequences (異体字セレクター): its cmap of format 14, which FontBox skips. */
final class VariationSequences {
    private static final int FORMAT = 14;
    private static final int SELECTOR_BYTES = 11;

    private final ByteBuffer cmap;
    private final Map<Integer, Forms> bySelector = new HashMap<>();

    /** Where a selector's two counted lists are: ranges that keep their usual glyph, and characters with another. */
    private record Forms(int usual, int other) {}

    VariationSequences(ByteBuffer cmap) {
        this.cmap = cmap;
        for (int index = 0; index < cmap.getChar(2); index++) {
            int table = cmap.getInt(8 + 8 * index);
            int selectors = cmap.getChar(table) == FORMAT ? cmap.getInt(table + 6) : 0;
            for (int at = table + 10; at < table + 10 + SELECTOR_BYTES * selectors; at += SELECTOR_BYTES) {
                bySelector.put(codePointAt(at), new Forms(listAt(table, at + 3), listAt(table, at + 7)));
            }
        }
    }

    /** {@link Face#NO_GLYPH} if the font does not know the sequence. */
    int glyph(int character, int selector, int usualGlyph) {
        Forms forms = bySelector.getOrDefault(selector, new Forms(0, 0));
        if (records(forms.usual(), 4)
                .anyMatch(at -> character >= codePointAt(at)
                        && character <= codePointAt(at) + Byte.toUnsignedInt(cmap.get(at + 3)))) {
            return usualGlyph;
        }
        return records(forms.other(), 5)
                .filter(at -> codePointAt(at) == character)
                .map(at -> cmap.getChar(at + 3))
                .findFirst()
                .orElse(Face.NO_GLYPH);
    }

    private int listAt(int table, int pointer) {
        return cmap.getInt(pointer) == 0 ? 0 : table + cmap.getInt(pointer);
    }

    private IntStream records(int list, int bytesEach) {
        return IntStream.range(0, list == 0 ? 0 : cmap.getInt(list)).map(index -> list + 4 + bytesEach * index);
    }

    private int codePointAt(int at) {
        return cmap.getInt(at) >>> 8;
    }
}
