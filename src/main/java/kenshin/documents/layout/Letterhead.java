package kenshin.documents.layout;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.util.stream.Stream;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Member;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;

/** The top of an invoice or a letter: whom it is to, what it is, and whom it is from. */
@API(status = INTERNAL)
public record Letterhead(PdfPage page) {
    private static final double LEFT = 122;
    private static final double WIDTH = Sheets.RIGHT - LEFT;

    public void draw(Member member, String above, String title, String legalName, Issuer issuer) {
        Envelope.address(page, member);
        page.text(LEFT, 15, above, page.fitted(above, TextStyle.STRONG.sized(11), WIDTH - 20));
        page.text(LEFT, 22, title, TextStyle.TITLE.sized(18));
        page.textRight(Sheets.RIGHT, 15, legalName, TextStyle.LABEL);
        page.rule(LEFT, 27.3, WIDTH, 0.5, Ink.ACCENT);
        TextColumn.shrunk(page.typeface(), WIDTH, 22, (column, scale) -> addIssuer(issuer, column, scale))
                .paint(page, LEFT, 39.5);
    }

    /** A word beside the title, such as 訂正版. */
    public void stamp(String word) {
        page.fill(Sheets.RIGHT - 18, 18.8, 18, 6.4, Ink.TEXT);
        page.textCentred(Sheets.RIGHT - 9, 22, word, TextStyle.STRONG.sized(10).in(Ink.PAPER));
    }

    public void identify(String numberLabel, String number, LocalDate issuedOn) {
        pair(LEFT, 31.3, 17, WIDTH, numberLabel, number, TextStyle.BODY);
        pair(LEFT, 36, 17, WIDTH, "発行日", Wording.date(issuedOn), TextStyle.BODY);
    }

    public void pair(
            double left, double middle, double labelWidth, double width, String label, String value, TextStyle style) {
        page.text(left, middle, label, page.fitted(label, TextStyle.LABEL, labelWidth - 1));
        page.text(left + labelWidth, middle, value, page.fitted(value, style, width - labelWidth));
    }

    private static void addIssuer(Issuer issuer, TextColumn column, double scale) {
        column.paragraph(issuer.name(), TextStyle.STRONG.sized(10 * scale));
        Stream.of(
                        "登録番号 " + issuer.registrationNumber(),
                        issuer.address(),
                        issuer.phone().isEmpty() ? "" : "電話 " + issuer.phone())
                .filter(line -> !line.isEmpty())
                .forEach(line -> column.paragraph(line, TextStyle.BODY.sized(7.5 * scale)));
    }
}
