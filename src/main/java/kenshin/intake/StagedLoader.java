package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Sorter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A loader whose rows wait in a staging table, and come back sorted by key. Rows of one file that contradict each other
 * are then side by side, however long the file, and all of them are rejected.
 */
public abstract class StagedLoader<T> implements RowLoader<T> {
    protected final Database database;
    private final StagedChunks stage;
    private final Rejections rejections;
    private final Class<T> type;

    /** A row's key. All the rows of one subject are applied together. */
    public record Key(String subject, @Nullable LocalDate date) {}

    protected StagedLoader(Database database, Rejections rejections, Class<T> type) {
        this.database = database;
        this.stage = new StagedChunks(database);
        this.rejections = rejections;
        this.type = type;
    }

    protected abstract Key keyOf(T value);

    protected abstract Map<String, String> cellsOf(T value);

    /** Takes in rows that are sorted by key and free of repeats. */
    protected abstract void apply(Arrival arrival, List<InputRow<T>> rows);

    /** Makes the checks of {@link #apply} on rows that a clerk has typed, and gives those that are no repeats. It writes nothing. */
    @API(status = API.Status.INTERNAL)
    protected Collection<InputRow<T>> rehearse(Arrival arrival, List<InputRow<T>> rows) {
        throw new UnsupportedOperationException(kinds() + " cannot be typed in");
    }

    /** Whether two different rows with one key cannot both be true. */
    protected boolean contradict(T one, T other) {
        return true;
    }

    protected final void reject(Arrival arrival, InputRow<T> row, RejectionReason reason, Message message) {
        reject(arrival, new Rejection(row.id(), reason, new Fault(row.line(), message), cellsOf(row.value())));
    }

    final void reject(Arrival arrival, Rejection rejection) {
        if (arrival.isEntered()) {
            throw new RefusedException(rejection.fault().message());
        }
        rejections.add(arrival, List.of(rejection));
    }

    @Override
    public final void store(List<? extends InputRow<T>> rows) {
        stage.add(rows.stream().map(this::staged).toList());
    }

    Rivalry<T> rivalry() {
        return new StagedRivalry<>(this);
    }

    /** Leaves out the rows that were rejected because another new file disagrees. */
    final void forEachUndisputedRow(Arrival arrival, Consumer<StagedRow> action) {
        DisputedRows disputed = new DisputedRows(database);
        if (disputed.countIn(arrival.fileId()) == 0) {
            stage.forEachRow(arrival.fileId(), action);
            return;
        }
        Groups<StagedRow> pages = new Groups<>(StagedRow::id, Batch.chunkSize(), page -> {
            Set<Long> rejected =
                    disputed.idsAmong(page.stream().map(StagedRow::id).toList());
            page.stream().filter(row -> !rejected.contains(row.id())).forEach(action);
        });
        stage.forEachRow(arrival.fileId(), pages::add);
        pages.finish();
    }

    final InputRow<T> unstaged(StagedRow row) {
        return new InputRow<>(row.id(), row.line(), JsonMapper.shared().readValue(row.json(), type));
    }

    final StagedRow staged(InputRow<T> row) {
        Key key = keyOf(row.value());
        return new StagedRow(
                row.id(),
                row.line(),
                key.subject(),
                key.date() == null ? 0 : key.date().toEpochDay(),
                JsonMapper.shared().writeValueAsBytes(row.value()));
    }

    @Override
    public final void admit(Arrival arrival) {
        Groups<InputRow<T>> pages = new Groups<>(row -> keyOf(row.value()).subject(), Batch.chunkSize(), page -> {
            apply(arrival, withoutContradictions(arrival, page));
            // An edit of one field is no answer to a rejected row, which may have been meant to change another.
            if (!arrival.isEntered() || arrival.file().kind().isPosted()) {
                new Corrections(database)
                        .closeByKeys(
                                arrival,
                                page.stream().map(row -> keyOf(row.value())).toList());
            }
        });
        try (Sorter<StagedRow> sorted = new Sorter<>(StagedRow.BY_KEY, StagedRow::read)) {
            forEachUndisputedRow(arrival, sorted::add);
            sorted.takeAll(row -> pages.add(unstaged(row)));
        }
        pages.finish();
    }

    private List<InputRow<T>> withoutContradictions(Arrival arrival, List<InputRow<T>> page) {
        List<InputRow<T>> sound = new ArrayList<>();
        Map<Key, List<InputRow<T>>> byKey = page.stream()
                .collect(Collectors.groupingBy(row -> keyOf(row.value()), LinkedHashMap::new, Collectors.toList()));
        for (List<InputRow<T>> rows : byKey.values()) {
            Map<T, InputRow<T>> distinct = new LinkedHashMap<>();
            rows.forEach(row -> distinct.merge(row.value(), row, (one, other) -> one.id() < other.id() ? one : other));
            for (InputRow<T> row : rows) {
                Optional<InputRow<T>> rival = distinct.values().stream()
                        .filter(other -> !other.value().equals(row.value()) && contradict(row.value(), other.value()))
                        .findFirst();
                if (rival.isPresent()) {
                    reject(
                            arrival,
                            row,
                            RejectionReason.CONFLICTING_ROWS,
                            Message.of("intake.conflicting_rows", rival.get().line()));
                } else if (row.equals(distinct.get(row.value()))) {
                    sound.add(row);
                }
            }
        }
        return sound;
    }
}
