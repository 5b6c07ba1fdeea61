package kenshin.nightly;

import java.time.LocalDate;
import kenshin.core.Language;
import kenshin.store.Progress;
import kenshin.store.Run;

/** Who asks for an operation, on which business date, and how they follow it. */
public record Caller(String operator, LocalDate today, Language language, Progress progress) {
    /** For work that leaves no record of a run: a rehearsal, or one action at the desk. */
    public Run unrecorded() {
        return run(0, today);
    }

    Run run(long id, LocalDate businessDate) {
        return new Run(id, businessDate, operator, language, progress);
    }
}
