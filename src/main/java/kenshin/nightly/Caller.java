package kenshin.nightly;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import kenshin.core.Language;
import kenshin.store.Progress;
import kenshin.store.Run;
import org.apiguardian.api.API;

/** Who asks for an operation, on which business date, and how they follow it. */
public record Caller(String operator, LocalDate today, Language language, Progress progress) {
    /** For work that leaves no record of a run: a rehearsal, or one action at the desk. */
    public Run unrecorded() {
        return run(0, today);
    }

    @API(status = INTERNAL)
    public Caller followedBy(Progress other) {
        return new Caller(operator, today, language, other);
    }

    /** What a second run is told about this one, while it holds the lock. */
    public String asHolder(String command, Clock clock) {
        LocalDateTime since = LocalDateTime.now(clock).truncatedTo(ChronoUnit.SECONDS);
        return command + " pid=" + ProcessHandle.current().pid() + " since=" + since + " by=" + operator;
    }

    Run run(long id, LocalDate businessDate) {
        return new Run(id, businessDate, operator, language, progress);
    }
}
