package kenshin.documents.layout;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import kenshin.formats.pdf.Ink;
import kenshin.formats.pdf.TextStyle;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Bars with their figures above them, so that it needs no scale. Negative ones hang below the line. */
@API(status = API.Status.INTERNAL)
public final class BarChart {
    private static final double FIGURE_ROOM = 4;
    private static final double CAPTION_ROOM = 7.5;
    private static final double MOST_BAR_WIDTH = 9;

    /**
     * One bar.
     *
     * @param value null where there is none, which is not the same as zero
     * @param subcaption a second line under it, which may be empty
     */
    public record Bar(@Nullable BigDecimal value, String caption, String subcaption, boolean stressed) {}

    private BarChart() {}

    /** One bar a month, with the last one stressed and the year under each year's first. */
    public static List<Bar> monthly(YearMonth last, int months, Function<YearMonth, @Nullable BigDecimal> value) {
        List<Bar> bars = new ArrayList<>();
        for (int back = months - 1; back >= 0; back--) {
            YearMonth month = last.minusMonths(back);
            boolean opensYear = month.getMonthValue() == 1 || (bars.isEmpty() && month.getMonthValue() < 12);
            bars.add(new Bar(
                    value.apply(month),
                    Integer.toString(month.getMonthValue()),
                    opensYear ? month.getYear() + "年" : "",
                    back == 0));
        }
        return bars;
    }

    public static Strip of(List<Bar> bars, double width, double height) {
        double[] values = bars.stream()
                .map(Bar::value)
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
        double highest = Arrays.stream(values).reduce(0, Math::max);
        double lowest = Arrays.stream(values).reduce(0, Math::min);
        double room = height - CAPTION_ROOM - FIGURE_ROOM * (lowest < 0 ? 2 : 1);
        double scale = highest > lowest ? room / (highest - lowest) : 0;
        double slot = width / bars.size();
        double barWidth = Math.min(MOST_BAR_WIDTH, slot * 0.66);
        TextStyle small = TextStyle.NOTE.sized(Math.min(8, slot * 1.45));
        return new Strip(height, (page, left, top) -> {
            double zero = top + FIGURE_ROOM + room + lowest * scale;
            for (int index = 0; index < bars.size(); index++) {
                Bar bar = bars.get(index);
                double centre = left + slot * (index + 0.5);
                TextStyle style = bar.stressed() ? TextStyle.STRONG.sized(small.points()) : small;
                if (bar.value() != null) {
                    double length = bar.value().doubleValue() * scale;
                    String figure = Wording.number(bar.value());
                    page.fill(
                            centre - barWidth / 2,
                            zero - Math.max(0, length),
                            barWidth,
                            Math.abs(length),
                            bar.stressed() ? Ink.ACCENT : Ink.BAR);
                    page.textCentred(
                            centre,
                            zero - length + (length < 0 ? 2 : -2),
                            figure,
                            page.fitted(figure, style, slot - 0.4));
                }
                double captions = top + height - CAPTION_ROOM;
                page.textCentred(centre, captions + 2.5, bar.caption(), page.fitted(bar.caption(), style, slot - 0.4));
                page.textCentred(centre, captions + 5.7, bar.subcaption(), small);
            }
            page.rule(left, zero, width, 0.2, Ink.SOFT);
        });
    }
}
