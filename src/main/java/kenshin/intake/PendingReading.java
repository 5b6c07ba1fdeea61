package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Coded;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.rating.Hold;
import kenshin.rating.HoldReason;
import kenshin.store.Row;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A reading in the queue.
 *
 * @param hold why the last run did not bill it; null if none has tried
 * @param released the limits that an operator has lifted for it
 */
@API(status = INTERNAL)
public record PendingReading(StoredReading stored, @Nullable Hold hold, Set<HoldReason> released) {
    static final String SELECT = """
            select r.*, p.hold_reason, p.hold_message, p.released
            from pending_reading p left join reading r on r.reading_id = p.reading_id
            """;

    public SupplyPoint supplyPoint() {
        return stored.reading().supplyPoint();
    }

    public UsagePeriod period() {
        return stored.reading().period();
    }

    static PendingReading of(Row row) {
        String released = row.textOrNull("released");
        return new PendingReading(
                StoredReading.of(row),
                row.textOrNull("hold_reason") == null
                        ? null
                        : new Hold(row.code("hold_reason", HoldReason.class), row.message("hold_message")),
                released == null
                        ? Set.of()
                        : Arrays.stream(released.split(" ", -1))
                                .map(code -> Coded.of(HoldReason.class, code))
                                .collect(Collectors.toSet()));
    }
}
