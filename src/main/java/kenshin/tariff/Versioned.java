package kenshin.tariff;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Prices that hold from a billing month until a later version replaces them. */
public interface Versioned {
    YearMonth from();

    static <V extends Versioned> List<V> oldestFirst(List<V> versions) {
        return versions.stream().sorted(Comparator.comparing(Versioned::from)).toList();
    }

    static <V extends Versioned> Optional<V> inForce(List<V> oldestFirst, YearMonth month) {
        for (int index = oldestFirst.size() - 1; index >= 0; index--) {
            if (!oldestFirst.get(index).from().isAfter(month)) {
                return Optional.of(oldestFirst.get(index));
            }
        }
        return Optional.empty();
    }
}
