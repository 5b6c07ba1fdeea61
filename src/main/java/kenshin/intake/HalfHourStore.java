package kenshin.intake;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.store.Database;
import kenshin.store.Row;
import kenshin.store.Table;
import kenshin.store.Values;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Half-hour usage, packed into one row for each run of days that a file gave. Rows are only ever added. */
@Component
public final class HalfHourStore {
    private static final Table TABLE =
            new Table("half_hours", "block_id, supply_point, first_day, end_day, revision, watt_hours");

    private final Database database;

    /**
     * A run of days at one supply point.
     *
     * @param revision of the grid operator's file; empty if its name gives none, null for a table
     */
    public record Block(
            long id,
            SupplyPoint supplyPoint,
            HalfHours wattHours,
            @Nullable String revision) {
        /** The grid operator's later word replaces a whole period, its gaps included. */
        private boolean replaces(Block other) {
            if (revision == null
                    || other.revision == null
                    || !wattHours
                            .period()
                            .start()
                            .equals(other.wattHours.period().start())) {
                return false;
            }
            int order = revision.isEmpty() || other.revision.isEmpty() ? 0 : revision.compareTo(other.revision);
            return order == 0 ? id > other.id : order > 0;
        }
    }

    HalfHourStore(Database database) {
        this.database = database;
    }

    /** The period's usage from one supply point's blocks. A later file wins wherever it has a value. */
    public static @Nullable HalfHours over(UsagePeriod period, List<Block> blocks) {
        List<HalfHours> standing = blocks.stream()
                .filter(block -> block.wattHours().period().overlaps(period))
                .filter(block -> blocks.stream().noneMatch(other -> other.replaces(block)))
                .sorted(Comparator.comparingLong(Block::id))
                .map(Block::wattHours)
                .toList();
        return standing.isEmpty() ? null : HalfHours.overlay(period, standing);
    }

    /** The blocks that reach into the given days, from files up to the given one. */
    public Map<SupplyPoint, List<Block>> blocks(
            Collection<SupplyPoint> supplyPoints, UsagePeriod days, int lastFileId) {
        if (supplyPoints.isEmpty()) {
            return Map.of();
        }
        List<Block> blocks = database.list(
                "select h.* from " + Database.WANTED + " left join half_hours h on h.supply_point = wanted.id"
                        + " and h.end_day > ? where h.first_day < ? and h.block_id < ?",
                HalfHourStore::blockOf,
                supplyPoints,
                days.start(),
                days.readingDate(),
                RowIds.of(lastFileId + 1, 0));
        return blocks.stream().collect(Collectors.groupingBy(Block::supplyPoint));
    }

    void forEachIn(Arrival file, Consumer<Block> action) {
        database.forEach(
                "select * from half_hours where block_id between ? and ?",
                row -> action.accept(blockOf(row)),
                file.firstRowId(),
                file.lastRowId());
    }

    private static Block blockOf(Row row) {
        HalfHours wattHours = HalfHours.unpack(row.date("first_day"), row.bytes("watt_hours"));
        return new Block(row.number("block_id"), row.supplyPoint(), wattHours, row.textOrNull("revision"));
    }

    void add(List<Block> blocks) {
        database.insert(TABLE, blocks, block -> {
            UsagePeriod days = block.wattHours().period();
            return Values.of(
                    block.id(),
                    block.supplyPoint(),
                    days.start(),
                    days.readingDate(),
                    block.revision(),
                    block.wattHours().pack());
        });
    }
}
