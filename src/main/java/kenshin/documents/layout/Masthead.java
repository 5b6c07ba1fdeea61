package kenshin.documents.layout;

import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.TextStyle;
import kenshin.tariff.Issuer;
import org.apiguardian.api.API;

/** The parts that give notices and reports their common look. */
@API(status = API.Status.INTERNAL)
public final class Masthead {
    private static final double TITLE_WIDTH = 112;
    private static final double PANEL_HEIGHT = 21;

    /** A figure to be seen first. */
    public record KeyFigure(String label, String value, String unit) {}

    private Masthead() {}

    /** A column of the page's width that opens with a title and the issuer. */
    public static TextColumn column(Sheets sheets, String above, String title, Issuer issuer) {
        double room = Sheets.WIDTH - TITLE_WIDTH - 4;
        String phone = issuer.phone().isEmpty() ? "" : "電話 " + issuer.phone();
        return sheets.column(Sheets.WIDTH).add(new Strip(19, (page, left, top) -> {
            page.text(left, top + 1, above, TextStyle.STRONG.sized(11));
            page.text(left, top + 8.5, title, page.fitted(title, TextStyle.TITLE, TITLE_WIDTH));
            page.textRight(
                    Sheets.RIGHT, top + 5, issuer.name(), page.fitted(issuer.name(), TextStyle.STRONG.sized(10), room));
            page.textRight(Sheets.RIGHT, top + 10, phone, page.fitted(phone, TextStyle.LABEL, room));
            page.rule(left, top + 14.5, Sheets.WIDTH, 0.5, Ink.ACCENT);
        }));
    }

    /** Figures side by side in a frame, the first on a tint. */
    public static Strip panel(KeyFigure... figures) {
        double width = Sheets.WIDTH / figures.length;
        return new Strip(PANEL_HEIGHT + 1.5, (page, left, top) -> {
            page.fill(left, top, width, PANEL_HEIGHT, Ink.TINT);
            for (int index = 0; index < figures.length; index++) {
                KeyFigure figure = figures[index];
                double start = left + width * index + 5;
                double unitWidth = page.typeface().width(figure.unit(), TextStyle.BODY);
                TextStyle large = page.fitted(
                        figure.value(), TextStyle.STRONG.sized(index == 0 ? 24 : 16), width - 10 - unitWidth);
                page.text(
                        start,
                        top + 4.8,
                        figure.label(),
                        page.fitted(figure.label(), index == 0 ? TextStyle.HEADING : TextStyle.LABEL, width - 8));
                page.text(start, top + 16.8 - 0.38 * large.em(), figure.value(), large);
                page.text(
                        start + page.typeface().width(figure.value(), large) + 1,
                        top + 15.6,
                        figure.unit(),
                        TextStyle.BODY);
            }
            page.frame(left, top, Sheets.WIDTH, PANEL_HEIGHT, 0.35, Ink.ACCENT);
        });
    }
}
