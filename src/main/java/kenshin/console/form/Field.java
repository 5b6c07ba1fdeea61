package kenshin.console.form;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import kenshin.console.view.ValueFormat;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One question of a form, and its answer. */
@API(status = INTERNAL)
public final class Field<T> {
    private static final int MAX_CHARS = 200;
    private static final int CHARS_UNMASKED = 3;

    private final String name;
    private final Kind kind;
    private final Function<String, Optional<T>> parser;
    private final List<Option<T>> options;
    private Message label;
    private @Nullable Message hint;
    private boolean required;
    private boolean secret;
    private String typed = "";
    private @Nullable T value;
    private @Nullable Message error;

    /** Its code names its look on the page, and its error {@code form.bad.CODE}. */
    public enum Kind implements Coded {
        TEXT,
        YEN,
        NUMBER,
        COUNT,
        DATE,
        MONTH,
        CHOICE,
        CHECKBOX,
        MEMBER
    }

    Field(String name, Kind kind, Message label, Function<String, Optional<T>> parser, List<Option<T>> options) {
        this.name = name;
        this.kind = kind;
        this.label = label;
        this.parser = parser;
        this.options = options;
        this.required = kind != Kind.CHECKBOX;
    }

    public Field<T> optional() {
        required = false;
        return this;
    }

    /** What the empty form starts with: a value, or the id of an option. */
    public Field<T> prefilled(@Nullable Object start) {
        typed = start instanceof BigDecimal decimal ? decimal.toPlainString() : Objects.toString(start, "");
        return this;
    }

    /** For an account number: only its last digits are shown once it has been taken, and a form that comes back lacks it. */
    public Field<T> secret() {
        secret = true;
        return this;
    }

    /** In place of the text that its name gives it. */
    public Field<T> labelled(Message words) {
        label = words;
        return this;
    }

    /** In place of the text {@code .FIELD.hint}, which is used if there is one. */
    public Field<T> hinted(Message words) {
        hint = words;
        return this;
    }

    /** Of a field that is not optional. */
    public T value() {
        return requireNonNull(value, name);
    }

    public Optional<T> given() {
        return Optional.ofNullable(value);
    }

    /** To be thrown on the way to the act: the form comes back with the message beside this field. */
    public RefusedException refusal(Message why) {
        error = why;
        return new RefusedException(why);
    }

    /** As a page has it. */
    public record View(
            String name,
            String kind,
            Message label,
            @Nullable Message hint,
            boolean required,
            String typed,
            List<? extends Option<?>> options,
            @Nullable Message error) {}

    View view() {
        return new View(name, kind.code(), label, hint, required, secret ? "" : typed, options, error);
    }

    boolean cannotBeAnswered() {
        return kind == Kind.CHOICE && required && options.isEmpty();
    }

    boolean isWrong() {
        return error != null;
    }

    void read(Map<String, String> answers) {
        typed = answers.getOrDefault(name, "");
        String text = Message.withoutControls(typed).strip();
        if (text.isEmpty() && kind != Kind.CHECKBOX) {
            error = required ? Message.of(kind == Kind.CHOICE ? "form.choose" : "form.needed") : null;
        } else if (kind != Kind.CHOICE && text.length() > MAX_CHARS) {
            error = Message.of("form.too_long", MAX_CHARS);
        } else {
            value = parser.apply(kind == Kind.CHOICE ? typed : text).orElse(null);
            error = value == null ? Message.of("form.bad." + kind.code()) : null;
        }
    }

    /** The answer as it was understood; empty if none was given. */
    Optional<String> inWords(ValueFormat words) {
        return given().filter(answer -> kind != Kind.CHECKBOX || answer.equals(true))
                .map(answer -> switch (kind) {
                    case CHOICE ->
                        options.stream()
                                .filter(option -> option.id().equals(typed))
                                .findFirst()
                                .orElseThrow()
                                .words();
                    case CHECKBOX -> words.language().text("form.yes");
                    case YEN -> words.language().text("console.amount", answer);
                    default -> secret ? masked(words.of(answer)) : words.of(answer);
                });
    }

    private static String masked(String text) {
        return "****" + (text.length() > CHARS_UNMASKED ? text.substring(text.length() - CHARS_UNMASKED) : "");
    }
}
