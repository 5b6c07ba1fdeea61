package kenshin.intake;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns what a clerk types into a regular expression that both databases read alike. It forgives width, case, spaces,
 * hiragana for katakana, voicing marks, small kana, and the common variants of kanji in surnames.
 */
final class NamePattern {
    /** A bank's holder name spells voicing and long vowels in its own way, so these count for nothing. */
    private static final String IGNORED = " \u3000\u3099\u309a゛゜ﾞﾟーｰ−－・･.．()（）-";

    private static final String SMALL = "ァィゥェォッャュョヮヵヶヲ";
    private static final String LARGE = "アイウエオツヤユヨワカケオ";
    private static final List<String> VARIANTS =
            List.of("高髙", "崎﨑嵜", "吉𠮷", "斎斉齋齊", "辺邊邉", "沢澤", "浜濱", "島嶋", "徳德", "広廣", "国國", "桜櫻");

    private static final int KANA_OFFSET = 'ア' - 'あ';
    private static final Map<Integer, String> SPELLINGS = spellings();

    private NamePattern() {}

    /** Empty if nothing is left to look for. */
    static Optional<String> of(String typed) {
        String pattern = typed.codePoints()
                .filter(character -> IGNORED.indexOf(character) < 0)
                .mapToObj(NamePattern::anySpellingOf)
                .collect(Collectors.joining("[" + IGNORED + "]*"));
        return Optional.of(pattern).filter(text -> !text.isEmpty());
    }

    private static String anySpellingOf(int character) {
        String spellings = SPELLINGS.get(plain(character));
        if (spellings != null) {
            return "[" + spellings + "]";
        }
        // Every character that means something in a pattern is ASCII, and is neither letter nor digit.
        return (character < 0x80 ? "\\" : "") + Character.toString(character);
    }

    private static Map<Integer, String> spellings() {
        Map<Integer, String> spellings = new HashMap<>();
        Stream.of(
                        IntStream.rangeClosed('0', 'z'),
                        IntStream.rangeClosed('ぁ', 'ゖ'),
                        IntStream.rangeClosed('ァ', 'ヺ'),
                        IntStream.rangeClosed('０', 'ﾝ'),
                        String.join("", VARIANTS).codePoints())
                .flatMapToInt(Function.identity())
                .filter(Character::isLetterOrDigit)
                .forEach(each -> spellings.merge(plain(each), Character.toString(each), String::concat));
        return spellings;
    }

    /** The one character that stands for all its spellings. */
    private static int plain(int character) {
        for (String variants : VARIANTS) {
            if (variants.indexOf(character) >= 0) {
                return variants.codePointAt(0);
            }
        }
        if (!Character.isLetterOrDigit(character) || (character > 0x7f && character < 'ぁ')) {
            return character;
        }
        int base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .codePointAt(0);
        int kana = base >= 'ぁ' && base <= 'ゖ' ? base + KANA_OFFSET : Character.toUpperCase(base);
        return SMALL.indexOf(kana) < 0 ? kana : LARGE.charAt(SMALL.indexOf(kana));
    }
}
