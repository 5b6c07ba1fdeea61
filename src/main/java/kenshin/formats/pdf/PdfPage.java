package kenshin.formats.pdf;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** One A4 page being drawn. Lengths are millimetres from its top left corner, and text is placed by its middle line. */
@API(status = API.Status.INTERNAL)
public final class PdfPage {
    static final double POINTS_PER_MM = 72 / 25.4;
    public static final double HAIRLINE = 0.15;

    private static final double HEIGHT = 297;

    /** How far below the middle of a kanji its baseline is, in ems. */
    private static final double BASELINE = 0.38;

    /** The outline that thickens a face with no bold of its own, in ems. */
    private static final double EMBOLDENING = 0.03;

    private final Pdf pdf;
    private final Set<Glyph> substitutes;
    private final StringBuilder operators = new StringBuilder(1 << 14);

    /** Every glyph that stands in for another is added to the given set. */
    public PdfPage(Pdf pdf, Set<Glyph> substitutes) {
        this.pdf = pdf;
        this.substitutes = substitutes;
    }

    public Typeface typeface() {
        return pdf.typeface();
    }

    String operators() {
        return operators.toString();
    }

    public void text(double left, double middle, String text, TextStyle style) {
        if (text.isEmpty()) {
            return;
        }
        operators.append("BT ").append(style.ink().rgb()).append(" rg ");
        point(left, middle + BASELINE * style.em()).append("Td ");
        List<Glyph> glyphs = typeface().glyphs(text, style.bold());
        int start = 0;
        for (int end = 1; end <= glyphs.size(); end++) {
            if (end == glyphs.size() || !runsOn(glyphs.get(end - 1), glyphs.get(end))) {
                show(glyphs.subList(start, end), style);
                start = end;
            }
        }
        operators.append("ET\n");
    }

    public void textRight(double right, double middle, String text, TextStyle style) {
        text(right - typeface().width(text, style), middle, text, style);
    }

    public void textCentred(double centre, double middle, String text, TextStyle style) {
        text(centre - typeface().width(text, style) / 2, middle, text, style);
    }

    /** The style, made smaller if the text would otherwise be wider than that. */
    public TextStyle fitted(String text, TextStyle style, double width) {
        double natural = typeface().width(text, style);
        return natural <= width ? style : style.sized(style.points() * width / natural);
    }

    public void fill(double left, double top, double width, double height, Ink ink) {
        operators.append(ink.rgb()).append(" rg ");
        point(left, top + height);
        length(width);
        length(height).append("re f\n");
    }

    /** A horizontal line. */
    public void rule(double left, double y, double width, double thickness, Ink ink) {
        fill(left, y - thickness / 2, width, thickness, ink);
    }

    public void frame(double left, double top, double width, double height, double thickness, Ink ink) {
        operators.append(ink.rgb()).append(" RG ");
        length(thickness).append("w ");
        point(left, top + height);
        length(width);
        length(height).append("re S\n");
    }

    private static boolean runsOn(Glyph before, Glyph after) {
        return before.face().equals(after.face()) && !before.isSubstitute() && !after.isSubstitute();
    }

    /** A substitute carries the true text, so that a search or a copy still gives the member's name. */
    private void show(List<Glyph> run, TextStyle style) {
        Glyph first = run.get(0);
        PdfFont font = pdf.font(first.face());
        boolean thickened = style.bold() && !typeface().isBold(first.face());
        if (thickened) {
            operators.append(style.ink().rgb()).append(" RG 2 Tr ");
            length(EMBOLDENING * style.em()).append("w ");
        }
        if (first.isSubstitute()) {
            substitutes.add(first);
            operators
                    .append("/Span<</ActualText")
                    .append(PdfFile.text(first.text()))
                    .append(">>BDC ");
        }
        operators.append(font.resourceName()).append(' ');
        length(style.em()).append("Tf[<");
        for (Glyph glyph : run) {
            // Poppler draws the standard font's half-width space as a box, so the pen just moves on.
            boolean skipped = glyph.face() instanceof StandardFace && glyph.id() == ' ';
            int back = skipped ? -glyph.advance() : glyph.tightening();
            operators.append(skipped ? "" : font.code(glyph));
            if (back != 0) {
                operators.append('>').append(back).append('<');
            }
        }
        operators.append(">]TJ ").append(first.isSubstitute() ? "EMC " : "").append(thickened ? "0 Tr " : "");
    }

    private StringBuilder point(double x, double y) {
        length(x);
        return length(HEIGHT - y);
    }

    /** In points, to two decimals. */
    private StringBuilder length(double millimetres) {
        long signed = Math.round(millimetres * POINTS_PER_MM * 100);
        long hundredths = Math.abs(signed);
        return operators
                .append(signed < 0 ? "-" : "")
                .append(hundredths / 100)
                .append('.')
                .append(hundredths / 10 % 10)
                .append(hundredths % 10)
                .append(' ');
    }
}
