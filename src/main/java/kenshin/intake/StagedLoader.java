package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.store.Batch;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A loader whose rows wait in a staging table, and come back sorted by key. Rows of one file that contradict each other
 * are then side by side, however long the file, and all of them are rejected.
 */
public abstract class StagedLoader<T> implements RowLoader<T> {
    private static final Table STAGE = new Table("staged_row", "row_id, file_id, line, subject, subject_date, payload");

    protected final Database database;
    private final Rejections rejections;
    private final Class<T> type;

    /** A row's key. All the rows of one subject are applied together. */
    public record Key(String subject, @Nullable LocalDate date) {}

    protected StagedLoader(Database database, Rejections rejections, Class<T> type) {
        this.database = database;
        this.rejections = rejections;
        this.type = type;
    }

    protected abstract Key keyOf(T value);

    protected abstract Map<String, String> cellsOf(T value);

    /** Takes in rows that are sorted by key and free of repeats. */
    protected abstract void apply(Arrival arrival, List<InputRow<T>> rows);

    /** Whether two different rows with one key cannot both be true. */
    protected boolean contradict(T one, T other) {
        return true;
    }

    protected final void reject(Arrival arrival, InputRow<T> row, RejectionReason reason, Message message) {
        rejections.add(
                arrival,
                List.of(new Rejection(row.id(), reason, new Fault(row.line(), message), cellsOf(row.value()))));
    }

    @Override
    public final void store(List<? extends InputRow<T>> rows) {
        database.insert(STAGE, rows, row -> {
            Key key = keyOf(row.value());
            return Values.of(
                    row.id(),
                    RowIds.fileOf(row.id()),
                    row.line(),
                    key.subject(),
                    key.date(),
                    JsonMapper.shared().writeValueAsBytes(row.value()));
        });
    }

    @Override
    public final void admit(Arrival arrival) {
        Groups<InputRow<T>> pages = new Groups<>(
                row -> keyOf(row.value()).subject(),
                Batch.chunkSize(),
                page -> apply(arrival, withoutContradictions(arrival, page)));
        database.forEach(
                "select * from staged_row where file_id = ? order by file_id, subject, subject_date",
                staged -> {
                    T value = JsonMapper.shared().readValue(staged.bytes("payload"), type);
                    pages.add(new InputRow<>(staged.number("row_id"), staged.number("line"), value));
                },
                arrival.fileId());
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
