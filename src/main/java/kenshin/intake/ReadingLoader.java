package kenshin.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kenshin.core.Fault;
import kenshin.core.HalfHours;
import kenshin.core.RecordReader;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.csv.UsageRow;
import kenshin.formats.occto.MeteredUsage;
import kenshin.formats.occto.UsageMessages;
import kenshin.intake.HalfHourStore.Block;
import kenshin.rating.Reading;
import org.springframework.stereotype.Component;

/** Takes in monthly readings, from a table or from the grid operator's file with their half hours. */
@Component
record ReadingLoader(Readings readings, HalfHourStore halfHours, Rejections rejections)
        implements RowLoader<MeteredUsage> {
    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.READINGS, InputKind.GRID_USAGE);
    }

    @Override
    public RecordReader<MeteredUsage> open(Arrival arrival) {
        return usageIn(arrival.file(), arrival.folder());
    }

    static RecordReader<MeteredUsage> usageIn(InputFile file, InputFolder folder) {
        if (file.kind() == InputKind.GRID_USAGE) {
            return UsageMessages.open(file.path());
        }
        return new MappedReader<>(UsageFile.open(file.path(), folder.columns()), row -> {
            UsageRow.Monthly monthly = (UsageRow.Monthly) row;
            return new MeteredUsage(monthly.reading(), null, "", monthly.indexes());
        });
    }

    @Override
    public void store(List<? extends InputRow<MeteredUsage>> rows) {
        List<StoredReading> monthly = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (InputRow<MeteredUsage> row : rows) {
            MeteredUsage usage = row.value();
            monthly.add(new StoredReading(row.id(), row.line(), usage.reading(), usage.revision(), usage.indexes()));
            HalfHours wattHours = usage.wattHours();
            if (wattHours != null) {
                blocks.add(new Block(row.id(), usage.reading().supplyPoint(), wattHours, usage.revision()));
            }
        }
        readings.store(monthly);
        halfHours.add(blocks);
    }

    @Override
    public void admit(Arrival arrival) {
        readings.admit(arrival, succession -> {
            rejections.add(
                    arrival,
                    succession.contradicted().entrySet().stream()
                            .map(ReadingLoader::rejectionOf)
                            .toList());
            succession.overtaken().forEach(row -> arrival.warn(Fault.at(row.line(), "intake.reading_overtaken")));
            succession
                    .behind()
                    .forEach(row -> arrival.warn(Fault.at(
                            row.line(), "edit.reading_behind", row.reading().supplyPoint())));
            rejections.add(
                    arrival,
                    succession.disputed().stream()
                            .map(ReadingLoader::conflictOf)
                            .toList());
        });
    }

    private static Rejection conflictOf(StoredReading row) {
        Reading reading = row.reading();
        return new Rejection(
                row.id(),
                RejectionReason.EDIT_CONFLICT,
                Fault.at(
                        row.line(),
                        "edit.reading_conflict",
                        reading.supplyPoint(),
                        reading.period().start(),
                        reading.period().readingDate(),
                        Objects.toString(reading.kwh(), "")),
                UsageFile.cells(new UsageRow.Monthly(reading)));
    }

    private static Rejection rejectionOf(Map.Entry<StoredReading, StoredReading> contradiction) {
        StoredReading stored = contradiction.getKey();
        return new Rejection(
                stored.id(),
                RejectionReason.CONFLICTING_ROWS,
                Fault.at(
                        stored.line(),
                        "intake.conflicting_rows",
                        contradiction.getValue().line()),
                UsageFile.cells(new UsageRow.Monthly(stored.reading())));
    }
}
