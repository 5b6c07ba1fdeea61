package kenshin.formats.text;

import java.io.IOException;
import java.io.InputStream;

/**
 * What one pass over a file without a byte-order mark says about its encoding. Validity alone is too little: damaged
 * UTF-8 and EUC-JP are often valid Windows Japanese, and would turn into garbled names.
 */
final class ByteSurvey {
    private static final int LAST_LATIN_LETTER = 0x17F;
    private static final int[] LOWEST_BY_LENGTH = {0, 0, 0x80, 0x800, 0x10000};

    private final boolean[] seen = new boolean[256];
    private long line = 1;
    private long firstLineNotUtf8;
    private boolean japaneseUtf8Line;
    private int wideOnLine;
    private boolean lineIsUtf8 = true;
    private int highestCodePoint;
    private int codePoint;
    private int length;
    private int awaited;

    private ByteSurvey() {}

    static ByteSurvey of(InputStream in) throws IOException {
        ByteSurvey survey = new ByteSurvey();
        byte[] buffer = new byte[1 << 16];
        byte previous = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int index = 0; index < count; index++) {
                byte value = buffer[index];
                if (value <= '\r' || survey.awaited > 0) {
                    survey.take(value & 0xFF, previous);
                }
                previous = value;
            }
        }
        survey.take('\r', previous);
        return survey;
    }

    boolean isUtf8() {
        return firstLineNotUtf8 == 0;
    }

    long firstLineNotUtf8() {
        return firstLineNotUtf8;
    }

    /** The half-width ﾐｷ is also the UTF-8 of a Cyrillic letter. */
    boolean isUtf8ByAccident() {
        return highestCodePoint > LAST_LATIN_LETTER && !sawAny(0x80, 0xA5) && !sawAny(0xE0, 0xFF);
    }

    boolean hasJapaneseUtf8Line() {
        return japaneseUtf8Line;
    }

    /** Full-width kana and common kanji start with 81 to 9F. Rare kanji or ｢｣ without any of them is garbling. */
    boolean lacksWindowsKanji() {
        return (sawAny(0xE0, 0xFF) || sawAny(0xA1, 0xA4)) && !sawAny(0x81, 0x9F);
    }

    boolean mayBeEuc() {
        return sawAny(0xE0, 0xFF) && !sawAny(0x81, 0x8D) && !sawAny(0x90, 0x9F);
    }

    private boolean sawAny(int from, int to) {
        for (int value = from; value <= to; value++) {
            if (seen[value]) {
                return true;
            }
        }
        return false;
    }

    private void take(int value, byte previous) {
        seen[value] = true;
        if (awaited > 0 && (value & 0xC0) == 0x80) {
            continueCharacter(value);
            return;
        }
        if (awaited > 0) {
            notUtf8();
        }
        if (value >= 0xC2 && value <= 0xF4) {
            length = Integer.numberOfLeadingZeros(~value << 24);
            awaited = length - 1;
            codePoint = value & (0x7F >> length);
        } else if (value >= 0x80) {
            notUtf8();
        } else if (value == '\r' || (value == '\n' && previous != '\r')) {
            japaneseUtf8Line |= lineIsUtf8 && wideOnLine >= 2;
            lineIsUtf8 = true;
            wideOnLine = 0;
            line++;
        }
    }

    private void continueCharacter(int value) {
        codePoint = (codePoint << 6) | (value & 0x3F);
        if (--awaited > 0) {
            return;
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        if (codePoint < LOWEST_BY_LENGTH[length] || codePoint > Character.MAX_CODE_POINT || surrogate) {
            notUtf8();
        }
        highestCodePoint = Math.max(highestCodePoint, codePoint);
        wideOnLine += length == 3 ? 1 : 0;
    }

    private void notUtf8() {
        awaited = 0;
        lineIsUtf8 = false;
        if (firstLineNotUtf8 == 0) {
            firstLineNotUtf8 = line;
        }
    }
}
