package kenshin.formats.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kenshin.core.Message;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The fonts that a document is set in. Each character comes from the first of them that has it. Thread-safe. */
@API(status = API.Status.INTERNAL)
public final class Typeface {
    /** 下駄記号: the printer's mark for type that is not to hand. */
    public static final String SUBSTITUTE = "〓";

    private static final int HALF_WIDTH = 500;
    private static final int SEPARATOR_WIDTH = 330;

    private final Face main;
    private final @Nullable Face bold;
    private final List<Supplier<Optional<Face>>> reserves;
    private final Map<String, Glyph> regularGlyphs = new ConcurrentHashMap<>();
    private final Map<String, Glyph> boldGlyphs = new ConcurrentHashMap<>();

    /** The main face must have the substitute. A reserve is asked for only when a character needs it. */
    public Typeface(Face main, @Nullable Face bold, List<Supplier<Optional<Face>>> reserves) {
        this.main = main;
        this.bold = bold;
        this.reserves = reserves;
    }

    public Face main() {
        return main;
    }

    boolean isBold(Face face) {
        return face.equals(bold);
    }

    public List<Glyph> glyphs(String text, boolean wantsBold) {
        Map<String, Glyph> known = wantsBold ? boldGlyphs : regularGlyphs;
        List<Glyph> glyphs = new ArrayList<>(text.length());
        int start = 0;
        while (start < text.length()) {
            int end = text.offsetByCodePoints(start, 1);
            while (end < text.length() && Character.getType(text.codePointAt(end)) == Character.NON_SPACING_MARK) {
                end = text.offsetByCodePoints(end, 1);
            }
            String cluster = text.substring(start, end);
            Glyph glyph = known.get(cluster);
            glyphs.add(glyph != null ? glyph : known.computeIfAbsent(cluster, key -> choose(key, wantsBold)));
            start = end;
        }
        return glyphs;
    }

    /** In millimetres. */
    public double width(String text, TextStyle style) {
        int thousandths = 0;
        for (Glyph glyph : glyphs(text, style.bold())) {
            thousandths += glyph.advance();
        }
        return thousandths * style.em() / 1000;
    }

    /** A variant form that no font has is printed in its usual form. */
    private Glyph choose(String cluster, boolean wantsBold) {
        String text = composed(Message.withoutControls(cluster));
        int[] points = text.codePoints().toArray();
        boolean variant = points.length == 2 && isSelector(points[1]);
        Optional<Glyph> exact = points.length == 1 || variant ? find(text, text, wantsBold) : Optional.empty();
        return exact.or(() -> variant ? find(text, Character.toString(points[0]), wantsBold) : Optional.empty())
                .or(() -> find(text, SUBSTITUTE, wantsBold))
                .orElseThrow();
    }

    private Optional<Glyph> find(String text, String shown, boolean wantsBold) {
        int[] points = shown.codePoints().toArray();
        int selector = points.length > 1 ? points[1] : Face.NO_SELECTOR;
        Predicate<Face> hasIt = face -> face.glyph(points[0], selector) != Face.NO_GLYPH;
        return Optional.ofNullable(wantsBold ? bold : null)
                .filter(hasIt)
                .or(() -> Optional.of(main).filter(hasIt))
                .or(() -> reserves.stream()
                        .map(Supplier::get)
                        .flatMap(Optional::stream)
                        .filter(hasIt)
                        .findFirst())
                .map(face -> {
                    int id = face.glyph(points[0], selector);
                    int advance = advance(shown, face.advance(id));
                    return new Glyph(face, id, advance, face.advance(id) - advance, text, shown);
                });
    }

    /** A fixed-pitch font leaves such a gap after a comma or a point that one figure would read as two. */
    private static int advance(String shown, int natural) {
        return natural == HALF_WIDTH && (shown.equals(",") || shown.equals(".")) ? SEPARATOR_WIDTH : natural;
    }

    /** Joins a voicing mark or an accent to its letter. Normalising more would change the old forms of kanji in names. */
    private static String composed(String cluster) {
        boolean marked = cluster.codePoints().skip(1).anyMatch(point -> !isSelector(point));
        return marked ? Normalizer.normalize(cluster, Normalizer.Form.NFC) : cluster;
    }

    private static boolean isSelector(int point) {
        return (point >= 0xFE00 && point <= 0xFE0F) || (point >= 0xE0100 && point <= 0xE01EF);
    }
}
