package kenshin.rating;

import static kenshin.rating.Figures.plain;
import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.tariff.StandingCharge;

/** The formula of each line of one piece. */
final class PieceWorking {
    private final Piece piece;
    private final List<Line> lines;
    private final Iterator<Long> bandWattHours;
    private final List<Message> steps = new ArrayList<>();

    private PieceWorking(Piece piece, List<Line> lines) {
        this.piece = piece;
        this.lines = lines;
        this.bandWattHours = piece.bandWattHours().iterator();
    }

    static Working.Section of(Piece piece, List<Line> lines) {
        PieceWorking working = new PieceWorking(piece, lines);
        working.explainQuantities();
        lines.forEach(line -> working.steps.add(working.explain(line)));
        Message title = Message.of(
                "rating.work.title_piece",
                piece.size() == null ? piece.planName() : piece.planName() + " " + piece.size(),
                piece.period().start(),
                piece.period().lastDay(),
                piece.kwh());
        return new Working.Section(title, working.steps);
    }

    /** Fills a text with the line's detail, its kWh times its price, and its amount. */
    static Message perKwh(String key, Line line) {
        BigDecimal unitPrice = Objects.requireNonNull(line.unitPrice());
        BigDecimal exact = unitPrice.multiply(BigDecimal.valueOf(line.quantity()));
        String product = line.quantity() + " kWh × " + price(unitPrice);
        boolean cut = exact.compareTo(line.amount().toDecimal()) != 0;
        return Message.of(key, line.detail(), product + (cut ? " = " + price(exact) + " →" : " ="), line.amount());
    }

    private void explainQuantities() {
        if (piece.contractedSize() != null && !piece.contractedSize().equals(piece.size())) {
            steps.add(Message.of(
                    "rating.work.size",
                    piece.contractedSize(),
                    piece.contractedSize().rounded()));
        }
        Share share = piece.share();
        if (!share.isWhole()) {
            steps.add(Message.of("rating.work.piece_share", share.days(), share.denominator()));
        }
        if (!piece.widths().isEmpty()) {
            String whole = widths(width -> width);
            steps.add(
                    share.isWhole()
                            ? Message.of("rating.work.widths", whole)
                            : Message.of("rating.work.widths_prorated", whole, timesShare(), widths(share::ofKwh)));
        }
    }

    private Message explain(Line line) {
        return switch (line.kind()) {
            case BASIC -> Message.of("rating.work.basic", standing(""), line.amount());
            case BASIC_HALVED -> Message.of("rating.work.basic_halved", standing(" ÷ 2"), line.amount());
            case MINIMUM_CHARGE -> Message.of("rating.work.minimum_charge", standing(""), line.amount(), line.detail());
            case TIER -> perKwh("rating.work.tier", line);
            case ENERGY, SURCHARGE ->
                perKwh(line.detail().isEmpty() ? "rating.work.energy" : "rating.work.named", line);
            case BAND -> band(line);
            case MARKET -> market(line);
            case FUEL -> perKwh("rating.work.fuel", line);
            case PERCENT_DISCOUNT ->
                Message.of(
                        "rating.work.percent_discount", sum(Column.BASIC, Column.ENERGY), line.detail(), line.amount());
            case MINIMUM_TOP_UP ->
                Message.of(
                        "rating.work.minimum_top_up",
                        line.detail() + timesShare(),
                        sum(Column.BASIC, Column.ENERGY, Column.FUEL),
                        line.amount());
            case SUBSIDY, DEBIT_DISCOUNT, ROUNDING, LEVY ->
                throw new IllegalArgumentException("Not a piece's line: " + line.kind());
        };
    }

    /** The formula and its equals sign, or nothing for an amount that is simply the tariff's. */
    private String standing(String halving) {
        StandingCharge.Monthly monthly = piece.monthly();
        String factors = halving + timesShare();
        if (monthly.unitPrice().signum() == 0) {
            return factors.isEmpty() ? "" : price(monthly.fixed()) + factors + " = ";
        }
        String bySize = price(monthly.unitPrice()) + " × " + plain(monthly.units());
        if (monthly.fixed().signum() == 0) {
            return bySize + factors + " = ";
        }
        String sum = price(monthly.fixed()) + " + " + bySize;
        return (factors.isEmpty() ? sum : "(" + sum + ")" + factors) + " = ";
    }

    private Message band(Line line) {
        return Message.of(
                "rating.work.band",
                line.detail(),
                plain(Usage.toKwh(bandWattHours.next())),
                line.quantity(),
                price(Objects.requireNonNull(line.unitPrice())),
                line.amount());
    }

    private Message market(Line line) {
        Piece.MarketCost cost = Objects.requireNonNull(piece.market());
        return Message.of(
                "rating.work.market", plain(cost.atAreaPrices()), cost.taxFactor(), cost.lossRate(), line.amount());
    }

    private String timesShare() {
        return piece.share().isWhole() ? "" : " × " + piece.days() + " ÷ " + piece.denominator();
    }

    private String widths(LongUnaryOperator scale) {
        return piece.widths().stream()
                .map(width -> Long.toString(scale.applyAsLong(width)))
                .collect(Collectors.joining(", "));
    }

    private Yen sum(Column... columns) {
        List<Column> wanted = List.of(columns);
        return lines.stream()
                .filter(line -> wanted.contains(line.kind().column()))
                .map(Line::amount)
                .reduce(Yen.ZERO, Yen::plus);
    }
}
