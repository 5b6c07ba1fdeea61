package kenshin.documents.layout;

import kenshin.collection.konbini.Slip;
import kenshin.formats.barcode.StoreBarcode;
import kenshin.formats.pdf.Gs1Bars;
import kenshin.formats.pdf.PdfPage;
import kenshin.formats.pdf.TextStyle;
import org.apiguardian.api.API;

/** The part of a bill or letter that a convenience store scans. It needs a column at least 60 mm wide. */
@API(status = API.Status.INTERNAL)
public final class SlipPanel {
    private static final double WIDTH = 60;
    private static final double BARS_TOP = 3;
    private static final double BARS_HEIGHT = 11;
    private static final double LINE_PITCH = 3.2;
    private static final double HEIGHT = 23;

    private SlipPanel() {}

    public static void addTo(TextColumn column, Slip slip) {
        addTo(column, slip, Grid.USUAL_PITCH);
    }

    public static void addTo(TextColumn column, Slip slip, double pitch) {
        int start = column.strips().size();
        StoreBarcode barcode = slip.barcode();
        Grid grid = new Grid(column.heading("コンビニでのお支払い"), pitch, 32);
        grid.row("お支払額", Wording.yen(barcode.amount()));
        // The stamp goes by the amount without tax only where the receipt shows the tax.
        if (barcode.amount().compareTo(StoreBarcode.STAMPED_FROM) >= 0) {
            grid.row("うち消費税等", Wording.yen(slip.tax()));
        }
        if (slip.lastDay() != null) {
            grid.row("コンビニ取扱期限", Wording.date(slip.lastDay()));
        }
        column.add(new Strip(HEIGHT, (page, left, top) -> draw(page, left + WIDTH / 2, top + BARS_TOP, barcode)));
        column.note("お振込との二重払いにご注意ください。");
        column.keepTogetherFrom(start);
    }

    private static void draw(PdfPage page, double centre, double top, StoreBarcode barcode) {
        Gs1Bars.drawCentred(page, centre, top, BARS_HEIGHT, barcode.digits());
        double middle = top + BARS_HEIGHT + 2.4;
        for (String line : barcode.legend()) {
            page.textCentred(centre, middle, line, page.fitted(line, TextStyle.BODY.sized(7.5), WIDTH));
            middle += LINE_PITCH;
        }
    }
}
