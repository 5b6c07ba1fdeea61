package kenshin.documents.layout;

import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Member;
import org.apiguardian.api.API;

/** What fits a page to a 長形3号 window envelope. Nothing else may come near the address. */
@API(status = API.Status.INTERNAL)
public final class Envelope {
    private static final double LEFT = 25;
    private static final double TOP = 17;
    private static final double WIDTH = 76;
    private static final double HEIGHT = 33;

    private Envelope() {}

    public static void address(PdfPage page, Member member) {
        TextColumn.shrunk(page.typeface(), WIDTH, HEIGHT, (column, scale) -> addLines(page, member, column, scale))
                .paint(page, LEFT, TOP);
    }

    /** For folding in three. */
    public static void foldMarks(PdfPage page) {
        page.rule(6, 99, 3, PdfPage.HAIRLINE, Ink.SOFT);
        page.rule(6, 198, 3, PdfPage.HAIRLINE, Ink.SOFT);
    }

    private static void addLines(PdfPage page, Member member, TextColumn column, double scale) {
        TextStyle plain = TextStyle.BODY.sized(10 * scale);
        if (!member.postalCode().isEmpty()) {
            column.paragraph("〒" + member.postalCode().replaceFirst("^(\\d{3})(\\d{4})$", "$1-$2"), plain);
        }
        column.phrases(member.address(), plain).gap(2 * scale);
        String name = member.name() + "　様";
        TextStyle large = TextStyle.STRONG.sized(13 * scale);
        TextStyle oneLine = page.fitted(name, large, WIDTH);
        column.phrases(name, oneLine.points() >= plain.points() ? oneLine : large.sized(plain.points()));
    }
}
