package kenshin.formats.zengin;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** What each character becomes in a bank file's alphabet (全銀 使用可能文字). */
final class HalfWidth {
    private static final String ALPHABET =
            "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ ()-.ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ";
    private static final String OUTSIDE = "ァィゥェォヵヶッャュョヮヰヱヲ・゛゜ー‐‑‒–—―−\u00a0";
    private static final String STAND_INS = "ｱｲｳｴｵｶｹﾂﾔﾕﾖﾜｲｴｵ.ﾞﾟ-------- ";
    private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';
    private static final @Nullable String[] FORMS = new String[Character.MAX_VALUE + 1];

    static {
        for (int index = 0; index < ALPHABET.length(); index++) {
            char letter = ALPHABET.charAt(index);
            FORMS[letter] = String.valueOf(letter);
            FORMS[Character.toLowerCase(letter)] = FORMS[letter];
            FORMS[decomposed(letter).charAt(0)] = FORMS[letter];
        }
        for (int index = 0; index < OUTSIDE.length(); index++) {
            FORMS[OUTSIDE.charAt(index)] = STAND_INS.substring(index, index + 1);
        }
        addDecomposable('\u3000', '\u3000');
        addDecomposable('ァ', 'ヺ');
        addDecomposable('！', 'ﾟ');
        for (char hiragana = 'ぁ'; hiragana <= 'ゖ'; hiragana++) {
            FORMS[hiragana] = FORMS[hiragana + HIRAGANA_TO_KATAKANA];
        }
    }

    private HalfWidth() {}

    /** One character, two for a voiced kana, or null if the alphabet has nothing for it. */
    static @Nullable String of(int codePoint) {
        return codePoint < FORMS.length ? FORMS[codePoint] : null;
    }

    /** Only these ranges: Unicode would also turn ① into 1 and ™ into TM, which no bank's register does. */
    private static void addDecomposable(char first, char last) {
        for (char letter = first; letter <= last; letter++) {
            String parts = decomposed(letter);
            String base = FORMS[parts.charAt(0)];
            if (base != null) {
                FORMS[letter] = parts.length() == 1 ? base : base + FORMS[parts.charAt(1)];
            }
        }
    }

    private static String decomposed(char letter) {
        return Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD);
    }
}
