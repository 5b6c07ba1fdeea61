package kenshin.formats.pdf;

import java.nio.charset.Charset;
import java.util.List;
import org.apiguardian.api.API;

/** The Japanese font that every PDF reader supplies or imitates, so that nothing is embedded. A glyph is its character. */
@API(status = API.Status.INTERNAL)
public record StandardFace() implements Face {
    /** Adobe-Japan1-2 has what these two have between them. They differ over 〜, − and a few more. */
    private static final List<Charset> REPERTOIRE =
            List.of(Charset.forName("windows-31j"), Charset.forName("Shift_JIS"));

    @Override
    public String name() {
        return "HeiseiKakuGo-W5";
    }

    @Override
    public int glyph(int character, int selector) {
        String text = Character.toString(character);
        boolean known = selector == NO_SELECTOR
                && Character.getType(character) != Character.PRIVATE_USE
                && REPERTOIRE.stream().anyMatch(charset -> text.equals(new String(text.getBytes(charset), charset)));
        return known ? character : NO_GLYPH;
    }

    @Override
    public int advance(int glyph) {
        return glyph < 0x80 || (glyph >= '｡' && glyph <= 'ﾟ') ? 500 : 1000;
    }
}
