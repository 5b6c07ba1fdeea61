package kenshin.documents.fuel;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;

/** The notice's page for an area with a market-linked plan. */
final class MarketPage {
    private static final int SPOT_YEARS = 3;

    private MarketPage() {}

    static void add(Sheets sheets, FuelNotice notice, Area area, NavigableMap<YearMonth, BigDecimal> means) {
        YearMonth month = notice.month();
        List<Plan> plans = notice.retailer().plans().stream()
                .filter(plan -> plan.area() == area
                        && plan.versionFor(month).map(PlanVersion::market).isPresent())
                .toList();
        TextColumn column = NoticeParts.opening(
                sheets, notice, "電力の市場価格のお知らせ", area.japaneseName() + "エリアプライスの動きをお知らせいたします。", plans.stream());
        Map<MonthChange, List<Plan>> changes = MonthChange.byChange(notice, plans);
        changes.forEach((change, alike) -> {
            if (changes.size() > 1) {
                column.heading(alike.stream().map(Plan::name).collect(Collectors.joining("、")));
            }
            ChangeLead.add(column, change);
            column.gap(2);
        });
        if (means.isEmpty()) {
            column.note("月間平均は、1か月分の価格がそろってからお知らせします。");
        } else {
            addMeans(column, means);
        }
        column.heading("市場連動従量料金とは")
                .paragraph(
                        "エリアプライスは、日本卸電力取引所（JEPX）で30分ごとに決まる電気の価格です。30分ごとのご使用量にその時間の価格を掛けて合計し、"
                                + "送電で失われる分と消費税等を加えます。お使いになる時間帯によって、単価は月間平均と異なります。",
                        TextStyle.BODY.sized(8.5));
        for (Plan plan : plans) {
            PlanVersion.Market market =
                    plan.versionFor(month).map(PlanVersion::market).orElseThrow();
            column.item(
                    "・",
                    plan.name() + "：（30分ごとのご使用量 × エリアプライス）の合計"
                            + Wording.marketFactors(market.lossRate(), market.taxFactor()),
                    TextStyle.BODY.sized(8.5));
        }
        sheets.flowOnNewPage(column.gap(1)
                .note(Wording.billingMonth(month) + "の電気料金の振替日は、" + Wording.date(notice.debitDate()) + "です。"));
    }

    private static void addMeans(TextColumn column, NavigableMap<YearMonth, BigDecimal> means) {
        YearMonth last = means.lastKey();
        Function<YearMonth, Optional<BigDecimal>> mean = each -> Optional.ofNullable(means.get(each));
        BigDecimal latest = mean.apply(last).orElseThrow();
        column.add(Masthead.panel(
                new KeyFigure(Wording.month(last) + "の月間平均（税抜）", Wording.price(latest), NoticeParts.PER_KWH),
                NoticeParts.changeOnMonth(latest, mean.apply(last.minusMonths(1)))));
        column.heading("月間平均の推移", NoticeParts.PER_KWH + "、税抜");
        NoticeParts.addChart(column, last, mean, 45);
        Grid grid = NoticeParts.monthGrid(column, last, "期間");
        for (int back = 0; back < SPOT_YEARS; back++) {
            YearMonth end = last.minusYears(back);
            if (NoticeParts.twelveMonthsTo(end).anyMatch(means::containsKey)) {
                grid.row(
                        NoticeParts.monthRow(Wording.month(end.minusMonths(NoticeParts.MONTHS - 1)) + "から", end, mean));
            }
        }
        column.gap(1).note("30分ごとの価格の単純平均です。価格がそろっていない月は載せていません。");
    }
}
