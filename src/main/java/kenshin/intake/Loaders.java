package kenshin.intake;

import java.util.List;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.zengin.BankReportReader;
import org.springframework.stereotype.Component;

/** Finds what takes in each kind of file. */
@Component
record Loaders(List<Loader> all) {
    /** Tells half hours from monthly readings by the header, and a bank's report from its result. */
    static InputFile identify(InputFile file, InputFolder folder) {
        try {
            if (file.kind() == InputKind.BANK_RESULT && BankReportReader.recognises(file.path())) {
                return new InputFile(file.name(), file.path(), InputKind.BANK_TRANSFERS);
            }
            boolean halfHours =
                    file.kind() == InputKind.READINGS && UsageFile.holdsHalfHours(file.path(), folder.columns());
            return halfHours ? new InputFile(file.name(), file.path(), InputKind.HALF_HOURS) : file;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The job meets the same fault, and records it.
            return file;
        }
    }

    Loader of(Arrival arrival) {
        return all.stream()
                .filter(each -> each.kinds().contains(arrival.file().kind()))
                .findFirst()
                .orElseThrow();
    }
}
