package kenshin.intake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kenshin.store.Groups;
import kenshin.store.Sorter;

/** The staged rows of new files, sorted together so that those with one key are side by side. */
class StagedRivalry<T> implements Rivalry<T> {
    private final StagedLoader<T> loader;

    StagedRivalry(StagedLoader<T> loader) {
        this.loader = loader;
    }

    @Override
    public Set<InputKind> kinds() {
        return loader.kinds();
    }

    @Override
    public void forEachKey(List<Arrival> files, boolean all, Consumer<List<InputRow<T>>> action) {
        Groups<StagedRow> keys = new Groups<>(row -> List.of(row.subject(), row.epochDay()), 1, rows -> {
            if (all
                    || RowIds.fileOf(rows.get(0).id())
                            != RowIds.fileOf(rows.get(rows.size() - 1).id())) {
                action.accept(rows.stream().map(loader::unstaged).toList());
            }
        });
        try (Sorter<StagedRow> sorted = new Sorter<>(StagedRow.BY_KEY, StagedRow::read)) {
            files.forEach(file -> forEachRow(file, sorted::add));
            sorted.takeAll(keys::add);
        }
        keys.finish();
    }

    void forEachRow(Arrival file, Consumer<StagedRow> action) {
        loader.forEachUndisputedRow(file, action);
    }

    @Override
    public boolean contradict(InputRow<T> one, InputRow<T> other) {
        return !one.value().equals(other.value()) && loader.contradict(one.value(), other.value());
    }

    @Override
    public String subjectOf(T row) {
        StagedLoader.Key key = loader.keyOf(row);
        return key.date() == null
                ? cellsOf(row).getOrDefault("reference", key.subject())
                : key.subject() + " " + key.date();
    }

    @Override
    public Map<String, String> cellsOf(T row) {
        return loader.cellsOf(row);
    }
}
