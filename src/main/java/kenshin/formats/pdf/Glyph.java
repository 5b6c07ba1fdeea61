package kenshin.formats.pdf;

import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * How one character, with any marks or variation selector that follow it, is printed.
 *
 * @param advance in thousandths of the font size
 * @param tightening how much less that is than the face's own
 * @param shown what the glyph depicts: {@code text} itself, unless no font has that
 */
@API(status = API.Status.INTERNAL)
public record Glyph(Face face, int id, int advance, int tightening, String text, String shown) {
    public boolean isSubstitute() {
        return !shown.equals(text);
    }

    /** As in {@code U+845B U+E0100}. */
    public String codePoints() {
        return text.codePoints().mapToObj("U+%04X"::formatted).collect(Collectors.joining(" "));
    }
}
