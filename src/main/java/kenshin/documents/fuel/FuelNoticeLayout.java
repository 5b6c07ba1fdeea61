package kenshin.documents.fuel;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kenshin.core.Area;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.Printout;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.Plan;

/** The monthly notice on paper: a page for the plans of a fuel scheme that change alike, one for each market area, and one for own adjustments. */
final class FuelNoticeLayout {
    private static final double LEAST_CHART = 18;

    private final Sheets sheets;
    private final FuelNotice notice;
    private final YearMonth month;

    private FuelNoticeLayout(Sheets sheets, FuelNotice notice) {
        this.sheets = sheets;
        this.notice = notice;
        this.month = notice.month();
    }

    static Printout of(FuelNotice notice) {
        String title = Wording.billingMonth(notice.month()) + "のお知らせ";
        return new Printout(title, notice.retailer().issuer().name(), sheets -> {
            FuelNoticeLayout layout = new FuelNoticeLayout(sheets, notice);
            notice.plansByScheme()
                    .forEach((scheme, plans) -> MonthChange.byChange(notice, plans)
                            .forEach((change, alike) -> layout.addScheme(scheme, alike, change)));
            notice.spotMeans().forEach((area, means) -> MarketPage.add(sheets, notice, area, means));
            AdjustmentsPage.add(sheets, notice);
        });
    }

    private void addScheme(String schemeId, List<Plan> plans, MonthChange change) {
        FuelUnit unit = notice.unit(schemeId, month).orElseThrow();

        TextColumn column =
                NoticeParts.opening(sheets, notice, "燃料費調整単価のお知らせ", "今月の単価と、前月からの料金の変化をお知らせいたします。", plans.stream());
        ChangeLead.add(
                column, change, new KeyFigure("燃料費調整単価（税込）", Wording.price(unit.yenPerKwh()), NoticeParts.PER_KWH));
        column.note("この単価によるご請求の振替日は、" + Wording.date(notice.debitDate()) + "です。");
        Optional<Long> block = notice.blockKwh(schemeId);
        block.ifPresent(kwh -> column.note("最低料金のあるメニューでは、最初の" + kwh + "kWhまでの燃料費調整額は、ご使用量にかかわらず"
                + Wording.price(requireNonNull(unit.blockYen())) + "円です。この単価は、それを超えるご使用量に適用します。"));

        List<Area> areas = plans.stream().map(Plan::area).distinct().toList();
        addYear(column, schemeId, areas, change.factors().size());
        FuelPrices prices = unit.prices();
        if (prices != null) {
            addWorking(column, unit, prices.rounded());
            if (block.isPresent()) {
                addBlockWorking(column, unit);
            }
        }
        column.heading("燃料費調整とは")
                .paragraph(
                        "発電に使う原油・LNG（液化天然ガス）・石炭の輸入価格の動きを、毎月の電気料金に反映するしくみです。"
                                + "3か月間の平均燃料価格が基準より高ければ料金に加え、低ければ差し引きます。"
                                + "請求書の燃料費調整額は、" + (block.isPresent() ? "定額の最低料金分を除き、" : "") + "ご使用量にこの単価を掛けた金額です。",
                        TextStyle.BODY.sized(8.5));
        sheets.flowOnNewPage(column);
    }

    private void addYear(TextColumn column, String schemeId, List<Area> areas, int factors) {
        Function<YearMonth, Optional<BigDecimal>> units =
                each -> notice.unit(schemeId, each).map(FuelUnit::yenPerKwh);
        column.heading("この1年の推移", NoticeParts.PER_KWH + "、▲はマイナス");
        boolean block = notice.blockKwh(schemeId).isPresent();
        NoticeParts.addChart(column, month, units, Math.max(LEAST_CHART, (block ? 34 : 52) - 5.0 * factors));
        Grid grid = NoticeParts.monthGrid(column, month, "月分").row(NoticeParts.monthRow("燃料費調整単価", month, units));
        if (block) {
            grid.row(NoticeParts.monthRow(
                    "最低料金分(円)", month, each -> notice.unit(schemeId, each).map(FuelUnit::blockYen)));
        }
        addSubsidy(grid, "国の支援の値引き", notice::subsidy);
        areas.forEach(area -> addSubsidy(grid, area.japaneseName() + "の支援の値引き", each -> notice.subsidy(area, each)));
    }

    private void addSubsidy(Grid grid, String label, Function<YearMonth, Optional<BigDecimal>> units) {
        if (NoticeParts.twelveMonthsTo(month).map(units).anyMatch(Optional::isPresent)) {
            grid.row(NoticeParts.monthRow(label, month, units.andThen(unit -> unit.map(BigDecimal::negate))));
        }
    }

    private static void addBlockWorking(TextColumn column, FuelUnit unit) {
        List<String> parts = unit.parts().stream()
                .filter(part -> part.blockYen() != null)
                .map(part -> part.name() + "は基準単価"
                        + Wording.number(requireNonNull(part.component().blockBaseUnit())) + "円で"
                        + Wording.price(requireNonNull(part.blockYen())) + "円")
                .toList();
        if (!parts.isEmpty()) {
            column.note("最低料金分も同じ式によります：" + String.join("、", parts) + "。");
        }
    }

    private static void addWorking(TextColumn column, FuelUnit unit, FuelPrices prices) {
        column.heading("燃料の輸入価格");
        new Grid(column, NoticeParts.PITCH, 32, 32, 32)
                .header("平均した期間", "原油(円/kL)", "LNG(円/t)", "石炭(円/t)")
                .row(
                        Wording.months(prices.from(), prices.to()),
                        Wording.number(prices.crude()),
                        Wording.number(prices.lng()),
                        Wording.number(prices.coal()));
        column.heading("単価の内訳");
        Grid grid = new Grid(column, NoticeParts.PITCH, 32, 32, 26, 26)
                .header("項目", "平均燃料価格(円/kL)", "基準燃料価格(円/kL)", "基準単価(円)", "単価(円/kWh)");
        for (FuelUnit.Part part : unit.parts()) {
            FuelComponent component = part.component();
            grid.row(
                    part.name(),
                    Wording.number(part.average()),
                    Wording.number(component.basePrice()),
                    Wording.number(component.baseUnit()),
                    Wording.price(part.yenPerKwh()));
        }
        grid.total("燃料費調整単価", "", "", "", Wording.price(unit.yenPerKwh()));
        column.gap(1).note("単価 ＝（平均燃料価格 － 基準燃料価格）× 基準単価 ÷ 1,000（1銭未満は四捨五入）");
        for (FuelUnit.Part part : unit.parts()) {
            column.note(part.name() + "の平均燃料価格 ＝ " + Wording.weights(part.component()) + "（100円未満は四捨五入）"
                    + (part.isCapped()
                            ? "。上限を超えたため、" + Wording.number(part.component().capped(part.average())) + "円として計算しています。"
                            : ""));
        }
    }
}
