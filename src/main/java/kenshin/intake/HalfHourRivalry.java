package kenshin.intake;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.Fault;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.UsageRow;
import kenshin.intake.HalfHourLoader.StagedDay;
import kenshin.intake.HalfHourStore.Block;

/** Tables of half hours against each other, and against the half hours in the grid operator's files. */
final class HalfHourRivalry extends StagedRivalry<StagedDay> {
    private final HalfHourLoader loader;
    private final HalfHourStore store;
    private Set<Integer> gridFiles = Set.of();

    HalfHourRivalry(HalfHourLoader loader, HalfHourStore store) {
        super(loader);
        this.loader = loader;
        this.store = store;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.HALF_HOURS, InputKind.GRID_USAGE);
    }

    @Override
    public void forEachKey(List<Arrival> files, boolean all, Consumer<List<InputRow<StagedDay>>> action) {
        gridFiles = files.stream()
                .filter(file -> file.file().kind() == InputKind.GRID_USAGE)
                .map(Arrival::fileId)
                .collect(Collectors.toSet());
        if (gridFiles.size() < files.size()) {
            super.forEachKey(files, all, action);
        }
    }

    @Override
    void forEachRow(Arrival file, Consumer<StagedRow> action) {
        if (gridFiles.contains(file.fileId())) {
            store.forEachIn(file, block -> daysOf(block).map(loader::staged).forEach(action));
        } else {
            super.forEachRow(file, action);
        }
    }

    /** The grid operator's files have their own order. */
    @Override
    public boolean contradict(InputRow<StagedDay> one, InputRow<StagedDay> other) {
        return !(isFromGrid(one) && isFromGrid(other)) && super.contradict(one, other);
    }

    /** The grid operator's period stays whole; the table's rejected row holds its bill. */
    @Override
    public boolean withdraw(InputRow<StagedDay> row) {
        return !isFromGrid(row);
    }

    private boolean isFromGrid(InputRow<StagedDay> row) {
        return gridFiles.contains(RowIds.fileOf(row.id()));
    }

    private static Stream<InputRow<StagedDay>> daysOf(Block block) {
        UsagePeriod period = block.wattHours().period();
        return period.start()
                .datesUntil(period.readingDate())
                .map(day -> HalfHours.overlay(new UsagePeriod(day, day.plusDays(1)), List.of(block.wattHours())))
                .map(day -> StagedDay.of(new UsageRow.Day(block.supplyPoint(), day)))
                .map(day -> new InputRow<>(block.id(), Fault.WHOLE_FILE, day));
    }
}
