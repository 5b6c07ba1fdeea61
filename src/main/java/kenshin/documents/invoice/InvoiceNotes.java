package kenshin.documents.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.Rounding;
import kenshin.core.Yen;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Strip;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.TextStyle;
import kenshin.tariff.WheelingUnits;

/** The parts of an invoice that ask for nothing: the wheeling charge, money received, and the retailer's message. */
final class InvoiceNotes {
    private static final int MOST_RECEIPTS = 3;
    private static final double PADDING = 2.5;

    private InvoiceNotes() {}

    static void addWheeling(TextColumn column, InvoiceContent content, TextStyle style) {
        WheelingUnits units = content.background().wheeling();
        if (units == null) {
            return;
        }
        long kwh = content.bill().kwh();
        List<String> parts = new ArrayList<>();
        Optional.ofNullable(units.compensation()).ifPresent(unit -> parts.add("賠償負担金" + amount(kwh, unit)));
        Optional.ofNullable(units.decommissioning()).ifPresent(unit -> parts.add("廃炉円滑化負担金" + amount(kwh, unit)));
        column.gap(1)
                .item(
                        "※",
                        "ご請求金額のうち、託送料金相当額は" + amount(kwh, units.total())
                                + (parts.isEmpty() ? "" : "、そのうち" + String.join("、", parts)) + "です（参考値）。",
                        style);
    }

    static void addReceived(TextColumn column, List<Received> received, double pitch) {
        Grid grid = new Grid(column.heading("前回以降のご入金", "ありがとうございました"), Math.min(pitch, Grid.USUAL_PITCH), 18);
        int folded = received.size() <= MOST_RECEIPTS ? 0 : received.size() - MOST_RECEIPTS + 1;
        if (folded > 0) {
            grid.row(
                    Wording.day(received.get(folded - 1).on()) + "までの" + folded + "件",
                    Wording.yen(Yen.sum(received.subList(0, folded), Received::amount)));
        }
        received.subList(folded, received.size())
                .forEach(each -> grid.row(each.description(), Wording.yen(each.amount())));
    }

    /** In a frame as wide as the column. */
    static Strip message(TextColumn column, InvoiceContent content) {
        TextColumn text = column.beside(column.width() - 2 * PADDING)
                .paragraph(content.issuer().name() + "からのお知らせ", TextStyle.HEADING.sized(8))
                .paragraph(content.background().message(), TextStyle.BODY.sized(7.5));
        double height = text.height() + 1.5;
        return new Strip(height + PADDING, (page, left, top) -> {
            page.frame(left, top + PADDING, column.width(), height, 0.25, Ink.BAR);
            text.paint(page, left + PADDING, top + PADDING + 1);
        });
    }

    private static String amount(long kwh, BigDecimal unit) {
        return Wording.yen(Yen.cut(unit.multiply(BigDecimal.valueOf(kwh))).toWholeYen(Rounding.CUT)) + "（単価"
                + Wording.price(unit) + "円）";
    }
}
