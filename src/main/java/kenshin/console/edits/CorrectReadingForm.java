package kenshin.console.edits;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.desk.Act;
import kenshin.desk.EnterReading;
import kenshin.intake.Contracts;
import kenshin.intake.LookupData;
import kenshin.rating.ContractTerm;
import kenshin.rating.Reading;
import org.springframework.stereotype.Component;

@Component
final class CorrectReadingForm extends ContractForm {
    CorrectReadingForm() {
        super("correct_reading", 31);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        List<ContractTerm> rows = rowsOf(form);
        Field<Reading> old = form.choice(
                "reading",
                form.get(LookupData.class).usageAt(rows.get(0).supplyPoint()).readings().stream()
                        .filter(reading -> reading.period()
                                        .readingDate()
                                        .isAfter(rows.get(0).startDate())
                                && !Contracts.hasEnded(rows, reading.period().start()))
                        .sorted(Comparator.comparing(
                                        (Reading reading) -> reading.period().start())
                                .reversed())
                        .map(reading -> new Option<>(
                                reading.period().start().toString(), wordsFor(reading, form.words()), reading))
                        .toList());
        Cells cells = new Cells(form).withUsage();
        Field<LocalDate> readingDate = form.date("reading_date").optional();
        return () -> {
            Reading reading = old.value();
            Map<String, String> typed = cells.typed();
            typed.put("period_start", reading.period().start().toString());
            typed.put(
                    "reading_date",
                    readingDate.given().orElse(reading.period().readingDate()).toString());
            typed.put("billing_month", Objects.toString(reading.billingMonth(), ""));
            return new EnterReading(form.subject(), typed);
        };
    }

    private static String wordsFor(Reading reading, ValueFormat words) {
        return words.of(Message.of(
                "editform.reading",
                words.of(reading.period().start()),
                words.of(reading.period().readingDate()),
                Objects.requireNonNullElse(reading.kwh(), "-")));
    }
}
