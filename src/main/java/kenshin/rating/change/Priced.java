package kenshin.rating.change;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import kenshin.rating.Bill;
import kenshin.rating.Column;
import kenshin.rating.Line;

/** Some lines as one quantity at one price: their mean, where a revision has given them several. */
record Priced(long kwh, BigDecimal yen, BigDecimal price) {
    static final MathContext PRECISION = MathContext.DECIMAL128;

    static Optional<Priced> of(List<Line> lines) {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        long kwh = lines.stream().mapToLong(Line::quantity).sum();
        BigDecimal yen = lines.stream().map(Priced::uncut).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal stated = Objects.requireNonNullElse(lines.get(0).unitPrice(), BigDecimal.ZERO);
        return Optional.of(new Priced(kwh, yen, kwh == 0 ? stated : per(yen, kwh)));
    }

    static Optional<Priced> of(Bill bill, Line.Kind kind) {
        return of(bill.lines().stream().filter(line -> line.kind() == kind).toList());
    }

    /** Without a minimum charge's fixed block. Usage within that block leaves no line, but the month has a unit. */
    static Optional<Priced> fuelOf(Bill bill) {
        return of(bill.lines().stream()
                        .filter(line -> line.kind() == Line.Kind.FUEL && line.unitPrice() != null)
                        .toList())
                .or(() -> Optional.ofNullable(bill.lastPiece().fuel())
                        .map(unit -> new Priced(0, BigDecimal.ZERO, unit.yenPerKwh())));
    }

    /** Tiers go by their place, so that a new name is no change. Bands and seasons go by their labels. */
    static Map<String, Priced> energyOf(Bill bill) {
        Map<String, List<Line>> byKey = new HashMap<>();
        for (int piece = 0; piece < bill.pieces().size(); piece++) {
            int tier = 0;
            for (Line line : bill.linesOf(piece)) {
                if (line.kind().column() == Column.ENERGY) {
                    String key = isTimed(line) ? line.label().pack() : Integer.toString(tier++);
                    byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(line);
                }
            }
        }
        return byKey.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> of(each.getValue()).orElseThrow()));
    }

    /** Of the energy lines that are not bands, only a season's has a note. */
    static boolean isTimed(Line line) {
        return line.kind() == Line.Kind.BAND || (line.kind() == Line.Kind.ENERGY && line.note() != null);
    }

    static BigDecimal per(BigDecimal yen, long count) {
        return yen.divide(BigDecimal.valueOf(count), PRECISION);
    }

    BigDecimal of(long quantity) {
        return price.multiply(BigDecimal.valueOf(quantity));
    }

    private static BigDecimal uncut(Line line) {
        return line.unitPrice() == null
                ? line.amount().toDecimal()
                : line.unitPrice().multiply(BigDecimal.valueOf(line.quantity()));
    }
}
