package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;
import kenshin.core.RecordReader;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.csv.UsageRow;
import kenshin.intake.HalfHourStore.Block;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** Takes in tables of half hours, in any order, and packs each supply point's consecutive days of a month together. */
@Component
final class HalfHourLoader extends StagedLoader<HalfHourLoader.StagedDay> {
    private final HalfHourStore store;

    /** One row of either shape, in a form that the staging table can hold. */
    record StagedDay(SupplyPoint supplyPoint, LocalDate day, String packed) {
        static StagedDay of(UsageRow.Day row) {
            return new StagedDay(
                    row.supplyPoint(),
                    row.wattHours().period().start(),
                    Base64.getEncoder().encodeToString(row.wattHours().pack()));
        }

        HalfHours wattHours() {
            return HalfHours.unpack(day, Base64.getDecoder().decode(packed));
        }

        boolean follows(StagedDay before) {
            return supplyPoint.equals(before.supplyPoint)
                    && (day.equals(before.day) || (day.equals(before.day.plusDays(1)) && day.getDayOfMonth() > 1));
        }
    }

    HalfHourLoader(Database database, Rejections rejections, HalfHourStore store) {
        super(database, rejections, StagedDay.class);
        this.store = store;
    }

    @Override
    public Set<InputKind> kinds() {
        return Set.of(InputKind.HALF_HOURS);
    }

    @Override
    public RecordReader<StagedDay> open(Arrival arrival) {
        return new MappedReader<>(
                UsageFile.open(arrival.path(), arrival.folder().columns()), row -> StagedDay.of((UsageRow.Day) row));
    }

    @Override
    Rivalry<StagedDay> rivalry() {
        return new HalfHourRivalry(this, store);
    }

    @Override
    protected Key keyOf(StagedDay row) {
        return new Key(row.supplyPoint().digits(), row.day());
    }

    @Override
    protected Map<String, String> cellsOf(StagedDay row) {
        return UsageFile.cells(new UsageRow.Day(row.supplyPoint(), row.wattHours()));
    }

    @Override
    protected boolean contradict(StagedDay one, StagedDay other) {
        HalfHours these = one.wattHours();
        HalfHours those = other.wattHours();
        return IntStream.range(0, HalfHours.PER_DAY)
                .anyMatch(slot -> these.get(slot) != those.get(slot)
                        && these.get(slot) != HalfHours.MISSING
                        && those.get(slot) != HalfHours.MISSING);
    }

    @Override
    protected void apply(Arrival arrival, List<InputRow<StagedDay>> rows) {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size()
                    || !rows.get(end).value().follows(rows.get(end - 1).value())) {
                blocks.add(blockOf(rows.subList(start, end)));
                start = end;
            }
        }
        store.add(blocks);
    }

    private static Block blockOf(List<InputRow<StagedDay>> rows) {
        StagedDay first = rows.get(0).value();
        UsagePeriod days = new UsagePeriod(
                first.day(), rows.get(rows.size() - 1).value().day().plusDays(1));
        List<HalfHours> parts =
                rows.stream().map(row -> row.value().wattHours()).toList();
        return new Block(rows.get(0).id(), first.supplyPoint(), HalfHours.overlay(days, parts), null);
    }
}
