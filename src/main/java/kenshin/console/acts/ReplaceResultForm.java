package kenshin.console.acts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import kenshin.collection.BankFileHistory;
import kenshin.console.form.ActForm;
import kenshin.console.form.Field;
import kenshin.console.form.Form;
import kenshin.console.form.Option;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.ReplaceResult;
import kenshin.intake.InputFiles;
import org.springframework.stereotype.Component;

@Component
final class ReplaceResultForm extends ActForm {
    private static final int LATEST_FILES = 1_000;

    ReplaceResultForm() {
        super(Place.BANK_FILE, "deskform.replace_result", 50);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        BankFileHistory.Standing file =
                Choices.bankFile(form, BankFileHistory.State.ANSWERED, BankFileHistory.State.WITHDRAWN);
        Path input = form.inputFolder();
        Field<Path> result = form.choice(
                "result",
                form.get(InputFiles.class).before(Long.MAX_VALUE, LATEST_FILES).stream()
                        .filter(seen ->
                                seen.status().equals("refused") && seen.path().startsWith("bank/"))
                        .map(seen -> new Option<>(
                                seen.path(),
                                String.valueOf(input.resolve(seen.path()).getFileName()),
                                input.resolve(seen.path())))
                        .filter(option -> Files.isRegularFile(option.value()))
                        .distinct()
                        .toList());
        return () -> new ReplaceResult(
                result.value(), file.state() == BankFileHistory.State.WITHDRAWN ? form.subject() : null);
    }
}
