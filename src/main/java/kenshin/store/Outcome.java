package kenshin.store;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import kenshin.store.Notice.Level;

/**
 * What a run did.
 *
 * @param notices the first few of each level
 * @param noticesByLevel how many there were in all
 */
public record Outcome(
        long runId,
        LocalDate today,
        Map<Count, Long> counts,
        List<Notice> notices,
        Map<Level, Long> noticesByLevel,
        List<Path> files) {

    public long count(Count what) {
        return counts.getOrDefault(what, 0L);
    }

    public ExitCode exitCode() {
        if (noticesByLevel.containsKey(Level.ERROR)) {
            return ExitCode.FAILED;
        }
        boolean held = count(Count.READINGS_HELD) + count(Count.ROWS_REJECTED) > 0;
        return held || noticesByLevel.containsKey(Level.HELD) ? ExitCode.HELD : ExitCode.DONE;
    }

    public boolean needsAttention() {
        return exitCode() != ExitCode.DONE || noticesByLevel.containsKey(Level.WARNING);
    }
}
