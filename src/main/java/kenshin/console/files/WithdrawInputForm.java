package kenshin.console.files;

import java.nio.file.Path;
import java.util.function.Supplier;
import kenshin.console.form.ActForm;
import kenshin.console.form.Form;
import kenshin.console.form.Place;
import kenshin.desk.Act;
import kenshin.desk.WithdrawInput;
import kenshin.intake.InputFolder;
import org.springframework.stereotype.Component;

@Component
final class WithdrawInputForm extends ActForm {
    /** The subject is the file's path within the input folder. */
    private static final Place INPUT_FILE = new Place(
            "uploads",
            "/uploads",
            (path, workspace, today, words) -> InputFolder.FOLDERS.stream()
                    .filter(folder -> path.matches(folder + "/[^/\\\\\\p{Cc}]+"))
                    .map(folder -> path.substring(folder.length() + 1))
                    .findFirst());

    WithdrawInputForm() {
        super(INPUT_FILE, "upload.withdraw_input", 10);
    }

    @Override
    protected Supplier<Act> declare(Form form) {
        Path input = form.inputFolder();
        return () -> new WithdrawInput(input.resolve(form.subject()));
    }
}
