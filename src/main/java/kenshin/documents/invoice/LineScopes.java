package kenshin.documents.invoice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kenshin.documents.layout.Wording;
import kenshin.rating.Bill;
import kenshin.rating.Line;
import kenshin.rating.Piece;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.Retailer;
import kenshin.tariff.TimeBand;
import kenshin.tariff.TimeBands;
import org.jspecify.annotations.Nullable;

/** Which kWh or hours each line of one piece of a bill prices, by the tariff that priced it and as they were prorated. */
final class LineScopes {
    private final Piece piece;
    private final List<Line> lines;
    private final @Nullable TimeBands bands;

    LineScopes(Retailer retailer, Bill bill, int index) {
        this.piece = bill.pieces().get(index);
        this.lines = bill.linesOf(index);
        this.bands = retailer.plans().stream()
                .filter(plan -> plan.id().equals(piece.planId()))
                .findFirst()
                .flatMap(plan -> plan.versionOn(piece.period().start(), bill.period(), bill.month()))
                .map(PlanVersion::bands)
                .orElse(null);
    }

    static List<LineScopes> of(Retailer retailer, Bill bill) {
        return IntStream.range(0, bill.pieces().size())
                .mapToObj(index -> new LineScopes(retailer, bill, index))
                .toList();
    }

    /** Empty where the line's name says it all. */
    String of(Line line) {
        return switch (line.kind()) {
            case TIER, ENERGY -> ofTier(line);
            case BAND -> bands == null ? "" : ofBand(line, bands);
            default -> "";
        };
    }

    Optional<String> holidays() {
        return Optional.ofNullable(bands).flatMap(BandHours::holidays);
    }

    /** A minimum charge's block is the first of the piece's widths. */
    private String ofTier(Line line) {
        List<Long> limits = prorated(piece.widths());
        boolean block = lines.stream().anyMatch(other -> other.kind() == Line.Kind.MINIMUM_CHARGE) && !limits.isEmpty();
        return range(
                (block ? limits.get(0) : 0)
                        + kwhBefore(line, other -> other.kind() == Line.Kind.TIER || other.kind() == Line.Kind.ENERGY),
                limits);
    }

    private String ofBand(Line line, TimeBands all) {
        List<Integer> fitting = IntStream.range(0, all.bands().size())
                .filter(index -> prices(all.bands().get(index), line))
                .boxed()
                .toList();
        if (fitting.size() != 1) {
            return "";
        }
        TimeBand band = all.bands().get(fitting.get(0));
        List<Long> widths = new ArrayList<>();
        band.tiers().stream()
                .map(PlanVersion.Tier::upToKwh)
                .filter(Objects::nonNull)
                .forEach(upTo -> widths.add(
                        upTo - widths.stream().mapToLong(Long::longValue).sum()));
        return (BandHours.of(all, fitting.get(0), piece.period()) + " "
                        + range(kwhBefore(line, other -> prices(band, other)), prorated(widths)))
                .strip();
    }

    private static boolean prices(TimeBand band, Line line) {
        return line.kind() == Line.Kind.BAND
                && (line.detail().equals(band.name())
                        || band.tiers().stream()
                                .anyMatch(tier -> line.detail().equals(band.name() + " " + tier.name())));
    }

    private long kwhBefore(Line line, Predicate<Line> counted) {
        return lines.subList(0, lines.indexOf(line)).stream()
                .filter(counted)
                .mapToLong(Line::quantity)
                .sum();
    }

    /** Each width is prorated on its own, and the limits are their running sums. */
    private List<Long> prorated(List<Long> widths) {
        List<Long> limits = new ArrayList<>();
        long limit = 0;
        for (long width : widths) {
            limit += piece.share().ofKwh(width);
            limits.add(limit);
        }
        return limits;
    }

    private static String range(long above, List<Long> limits) {
        Optional<String> upTo =
                limits.stream().filter(limit -> limit > above).findFirst().map(limit -> Wording.number(limit) + "kWh");
        if (above == 0) {
            return upTo.map(limit -> limit + "まで").orElse("");
        }
        return Wording.number(above + 1) + upTo.map(limit -> "～" + limit).orElse("kWh以上");
    }
}
