package kenshin.documents.fuel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kenshin.core.Rounding;
import kenshin.documents.layout.Grid;
import kenshin.documents.layout.Masthead;
import kenshin.documents.layout.Masthead.KeyFigure;
import kenshin.documents.layout.TextColumn;
import kenshin.documents.layout.Wording;
import kenshin.tariff.Decimals;
import org.jspecify.annotations.Nullable;

/** What a page of the notice leads with: the net change for the model household, and then its causes. */
final class ChangeLead {
    private static final double PITCH = 5;
    private static final String UNKNOWN = "未定";

    private ChangeLead() {}

    static void add(TextColumn column, MonthChange change, KeyFigure... others) {
        Optional<BigDecimal> yen = change.yen();
        List<KeyFigure> figures = new ArrayList<>(List.of(
                new KeyFigure(
                        change.market() ? "前月との差（市場価格の分を除く）" : "モデル世帯の前月との差",
                        yen.map(exact -> Wording.change(Rounding.HALF_UP.divide(exact, BigDecimal.ONE, 0)))
                                .orElse(Wording.NONE),
                        yen.isPresent() ? "円/月" : ""),
                new KeyFigure(
                        "1kWhあたりでは",
                        yen.map(exact -> Wording.change(
                                        Rounding.HALF_UP.divide(exact, BigDecimal.valueOf(MonthChange.KWH), 2)))
                                .orElse(Wording.NONE),
                        yen.isPresent() ? NoticeParts.PER_KWH : "")));
        figures.addAll(List.of(others));
        column.add(Masthead.panel(figures.toArray(KeyFigure[]::new)));
        Grid grid = new Grid(column, PITCH, 24, 24, 24, 32).header("差の内訳（税込、▲はマイナス）", "前月", "今月", "差", "モデル世帯(円/月)");
        for (MonthChange.Factor factor : change.factors()) {
            BigDecimal before = factor.before();
            BigDecimal now = factor.now();
            if (factor.per().isEmpty()) {
                grid.row(factor.name(), "", "", "", change(factor.yen()));
            } else {
                grid.row(
                        factor.name() + "（円/" + factor.per() + "）",
                        before == null ? Wording.NONE : Wording.price(before),
                        now == null ? UNKNOWN : Wording.price(now),
                        change(before == null || now == null ? null : now.subtract(before)),
                        change(factor.yen()));
            }
        }
        grid.total("合計", "", "", "", change(yen.orElse(null)));
        column.gap(1)
                .note(
                        yen.isPresent()
                                ? "モデル世帯は、" + MonthChange.SIZE + "で毎月" + MonthChange.KWH
                                        + "kWhをお使いの場合です。端数処理や割引により、実際の差とは多少異なります。"
                                : "計算できない項目があるため、モデル世帯の差は載せていません。");
    }

    private static String change(@Nullable BigDecimal difference) {
        return difference == null ? Wording.NONE : Wording.change(Decimals.price(difference));
    }
}
