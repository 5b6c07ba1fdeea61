package kenshin.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import kenshin.documents.Documents;
import kenshin.nightly.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "documents")
final class DocumentsCommand extends Subcommand {
    @Option(names = "--month", paramLabel = "MONTH", required = true)
    private YearMonth month;

    @Option(names = "--contract", paramLabel = "ID")
    private @Nullable String contractId;

    @Option(names = "--reading-date", paramLabel = "DATE")
    private @Nullable LocalDate readingDate;

    @Option(names = "--merged")
    private boolean merged;

    @Option(names = "--font", paramLabel = "FILE")
    private @Nullable String font;

    /** The option, or else the variable. A file is made absolute, as a rerun may start in another folder. */
    static Optional<String> fontOf(Session session, @Nullable String option) {
        return Optional.ofNullable(option)
                .or(() -> session.variable("KENSHIN_FONT"))
                .map(font -> font.equals(Documents.STANDARD_FONT)
                        ? font
                        : Path.of(font).toAbsolutePath().normalize().toString());
    }

    @Override
    public Integer call() {
        Map<String, String> options = new HashMap<>(Map.of("month", month.toString()));
        Optional.ofNullable(contractId).ifPresent(id -> options.put("contract", id));
        Optional.ofNullable(readingDate).ifPresent(date -> options.put("reading-date", date.toString()));
        fontOf(session, font).ifPresent(file -> options.put("font", file));
        if (merged) {
            options.put("merged", "");
        }
        return new TaskRunner(session).run(Task.documents(options));
    }
}
