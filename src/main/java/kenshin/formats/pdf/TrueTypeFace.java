package kenshin.formats.pdf;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import kenshin.core.RefusedException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.CmapTable;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A TrueType font, or the first of a collection. It is parsed whole into memory, and after that only read. */
@API(status = API.Status.INTERNAL)
public final class TrueTypeFace implements Face {
    /** What a PDF needs of an embedded font (ISO 32000-1, 9.9). */
    private static final List<String> EMBEDDED_TABLES =
            List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm");

    /** The bits of the licence flags (fsType) that say for what use a font may be embedded. */
    private static final int USAGE = 0x000F;

    private final TrueTypeFont font;
    private final String name;
    private final HeaderTable header;
    private final HorizontalMetricsTable metrics;
    private final CmapLookup characters;
    private final VariationSequences variants;

    /** A font file, and for each glyph's number in the whole font its number there. */
    record Subset(ByteArrayOutputStream file, Map<Integer, Integer> numbers) {}

    private TrueTypeFace(TrueTypeFont font) throws IOException {
        this.font = font;
        this.name = Objects.toString(font.getName(), "Unnamed").replaceAll("[^A-Za-z0-9-]", "");
        this.header = font.getHeader();
        this.metrics = font.getHorizontalMetrics();
        this.characters = font.getUnicodeCmapLookup();
        this.variants = new VariationSequences(ByteBuffer.wrap(
                font.getTableBytes(requireNonNull(font.getTableMap().get(CmapTable.TAG)))));
    }

    /** Refuses a file that cannot be embedded, saying why. */
    public static TrueTypeFace open(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new RefusedException("documents.font_unreadable", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            TrueTypeFont font = file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc")
                    ? firstOf(new TrueTypeCollection(in))
                    : new TTFParser().parse(new RandomAccessReadBuffer(in));
            if (font.getGlyph() == null) {
                throw new RefusedException("documents.font_not_truetype", file);
            }
            if (!mayBeEmbedded(font.getOS2Windows())) {
                throw new RefusedException("documents.font_not_embeddable", file);
            }
            return new TrueTypeFace(font);
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException | UnsupportedOperationException e) {
            throw new RefusedException("documents.font_not_truetype", file);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int glyph(int character, int selector) {
        int usual = characters.getGlyphId(character);
        return selector == NO_SELECTOR ? usual : variants.glyph(character, selector, usual);
    }

    @Override
    public int advance(int glyph) {
        return thousandths(metrics.getAdvanceWidth(glyph));
    }

    /** Left, bottom, right and top, in thousandths of the font size. */
    List<Integer> bounds() {
        return Stream.of(header.getXMin(), header.getYMin(), header.getXMax(), header.getYMax())
                .map(this::thousandths)
                .toList();
    }

    Subset subset(Collection<Integer> glyphs) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(font, EMBEDDED_TABLES);
        subsetter.addGlyphIds(new HashSet<>(glyphs));
        Subset subset = new Subset(new ByteArrayOutputStream(), new HashMap<>());
        subsetter.getGIDMap().forEach((now, before) -> subset.numbers().put(before, now));
        subsetter.writeToStream(subset.file());
        return subset;
    }

    private int thousandths(int units) {
        return Math.round(units * 1000f / header.getUnitsPerEm());
    }

    private static TrueTypeFont firstOf(TrueTypeCollection collection) throws IOException {
        List<TrueTypeFont> fonts = new ArrayList<>();
        collection.processAllFonts(font -> {
            if (fonts.isEmpty()) {
                fonts.add(font);
            }
        });
        return fonts.get(0);
    }

    private static boolean mayBeEmbedded(@Nullable OS2WindowsMetricsTable table) {
        int licence = table == null ? 0 : table.getFsType();
        return (licence & USAGE) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                && (licence & (OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING | OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY))
                        == 0;
    }
}
