package kenshin.formats.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A face as one PDF uses it: a code for each glyph on its pages, and at the end the font made of just those. */
final class PdfFont {
    private static final int MAPPINGS_PER_BLOCK = 100;

    private final Face face;
    private final String resourceName;

    /** By the text shown and not by glyph, so that two characters with one glyph are each read back as themselves. */
    private final Map<String, String> codes = new LinkedHashMap<>();

    private final List<Integer> glyphs = new ArrayList<>(List.of(Face.NO_GLYPH));

    PdfFont(Face face, int number) {
        this.face = face;
        this.resourceName = "/F" + number;
    }

    String resourceName() {
        return resourceName;
    }

    /** Four hexadecimal digits. */
    String code(Glyph glyph) {
        return codes.computeIfAbsent(glyph.shown(), shown -> {
            glyphs.add(glyph.id());
            return HexFormat.of().toHexDigits((char) (face instanceof TrueTypeFace ? glyphs.size() - 1 : glyph.id()));
        });
    }

    /** Returns a reference to the font. */
    String writeTo(PdfFile file) throws IOException {
        String entries = face instanceof TrueTypeFace trueType ? embedded(file, trueType) : standard(file);
        return file.add("<</Type/Font/Subtype/Type0" + entries + "/ToUnicode "
                + file.addStream("", toUnicode().getBytes(US_ASCII)) + ">>");
    }

    private String embedded(PdfFile file, TrueTypeFace trueType) throws IOException {
        String name = subsetTag() + "+" + face.name();
        TrueTypeFace.Subset subset = trueType.subset(glyphs);
        ByteBuffer glyphOfCode = ByteBuffer.allocate(2 * glyphs.size());
        glyphs.forEach(glyph ->
                glyphOfCode.putShort(requireNonNull(subset.numbers().get(glyph)).shortValue()));
        String bounds = trueType.bounds().stream().map(String::valueOf).collect(Collectors.joining(" "));
        String outlines =
                file.addStream("/Length1 " + subset.file().size(), subset.file().toByteArray());
        String descriptor = descriptor(file, name, "/FontBBox[" + bounds + "]/FontFile2 " + outlines);
        String widths = glyphs.stream()
                .map(glyph -> Integer.toString(face.advance(glyph)))
                .collect(Collectors.joining(" "));
        String glyphFont = file.add("<</Type/Font/Subtype/CIDFontType2/BaseFont/" + name + descriptor
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/CIDToGIDMap "
                + file.addStream("", glyphOfCode.array()) + "/W[0["
                + widths + "]]>>");
        return "/BaseFont/" + name + "/Encoding/Identity-H/DescendantFonts[" + glyphFont + "]";
    }

    /** Glyphs 231 to 632 of Adobe-Japan1 are the half-width ones. Some readers take ASCII from the first 100 instead. */
    private String standard(PdfFile file) throws IOException {
        String glyphFont = file.add(
                "<</Type/Font/Subtype/CIDFontType0/BaseFont/" + face.name()
                        + descriptor(file, face.name(), "/FontBBox[-92 -250 1010 922]")
                        + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 4>>/W[1 100 500 231 632 500 8719 8719 500]>>");
        return "/BaseFont/" + face.name() + "-UniJIS-UCS2-HW-H/Encoding/UniJIS-UCS2-HW-H/DescendantFonts[" + glyphFont
                + "]";
    }

    private static String descriptor(PdfFile file, String name, String entries) throws IOException {
        return "/FontDescriptor "
                + file.add("<</Type/FontDescriptor/FontName/" + name
                        + "/Flags 4/ItalicAngle 0/Ascent 880/Descent -120/CapHeight 740/StemV 90" + entries + ">>");
    }

    /** Six capitals that tell subsets apart when files are joined. They follow from the glyphs, and not from chance. */
    private String subsetTag() {
        StringBuilder tag = new StringBuilder();
        for (long rest = Integer.toUnsignedLong(glyphs.hashCode()); tag.length() < 6; rest /= 26) {
            tag.append((char) ('A' + rest % 26));
        }
        return tag.toString();
    }

    private String toUnicode() {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <FFFF> endcodespacerange
                """);
        List<Map.Entry<String, String>> all = List.copyOf(codes.entrySet());
        for (int start = 0; start < all.size(); start += MAPPINGS_PER_BLOCK) {
            List<Map.Entry<String, String>> block =
                    all.subList(start, Math.min(all.size(), start + MAPPINGS_PER_BLOCK));
            map.append(block.size()).append(" beginbfchar\n");
            block.forEach(code -> map.append('<')
                    .append(code.getValue())
                    .append("> <")
                    .append(PdfFile.utf16(code.getKey()))
                    .append(">\n"));
            map.append("endbfchar\n");
        }
        return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }
}
