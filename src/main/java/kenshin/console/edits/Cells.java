package kenshin.console.edits;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.core.Message;

/** A form's fields that stand for the columns of an input file. They are judged by that file's reader, under their labels. */
final class Cells {
    private final Form form;
    private final Map<String, Field<?>> fields = new LinkedHashMap<>();

    Cells(Form form) {
        this.form = form;
    }

    /** Adds the field of one column, as in {@code add("date", Form::date)}. */
    <T> Field<T> add(String column, BiFunction<Form, String, Field<T>> kind) {
        Field<T> field = kind.apply(form, column).labelled(Message.of("edit.column." + column));
        fields.put(column, field);
        return field;
    }

    Field<String> text(String column) {
        return add(column, Form::text);
    }

    Field<String> choice(String column, List<Option<String>> options) {
        return add(column, (within, name) -> within.choice(name, options));
    }

    /** The usage of a period, as kWh or by the meter's indexes. */
    Cells withUsage() {
        add("kwh", Form::number).optional().hinted(Message.of("editform.hint.kwh"));
        Stream.of("previous_index", "current_index", "multiplier")
                .forEach(column -> add(column, Form::number).optional());
        return this;
    }

    /** Each column's answer; an empty text where none was given. */
    Map<String, String> typed() {
        Map<String, String> cells = new LinkedHashMap<>();
        fields.forEach((column, field) -> cells.put(
                column,
                field.given()
                        .map(value -> value instanceof BigDecimal number ? number.toPlainString() : value.toString())
                        .orElse("")));
        return cells;
    }

    /** Nothing at all if no field was filled in. */
    Map<String, String> typedIfAny() {
        return fields.values().stream().allMatch(field -> field.given().isEmpty()) ? Map.of() : typed();
    }
}
