package kenshin.documents.invoice;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Objects;
import kenshin.documents.layout.BarChart;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.rating.Bill;
import kenshin.rating.Piece;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;
import org.jspecify.annotations.Nullable;

/** The top of an invoice's right column: a year of usage, and where the fuel unit comes from. */
record UsageColumn(InvoiceContent content) {
    private static final int CHART_MONTHS = 13;

    TextColumn addTo(TextColumn column, double pitch, boolean chart) {
        Bill bill = content.bill();
        column.heading("月ごとのご使用量", "kWh");
        if (chart) {
            column.add(BarChart.of(
                    BarChart.monthly(bill.month(), CHART_MONTHS, this::usageIn),
                    column.width(),
                    pitch * (pitch < 5 ? 6 : 7)));
        }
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
        if (unit.blockYen() != null && LineWorkings.hasStep(content.bill(), "rating.work.fuel_block")) {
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
}
