package kenshin.tariff;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An area's average wheeling charge (託送料金) in yen per kWh with tax. An invoice shows it for reference only.
 *
 * @param compensation 賠償負担金, which is part of the total; null if it was not given
 * @param decommissioning 廃炉円滑化負担金, likewise
 */
@API(status = API.Status.INTERNAL)
public record WheelingUnits(
        BigDecimal total,
        @Nullable BigDecimal compensation,
        @Nullable BigDecimal decommissioning) {
    public static WheelingUnits unpack(String packed) {
        String[] units = packed.split(",", -1);
        return new WheelingUnits(new BigDecimal(units[0]), unitOf(units[1]), unitOf(units[2]));
    }

    public String pack() {
        return Stream.of(total, compensation, decommissioning)
                .map(unit -> unit == null ? "" : unit.toPlainString())
                .collect(Collectors.joining(","));
    }

    public boolean holdsItsParts() {
        return Stream.of(compensation, decommissioning)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(total)
                <= 0;
    }

    private static @Nullable BigDecimal unitOf(String text) {
        return text.isEmpty() ? null : new BigDecimal(text);
    }
}
