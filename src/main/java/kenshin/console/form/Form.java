package kenshin.console.form;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import kenshin.console.Console;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.core.Yen;
import kenshin.desk.Act;
import kenshin.formats.table.Dates;
import kenshin.intake.MemberSearch;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A form for one subject, while it is declared and read. Nothing that the act keeps may need its workspace later. */
@API(status = INTERNAL)
public final class Form {
    private final ActForm declaration;
    private final String subject;
    private final Visit visit;
    private final List<Field<?>> fields = new ArrayList<>();
    private final Map<String, String> typed;
    private final Supplier<Act> toAct;
    private String resultPage;
    private @Nullable Sensitive sensitive;

    /** Who has come, and the data that is open for them. */
    record Visit(Workspace workspace, Caller caller, Console.Settings settings) {
        ValueFormat words() {
            return new ValueFormat(caller.language(), settings.clock().getZone());
        }
    }

    Form(ActForm declaration, String subject, Visit visit) {
        this(declaration, subject, visit, Map.of());
    }

    Form(ActForm declaration, String subject, Visit visit, Map<String, String> typed) {
        this.typed = typed;
        this.declaration = declaration;
        this.subject = subject;
        this.visit = visit;
        this.resultPage = declaration.place().pageOf(subject);
        this.toAct = declaration.declare(this);
        if (fields.stream().anyMatch(Field::cannotBeAnswered)) {
            throw new RefusedException("form.nothing_to_choose");
        }
    }

    /** What {@link Place} says that it is. It exists. */
    public String subject() {
        return subject;
    }

    public <T> T get(Class<T> component) {
        return visit.workspace().get(component);
    }

    public LocalDate today() {
        return visit.caller().today();
    }

    public ValueFormat words() {
        return visit.words();
    }

    /** For working something out; it leaves no record. */
    public Run rehearsal() {
        return visit.caller().unrecorded();
    }

    /** Refuses if the console was started without one. */
    public Path inputFolder() {
        return visit.settings().requireInput();
    }

    public Field<String> text(String name) {
        return add(name, Field.Kind.TEXT, Optional::of, List.of());
    }

    /** Whole yen, above zero. */
    public Field<Yen> yen(String name) {
        return add(name, Field.Kind.YEN, Figures::yen, List.of());
    }

    /** With any sign and decimals, as kWh or a unit price. */
    public Field<BigDecimal> number(String name) {
        return add(name, Field.Kind.NUMBER, Figures::number, List.of());
    }

    /** A whole number above zero. */
    public Field<Integer> count(String name) {
        return add(name, Field.Kind.COUNT, Figures::count, List.of());
    }

    public Field<LocalDate> date(String name) {
        return add(name, Field.Kind.DATE, Dates::parseDate, List.of());
    }

    public Field<YearMonth> month(String name) {
        return add(name, Field.Kind.MONTH, Dates::parseMonth, List.of());
    }

    public Field<Boolean> checkbox(String name) {
        return add(name, Field.Kind.CHECKBOX, typed -> Optional.of(typed.equals("true")), List.of());
    }

    public <T> Field<T> choice(String name, List<Option<T>> options) {
        return add(
                name,
                Field.Kind.CHOICE,
                id -> options.stream()
                        .filter(option -> option.id().equals(id))
                        .findFirst()
                        .map(Option::value),
                options);
    }

    /** A contract's id: a search, {@code NAME_search}, and then a choice among the members that it finds. */
    public Field<String> member(String name) {
        String search = name + "_search";

        String wanted = Message.withoutControls(typed.getOrDefault(search, "")).strip();
        List<Option<String>> found = wanted.isEmpty()
                ? List.of()
                : get(MemberSearch.class).find(wanted, "", today(), ListPage.SIZE).stream()
                        .map(term -> Option.of(
                                term.contractId(),
                                words().text("form.member", term.member().name(), term.contractId())))
                        .distinct()
                        .toList();
        Field<String> query =
                add(search, Field.Kind.MEMBER, text -> Optional.of(text).filter(any -> !found.isEmpty()), List.of());
        query.labelled(declaration.text(name)).hinted(Message.of("form.search"));
        // Until somebody is found, the search is in error, and stands in for the choice.
        return found.isEmpty() ? query : choice(name, found).labelled(Message.of("form.found"));
    }

    /** Where the home asks for it, the act waits for a second person. This may be said on the way to the act. */
    public void countsAs(Sensitive kind) {
        sensitive = kind;
    }

    /** For an act that makes its subject, as a new member's does. This may be said on the way to the act. */
    public void showResultOn(Place place, String newSubject) {
        resultPage = place.pageOf(newSubject);
    }

    /** Throws a {@link RefusedException} unless every answer is good. */
    Act actFor(Map<String, String> answers) {
        fill(answers);
        if (hasWrongAnswers()) {
            throw new RefusedException("form.see_fields");
        }
        return toAct.get();
    }

    void fill(Map<String, String> answers) {
        fields.forEach(field -> field.read(answers));
    }

    boolean hasWrongAnswers() {
        return fields.stream().anyMatch(Field::isWrong);
    }

    List<Field<?>> fields() {
        return fields;
    }

    String resultPage() {
        return resultPage;
    }

    Optional<Sensitive> sensitive() {
        return Optional.ofNullable(sensitive);
    }

    private <T> Field<T> add(
            String name, Field.Kind kind, Function<String, Optional<T>> parser, List<Option<T>> options) {
        Field<T> field = new Field<>(name, kind, declaration.text(name), parser, options);
        Message hint = declaration.text(name + ".hint");
        fields.add(words().knows(hint.key()) ? field.hinted(hint) : field);
        return field;
    }
}
