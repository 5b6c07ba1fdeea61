package kenshin.intake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.csv.UsageRow;
import kenshin.store.Database;
import kenshin.store.Groups;
import org.springframework.stereotype.Component;

/** Readings of new files that start on one day at one supply point. */
@Component
record ReadingRivalry(Database database, InputFiles register) implements Rivalry<StoredReading> {
    private static final String BY_KEY = """
            select r.* from (select distinct n.supply_point, n.period_start from reading n
                where n.reading_id between ? and ? %s) k
            left join reading r on r.supply_point = k.supply_point and r.period_start = k.period_start
            order by r.supply_point, r.period_start, r.reading_id""";
    private static final String IN_TWO_FILES = """
            and exists (select 1 from reading o where o.supply_point = n.supply_point and o.period_start = n.period_start
                and o.reading_id >= %1$d and o.reading_id / %2$d < n.reading_id / %2$d)""";

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.READINGS, InputKind.GRID_USAGE);
    }

    @Override
    public void forEachKey(List<Arrival> files, boolean all, Consumer<List<InputRow<StoredReading>>> action) {
        Map<Integer, Set<Integer>> earlierContents = files.stream()
                .collect(Collectors.toMap(Arrival::fileId, file -> register.earlierContentsOf(file.file())));
        Groups<StoredReading> keys = new Groups<>(
                stored -> List.of(
                        stored.reading().supplyPoint(),
                        stored.reading().period().start()),
                1,
                group -> action.accept(group.stream()
                        .filter(stored -> couldCount(stored, group, earlierContents))
                        .map(stored -> new InputRow<>(stored.id(), stored.line(), stored))
                        .toList()));
        database.forEach(
                BY_KEY.formatted(all ? "" : IN_TWO_FILES.formatted(files.get(0).firstRowId(), RowIds.PER_FILE)),
                row -> keys.add(StoredReading.of(row)),
                files.get(all ? 0 : 1).firstRowId(),
                files.get(files.size() - 1).lastRowId());
        keys.finish();
    }

    /** As {@link Succession} has it: not an outdated revision, nor a row that an edit of its file left as it was. */
    private static boolean couldCount(
            StoredReading stored, List<StoredReading> group, Map<Integer, Set<Integer>> earlierContents) {
        Set<Integer> earlier = earlierContents.get(RowIds.fileOf(stored.id()));
        return earlier != null
                && group.stream().noneMatch(stored::isOutdatedBy)
                && group.stream()
                        .filter(other -> earlier.contains(RowIds.fileOf(other.id())))
                        .reduce((older, newer) -> newer)
                        .filter(beforeTheEdit -> beforeTheEdit.reading().equals(stored.reading()))
                        .isEmpty();
    }

    @Override
    public boolean contradict(InputRow<StoredReading> one, InputRow<StoredReading> other) {
        return !one.value().saysTheSameAs(other.value());
    }

    @Override
    public String subjectOf(StoredReading row) {
        return row.reading().supplyPoint() + " " + row.reading().period().start();
    }

    @Override
    public Map<String, String> cellsOf(StoredReading row) {
        return UsageFile.cells(new UsageRow.Monthly(row.reading()));
    }

    /** The grid operator's half hours stay, as the copy of a rejected row cannot bring them back. */
    @Override
    public boolean withdraw(InputRow<StoredReading> row) {
        database.update("delete from reading where reading_id = ?", row.id());
        return true;
    }
}
