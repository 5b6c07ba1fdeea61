package kenshin.documents.fuel;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.documents.layout.BarChart;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.Sheets;
import kenshin.documents.layout.Strip;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.formats.pdf.TextStyle;
import kenshin.tariff.Plan;

/** What the pages of a notice share: their opening, and twelve months as a chart over a table. */
final class NoticeParts {
    static final String PER_KWH = "円/kWh";
    static final int MONTHS = 12;
    private static final double MONTH_COLUMN = 12.4;
    static final double PITCH = 6;

    private NoticeParts() {}

    static TextColumn opening(Sheets sheets, FuelNotice notice, String title, String sentence, Stream<Plan> plans) {
        return Masthead.column(
                        sheets,
                        Wording.billingMonth(notice.month()),
                        title,
                        notice.retailer().issuer())
                .paragraph("いつもご利用いただき、ありがとうございます。" + sentence, TextStyle.BODY)
                .item("対象：", plans.map(Plan::name).collect(Collectors.joining("、")), TextStyle.BODY)
                .gap(2.5);
    }

    static KeyFigure changeOnMonth(BigDecimal now, Optional<BigDecimal> before) {
        return before.map(unit -> new KeyFigure(
                        "前月との差（前月 " + Wording.price(unit) + "円）", Wording.change(now.subtract(unit)), PER_KWH))
                .orElse(new KeyFigure("前月との差", Wording.NONE, ""));
    }

    /** Each bar stands over its column of the table. */
    static void addChart(
            TextColumn column, YearMonth last, Function<YearMonth, Optional<BigDecimal>> values, double height) {
        Strip chart = BarChart.of(
                BarChart.monthly(last, MONTHS, each -> values.apply(each).orElse(null)), MONTHS * MONTH_COLUMN, height);
        column.add(new Strip(
                height + 1,
                (page, left, top) -> chart.painter().paint(page, Sheets.RIGHT - MONTHS * MONTH_COLUMN, top)));
    }

    static Grid monthGrid(TextColumn column, YearMonth last, String corner) {
        double[] columns = new double[MONTHS];
        Arrays.fill(columns, MONTH_COLUMN);
        return new Grid(column, PITCH, columns)
                .header(Stream.concat(Stream.of(corner), twelveMonthsTo(last).map(each -> each.getMonthValue() + "月"))
                        .toArray(String[]::new));
    }

    static String[] monthRow(String label, YearMonth last, Function<YearMonth, Optional<BigDecimal>> values) {
        return Stream.concat(
                        Stream.of(label),
                        twelveMonthsTo(last)
                                .map(each ->
                                        values.apply(each).map(Wording::price).orElse(Wording.NONE)))
                .toArray(String[]::new);
    }

    static Stream<YearMonth> twelveMonthsTo(YearMonth last) {
        return Stream.iterate(last.minusMonths(MONTHS - 1), each -> each.plusMonths(1))
                .limit(MONTHS);
    }
}
