package kenshin.reconciliation.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.Yen;

/** Sets one record's columns against what they should be, and makes one finding of all that differ. */
final class Discrepancies {
    private final List<String> found = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();
    private long largestSen;

    void compare(String column, Object stored, Object right) {
        if (!stored.equals(right)) {
            found.add(column + " " + stored);
            expected.add(column + " " + right);
        }
    }

    void compareSen(String column, long storedSen, long rightSen) {
        if (storedSen != rightSen) {
            compare(column, new Yen(storedSen).grouped(), new Yen(rightSen).grouped());
            largestSen = Math.max(largestSen, Math.abs(storedSen - rightSen));
        }
    }

    /** The finding's text gets the two sides, and then any further arguments. */
    void report(FindingKind kind, RecordRef subject, Findings findings, Object... more) {
        if (!found.isEmpty()) {
            Stream<String> sides = Stream.of(String.join("; ", found), String.join("; ", expected));
            findings.addAmount(
                    kind,
                    subject,
                    largestSen,
                    Stream.concat(sides, Stream.of(more)).toArray());
        }
    }
}
