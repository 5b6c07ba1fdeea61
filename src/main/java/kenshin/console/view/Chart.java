package kenshin.console.view;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Bars for a run of months, laid out for an SVG in whole units. Each bar carries its value, so there is no scale to read.
 *
 * @param zero the height of the line on which the bars stand, or from which they hang
 */
@API(status = INTERNAL)
public record Chart(int width, int height, int zero, List<Bar> bars) {
    private static final int WIDTH = 780;
    private static final int PLOT = 110;
    private static final int TEXT = 18;
    private static final int MAX_BAR_WIDTH = 30;

    /** A month's value in its smallest unit, and as it is written; empty text if the month has none. */
    public record Value(YearMonth month, long amount, String text) {}

    /** {@code middle} centres the texts; {@code textAt} is the value's baseline. */
    public record Bar(Value value, int x, int y, int width, int height, int middle, int textAt, boolean startsYear) {}

    public static Chart of(List<Value> values) {
        long top = Math.max(0, values.stream().mapToLong(Value::amount).max().orElse(0));
        long bottom = Math.min(0, values.stream().mapToLong(Value::amount).min().orElse(0));
        long range = Math.max(1, top - bottom);
        int zero = TEXT + (int) (top * PLOT / range);
        int slot = WIDTH / Math.max(1, values.size());
        int width = Math.min(MAX_BAR_WIDTH, slot * 2 / 3);
        List<Bar> bars = new ArrayList<>();
        for (Value value : values) {
            int middle = bars.size() * slot + slot / 2;
            int length = (int) (Math.abs(value.amount()) * PLOT / range);
            boolean hangs = value.amount() < 0;
            bars.add(new Bar(
                    value,
                    middle - width / 2,
                    hangs ? zero : zero - length,
                    width,
                    length,
                    middle,
                    hangs ? zero + length + TEXT - 5 : zero - length - 5,
                    bars.isEmpty() || value.month().getMonthValue() == 1));
        }
        return new Chart(WIDTH, TEXT + PLOT + (bottom < 0 ? TEXT : 0) + 2 * TEXT, zero, bars);
    }

    /** The given number of months up to the last, oldest first. */
    public static Stream<YearMonth> monthsUpTo(YearMonth last, int count) {
        return IntStream.range(0, count).mapToObj(index -> last.minusMonths(count - 1L - index));
    }
}
