package kenshin.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;

/** The 48 half hours of a day (コマ), as column names and as values. */
public final class Slots {
    /** {@code 01} to {@code 48}. */
    public static final List<String> COLUMNS = IntStream.rangeClosed(1, HalfHours.PER_DAY)
            .mapToObj(slot -> (slot < 10 ? "0" : "") + slot)
            .toList();

    private static final String TIME = "(\\d{1,2}):([03])0(?::00)?";
    private static final Pattern NUMBER = Pattern.compile("(?:コマ|slot[_ ]?)?(\\d{1,2})(?:\\.0+|コマ目?)?");
    private static final Pattern RANGE = Pattern.compile(TIME + " ?[-~〜] ?(?:" + TIME + ")?");
    private static final Pattern INSTANT = Pattern.compile(TIME);

    private Slots() {}

    /** From 1 to 48, for a number or a span such as 0:00-0:30. A time alone could be a start or an end. */
    public static OptionalInt parse(String text) {
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return inDay(Integer.parseInt(number.group(1)));
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return OptionalInt.empty();
        }
        int slot = halfHours(range, 1) + 1;
        boolean isHalfHour =
                range.group(3) == null || halfHours(range, 3) % HalfHours.PER_DAY == slot % HalfHours.PER_DAY;
        return isHalfHour ? inDay(slot) : OptionalInt.empty();
    }

    /** Each heading's column name, or "". Times alone count if they run from 0:00, or up to 24:00. */
    static List<String> columnsOf(List<String> headings) {
        List<Integer> instants = headings.stream()
                .map(Slots::instant)
                .filter(instant -> instant >= 0)
                .toList();
        boolean starts = instants.indexOf(0) == 0 && !instants.contains(HalfHours.PER_DAY);
        boolean ends = instants.contains(HalfHours.PER_DAY) && !instants.contains(0);
        List<String> columns = new ArrayList<>();
        for (String heading : headings) {
            int instant = instant(heading);
            OptionalInt slot = instant >= 0 && (starts || ends) ? inDay(instant + (starts ? 1 : 0)) : parse(heading);
            columns.add(slot.isPresent() ? COLUMNS.get(slot.getAsInt() - 1) : "");
        }
        return columns;
    }

    private static int instant(String heading) {
        Matcher time = INSTANT.matcher(heading);
        return time.matches() ? halfHours(time, 1) : -1;
    }

    private static int halfHours(Matcher time, int group) {
        return Integer.parseInt(time.group(group)) * 2 + (time.group(group + 1).equals("3") ? 1 : 0);
    }

    private static OptionalInt inDay(int slot) {
        return slot >= 1 && slot <= HalfHours.PER_DAY ? OptionalInt.of(slot) : OptionalInt.empty();
    }
}
