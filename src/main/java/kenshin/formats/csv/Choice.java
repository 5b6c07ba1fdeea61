package kenshin.formats.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.formats.table.Row;

/** A column that holds one of a few words, each with its spellings. */
final class Choice<T> {
    private static final String YES = "true yes y 1 はい ○ 〇 ◯ あり 有";
    private static final String NO = "false no n 0 いいえ × なし 無";

    private final Map<String, T> bySpelling = new HashMap<>();
    private final String advice;

    /** Takes each value's spellings in lower case, parted by spaces. Messages suggest the first two. */
    Choice(Map<T, String> spellings) {
        spellings.forEach((value, words) -> List.of(words.split(" ", -1)).forEach(word -> bySpelling.put(word, value)));
        advice = spellings.values().stream()
                .map(words -> words.replaceFirst("^(\\S+) (\\S+).*", "$1 ($2)"))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    static Choice<Boolean> yesOrNo(String yes, String no) {
        return new Choice<>(
                Map.of(true, YES.replaceFirst(" ", " " + yes + " "), false, NO.replaceFirst(" ", " " + no + " ")));
    }

    /** The message leaves the cell out: these columns stand next to account numbers, and cells get shifted. */
    T in(Row row, String column) {
        T value = bySpelling.get(row.required(column).toLowerCase(Locale.ROOT).replace(" ", ""));
        if (value == null) {
            throw row.reject(Message.of("record.bad_choice", row.label(column), advice));
        }
        return value;
    }

    T in(Row row, String column, T ifEmpty) {
        return row.has(column) ? in(row, column) : ifEmpty;
    }
}
