package kenshin.intake;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import kenshin.core.Fault;

/** Which of several new files counts where they disagree, and whether the times of their saving bear that out. */
final class Precedence {
    /** Files that were saved, or copied in, within this time of each other came as one delivery. */
    private static final Duration TOGETHER = Duration.ofMinutes(1);

    private static final Pattern HANDED_BACK = Pattern.compile("(\\w+)/\\1-.*-[0-9a-f]{8}\\.\\w+");

    private final Map<Integer, Arrival> files = new HashMap<>();
    private final Map<Integer, Instant> saved = new HashMap<>();
    private final Comparator<Integer> winnerFirst;

    /** Two rows of different files that cannot both be true. */
    record Clash<T>(InputRow<T> loser, InputRow<T> winner) {}

    Precedence(List<Arrival> arrivals) {
        for (Arrival arrival : arrivals) {
            files.put(arrival.fileId(), arrival);
            saved.put(arrival.fileId(), CopyWatch.savedAt(arrival.file()).orElse(Instant.EPOCH));
        }
        winnerFirst = arrivals.get(0).file().kind().isPosted() ? Comparator.naturalOrder() : Comparator.reverseOrder();
    }

    /** Among the rows of one key. A row that has itself lost beats no other. */
    <T> List<Clash<T>> clashes(List<InputRow<T>> rows, BiPredicate<InputRow<T>, InputRow<T>> contradict) {
        List<InputRow<T>> standing = new ArrayList<>();
        List<Clash<T>> clashes = new ArrayList<>();
        for (InputRow<T> row : rows.stream()
                .sorted(Comparator.comparing(Precedence::fileIdOf, winnerFirst))
                .toList()) {
            standing.stream()
                    .filter(other -> fileIdOf(other) != fileIdOf(row) && contradict.test(row, other))
                    .findFirst()
                    .ifPresentOrElse(winner -> clashes.add(new Clash<>(row, winner)), () -> standing.add(row));
        }
        return clashes;
    }

    /** A loser that was saved later may be the correction. Two copies of rejected rows, both put back, decide nothing. */
    boolean isInDoubt(Clash<?> clash) {
        return savedAt(clash.loser()).isAfter(savedAt(clash.winner()).plus(TOGETHER))
                || (HANDED_BACK.matcher(nameOf(clash.loser())).matches()
                        && HANDED_BACK.matcher(nameOf(clash.winner())).matches());
    }

    /** {@code check} cannot tell which files a home has imported already, so it only warns. */
    boolean holdsBack(Clash<?> clash) {
        return isInDoubt(clash) && !fileOf(clash.loser()).trial();
    }

    void warnOf(Clash<?> clash, String subject) {
        Arrival loser = fileOf(clash.loser());
        long line = clash.loser().line();
        String winner = placeOf(clash.winner());
        if (isInDoubt(clash)) {
            loser.warn(Fault.at(line, "rivals.would_be_held", subject, winner));
        } else if (loser.file().kind().isPosted()) {
            loser.warn(Fault.at(line, "rivals.posted_first", subject, winner));
        } else {
            loser.warn(Fault.at(line, "rivals.outranked", subject, winner));
        }
    }

    Arrival fileOf(InputRow<?> row) {
        return Objects.requireNonNull(files.get(fileIdOf(row)));
    }

    String nameOf(InputRow<?> row) {
        return fileOf(row).file().name();
    }

    String placeOf(InputRow<?> row) {
        return nameOf(row) + (row.line() == Fault.WHOLE_FILE ? "" : ":" + row.line());
    }

    private Instant savedAt(InputRow<?> row) {
        return Objects.requireNonNull(saved.get(fileIdOf(row)));
    }

    private static int fileIdOf(InputRow<?> row) {
        return RowIds.fileOf(row.id());
    }
}
