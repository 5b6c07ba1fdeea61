package kenshin.documents.invoice;

import java.util.List;
import kenshin.core.Language;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.rating.Piece;
import kenshin.rating.Share;

/** An invoice's table of lines (電気料金の内訳). */
final class ChargeTable {
    private final Bill bill;
    private final List<LineScopes> scopes;

    ChargeTable(InvoiceContent content) {
        this.bill = content.bill();
        this.scopes = LineScopes.of(content.background().retailer(), bill);
    }

    void addTo(TextColumn column, double pitch) {
        column.heading("電気料金の内訳", "単価・金額は税込、▲はマイナス");
        Grid grid = new Grid(column, pitch, 18, 18, 21).header("項目", "数量", "単価(円)", "金額(円)");
        for (int index = 0; index < bill.pieces().size(); index++) {
            Piece piece = bill.pieces().get(index);
            if (bill.pieces().size() > 1) {
                grid.group(Wording.day(piece.period().start()) + "～"
                        + Wording.day(piece.period().lastDay()) + "　" + piece.planName()
                        + (piece.size() == null ? "" : " " + piece.size()) + "　" + Wording.kwh(piece.kwh()));
            }
            bill.linesOf(index).forEach(line -> addLine(grid, line));
        }
        if (bill.pieces().size() > 1) {
            grid.group("期間全体");
        }
        bill.linesOf(Line.WHOLE_BILL).forEach(line -> addLine(grid, line));
        grid.total("ご請求金額", "", "", Wording.yen(bill.total()));
    }

    private void addLine(Grid grid, Line line) {
        grid.rowWith(
                line.piece() == Line.WHOLE_BILL ? "" : scopes.get(line.piece()).of(line),
                line.label().in(Language.JA),
                quantityOf(line),
                line.unitPrice() == null ? "" : Wording.price(line.unitPrice()),
                Wording.sen(line.amount()));
    }

    private String quantityOf(Line line) {
        if (line.kind().isPerKwh()) {
            return Wording.kwh(line.quantity());
        }
        if (line.kind().column() != Column.BASIC) {
            return "";
        }
        Share share = bill.pieces().get(line.piece()).share();
        if (LineWorkings.hasStep(line, "rating.work.daily")) {
            return share.days() + "日";
        }
        return share.isWhole() ? "1か月" : share.days() + "/" + share.denominator() + "日";
    }
}
