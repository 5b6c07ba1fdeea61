package kenshin.console.edits;

import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.RecordPosting;
import kenshin.intake.InputKind;
import kenshin.ledger.Statements;

/** A form for one row of payments or charges. */
abstract class PostingForm extends ActForm {
    PostingForm(String name, int rank) {
        super(Place.MEMBER, "editform." + name, rank);
    }

    /** The reference is chosen when the form is shown, so that the same form sent twice is one posting, and a fresh one another. */
    static Cells cellsOf(Form form, String letter) {
        Set<String> taken = form.get(Statements.class).of(form.subject()).lines().stream()
                .map(line -> line.entry().id())
                .collect(Collectors.toSet());
        String reference = Stream.iterate(1, count -> count + 1)
                .map(count -> "%s-%s-%s-%d"
                        .formatted(
                                letter, form.subject(), form.today().format(DateTimeFormatter.BASIC_ISO_DATE), count))
                .filter(each -> taken.stream().noneMatch(id -> id.endsWith(each)))
                .findFirst()
                .orElseThrow();
        Cells cells = new Cells(form);
        cells.add("date", Form::date).prefilled(form.today());
        cells.add("amount", Form::yen);
        cells.text("reference").prefilled(reference).hinted(Message.of("editform.hint.reference"));
        return cells;
    }

    static Act posting(Form form, InputKind kind, Cells cells, Map<String, String> fixed) {
        Map<String, String> row = cells.typed();
        row.put("contract_id", form.subject());
        row.putAll(fixed);
        return new RecordPosting(kind, row);
    }
}
