package kenshin.billing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Line;

/** An invoice and the one that replaces it. */
public record Correction(Invoice old, Invoice replacement) {
    private static final Comparator<Line> AS_ON_A_BILL = Comparator.comparing(
                    (Line line) -> line.kind() == Line.Kind.LEVY)
            .thenComparing(line -> line.kind().column(), Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(Line::kind);

    /** One line of either invoice; where the other has no such line, its amount there is zero. */
    public record LineChange(Message label, Yen before, Yen after) {
        public Yen difference() {
            return after.minus(before);
        }
    }

    public Yen difference() {
        return replacement.bill().total().minus(old.bill().total());
    }

    /** Lines with one label, as in the pieces of a prorated bill, are added together. */
    public List<LineChange> lines() {
        Map<Message, Yen> before = byLabel(old.bill());
        Map<Message, Yen> after = byLabel(replacement.bill());
        List<Line> inOrder = new ArrayList<>(old.bill().lines());
        inOrder.addAll(replacement.bill().lines());
        return inOrder.stream()
                .sorted(AS_ON_A_BILL)
                .map(Line::label)
                .distinct()
                .map(label -> new LineChange(
                        label, before.getOrDefault(label, Yen.ZERO), after.getOrDefault(label, Yen.ZERO)))
                .toList();
    }

    private static Map<Message, Yen> byLabel(Bill bill) {
        Map<Message, Yen> amounts = new LinkedHashMap<>();
        bill.lines().forEach(line -> amounts.merge(line.label(), line.amount(), Yen::plus));
        return amounts;
    }
}
