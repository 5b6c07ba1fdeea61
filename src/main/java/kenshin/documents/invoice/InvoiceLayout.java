package kenshin.documents.invoice;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import kenshin.core.Language;
import kenshin.documents.layout.BarChart;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Printout;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.SlipPanel;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;
import kenshin.rating.Piece;
import kenshin.rating.Share;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An invoice (請求書) on paper. Under its head, the money is in the left column and its background in the right. */
@API(status = API.Status.INTERNAL)
public final class InvoiceLayout {
    private static final String TITLE = "電気料金請求書 ";
    private static final double MAIN_WIDTH = 110;
    private static final double SIDE_WIDTH = 62;
    private static final double ROOM = Sheets.BOTTOM - InvoiceHead.BOTTOM;
    private static final int CHART_MONTHS = 13;

    /** Row pitches to try, roomiest first. A bill too long even for the last runs on to a second page. */
    private static final List<Double> PITCHES = List.of(7.4, 6.6, 6.0, 5.4, 4.8, 4.3, 3.9);

    private final Sheets sheets;
    private final InvoiceContent content;
    private final Bill bill;
    private final List<String> workings;

    private InvoiceLayout(Sheets sheets, InvoiceContent content) {
        this.sheets = sheets;
        this.content = content;
        this.bill = content.bill();
        this.workings = LineWorkings.of(bill);
    }

    public static Printout of(InvoiceContent content) {
        return new Printout(TITLE + content.number(), content.issuer().name(), sheets -> {
                    new InvoiceHead(sheets.first(), content).draw();
                    new InvoiceLayout(sheets, content).flow();
                })
                .asTrialIf(content.trial());
    }

    /** The remarks move to the side column when that keeps the page roomier. */
    private void flow() {
        List<String> remarks = Remarks.on(content);
        for (double pitch : PITCHES) {
            for (boolean remarksAside : List.of(false, true)) {
                TextColumn main = main(pitch);
                TextColumn side = side(pitch);
                addRemarks(remarksAside ? side : main, remarks, pitch);
                addSlip(side);
                if (main.height() <= ROOM && side.height() <= ROOM) {
                    flow(main, side);
                    return;
                }
            }
        }
        TextColumn main = main(Grid.USUAL_PITCH);
        addRemarks(main, remarks, Grid.USUAL_PITCH);
        flow(main, addSlip(side(Grid.USUAL_PITCH)));
    }

    private TextColumn addSlip(TextColumn side) {
        if (content.slip() != null) {
            SlipPanel.addTo(side, content.slip());
        }
        return side;
    }

    private void flow(TextColumn main, TextColumn side) {
        sheets.flow(main, Sheets.LEFT, InvoiceHead.BOTTOM);
        sheets.flow(side, Sheets.RIGHT - SIDE_WIDTH, InvoiceHead.BOTTOM);
    }

    private TextColumn main(double pitch) {
        TextColumn column = sheets.column(MAIN_WIDTH).heading("電気料金の内訳", "単価・金額は税込、▲はマイナス");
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
        new PaymentTables(column, pitch, content).add();
        return column;
    }

    private void addLine(Grid grid, Line line) {
        grid.row(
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

    private TextColumn side(double pitch) {
        TextColumn column = sheets.column(SIDE_WIDTH).heading("月ごとのご使用量", "kWh");
        column.add(BarChart.of(BarChart.monthly(bill.month(), CHART_MONTHS, this::usageIn), SIDE_WIDTH, pitch * 7));
        double compact = Math.min(pitch, Grid.USUAL_PITCH);
        new Grid(column, compact, 24)
                .row("前月", usageText(bill.month().minusMonths(1)))
                .row("前年同月", usageText(bill.month().minusYears(1)));
        bill.pieces().stream()
                .map(Piece::fuel)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(unit -> addFuel(column, unit, compact));
        return column;
    }

    private @Nullable BigDecimal usageIn(YearMonth month) {
        Long kwh = content.usage().get(month);
        return kwh == null ? null : BigDecimal.valueOf(kwh);
    }

    private String usageText(YearMonth month) {
        Long kwh = content.usage().get(month);
        return kwh == null ? Wording.NONE : Wording.kwh(kwh);
    }

    private void addFuel(TextColumn column, FuelUnit unit, double pitch) {
        Grid grid = new Grid(column.heading("燃料費調整単価", "円/kWh"), pitch, 13);
        if (unit.parts().size() > 1) {
            unit.parts().forEach(part -> grid.row(part.name(), Wording.price(part.yenPerKwh())));
        }
        grid.total(Wording.billingMonth(unit.month()), Wording.price(unit.yenPerKwh()));
        if (unit.blockYen() != null && LineWorkings.hasStep(bill, "rating.work.fuel_block")) {
            grid.row("最低料金分（円/月）", Wording.price(unit.blockYen()));
        }
        FuelPrices prices = unit.prices();
        if (prices != null) {
            FuelUnit.Part main = unit.parts().get(0);
            column.gap(1.2)
                    .paragraph(
                            Wording.months(prices.from(), prices.to()) + "の平均燃料価格 " + Wording.number(main.average())
                                    + "円/kL"
                                    + (main.isCapped()
                                            ? "（上限の"
                                                    + Wording.number(
                                                            main.component().capped(main.average())) + "円を適用）"
                                            : "")
                                    + "と、基準の" + Wording.number(main.component().basePrice()) + "円との差をもとに算定しています。",
                            TextStyle.NOTE);
        }
    }

    private void addRemarks(TextColumn column, List<String> remarks, double pitch) {
        TextStyle style = TextStyle.BODY.sized(pitch < 5 ? 7 : 8);
        if (!workings.isEmpty()) {
            column.heading("計算の内訳");
            workings.forEach(working -> column.item("・", working, style));
        }
        column.heading("ご案内");
        remarks.forEach(remark -> column.item("・", remark, style));
    }
}
