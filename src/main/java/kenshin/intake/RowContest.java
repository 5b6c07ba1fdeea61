package kenshin.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.intake.Precedence.Clash;

/** Names the rows on which new files of one kind disagree, and rejects both sides where the winner is in doubt. */
final class RowContest<T> {
    /** The argument of the rejection's message that names the file that would have won. */
    private static final int OLDER_FILE = 3;

    private final Rivalry<T> rivalry;
    private final List<Arrival> files;
    private final Precedence precedence;
    private final Rejections rejections;
    private final DisputedRows disputed;

    /** By path and cells. An edit elsewhere in the older file brings its doubtful rows again, and settles nothing. */
    private final Map<List<Object>, Message> stillInDoubt = new HashMap<>();

    RowContest(Rivalry<T> rivalry, List<Arrival> files, Rejections rejections, DisputedRows disputed) {
        this.disputed = disputed;
        this.rivalry = rivalry;
        this.files = files;
        this.precedence = new Precedence(files);
        this.rejections = rejections;
    }

    void run() {
        disputed.forEachOpen(files, (path, earlier) -> {
            Message message = earlier.fault().message();
            if (message.arguments().get(OLDER_FILE).equals(path)) {
                stillInDoubt.put(List.of(path, earlier.cells()), message);
            }
        });
        if (files.size() > 1 || !stillInDoubt.isEmpty()) {
            rivalry.forEachKey(files, !stillInDoubt.isEmpty(), rows -> judge(withoutThoseStillInDoubt(rows)));
        }
    }

    private List<InputRow<T>> withoutThoseStillInDoubt(List<InputRow<T>> rows) {
        if (stillInDoubt.isEmpty()) {
            return rows;
        }
        List<InputRow<T>> others = new ArrayList<>();
        for (InputRow<T> row : rows) {
            Message doubt = stillInDoubt.get(List.of(precedence.nameOf(row), rivalry.cellsOf(row.value())));
            if (doubt == null) {
                others.add(row);
            } else {
                reject(row, doubt);
            }
        }
        return others;
    }

    private void judge(List<InputRow<T>> rows) {
        List<Clash<T>> clashes = precedence.clashes(rows, rivalry::contradict);
        Optional<Clash<T>> doubt =
                clashes.stream().filter(precedence::holdsBack).findFirst();
        if (doubt.isEmpty()) {
            clashes.forEach(clash ->
                    precedence.warnOf(clash, rivalry.subjectOf(clash.loser().value())));
            return;
        }
        for (InputRow<T> row : rows) {
            rows.stream()
                    .filter(other -> other.id() != row.id() && rivalry.contradict(row, other))
                    .findFirst()
                    .ifPresent(rival -> reject(
                            row,
                            Message.of(
                                    "rivals.rows_disagree",
                                    rivalry.subjectOf(row.value()),
                                    precedence.placeOf(rival),
                                    precedence.nameOf(doubt.get().loser()),
                                    precedence.nameOf(doubt.get().winner()))));
        }
    }

    private void reject(InputRow<T> row, Message why) {
        if (rivalry.withdraw(row)) {
            rejections.add(
                    precedence.fileOf(row),
                    List.of(new Rejection(
                            row.id(),
                            RejectionReason.FILES_DISAGREE,
                            new Fault(row.line(), why),
                            rivalry.cellsOf(row.value()))));
        }
    }
}
