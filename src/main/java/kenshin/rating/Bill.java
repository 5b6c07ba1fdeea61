package kenshin.rating;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.Rounding;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One period's charges (電気料金), with all that is needed to explain and print them after the tariff has changed, and
 * nothing personal.
 *
 * @param month the billing month (月分)
 * @param monthGiven whether the reading stated it
 * @param meteredKwh the reading before it was rounded
 * @param splitByHalfHours whether half hours, and not days, shared the usage among several pieces
 * @param lines in the order in which an invoice shows them; they sum exactly to {@code total}
 * @param tax the part of {@code total} that is consumption tax
 * @param proration how the days of a month were chosen, where the tariff has terms of its own for that
 * @param nextReading the next reading date (次回検針予定日), as the schedule and the contract had it when the bill was priced
 */
public record Bill(
        String retailerId,
        String contractId,
        SupplyPoint supplyPoint,
        YearMonth month,
        boolean monthGiven,
        Bounds bounds,
        BigDecimal meteredKwh,
        @Nullable Estimate estimate,
        boolean splitByHalfHours,
        List<Piece> pieces,
        List<Line> lines,
        Rounding totalRounding,
        Yen total,
        int taxPercent,
        Yen tax,
        @API(status = INTERNAL) @Nullable Message proration,
        @API(status = INTERNAL) @Nullable LocalDate nextReading)
        implements Rating {
    public Bill {
        pieces = List.copyOf(pieces);
        lines = List.copyOf(lines);
        long sen = 0;
        for (Line line : lines) {
            sen = Math.addExact(sen, line.amount().sen());
        }
        if (pieces.isEmpty() || sen != total.sen()) {
            throw new IllegalArgumentException("A bill needs a piece, and lines that sum to its total " + total);
        }
    }

    public Bill(
            String retailerId,
            String contractId,
            SupplyPoint supplyPoint,
            YearMonth month,
            boolean monthGiven,
            Bounds bounds,
            BigDecimal meteredKwh,
            @Nullable Estimate estimate,
            boolean splitByHalfHours,
            List<Piece> pieces,
            List<Line> lines,
            Rounding totalRounding,
            Yen total,
            int taxPercent,
            Yen tax) {
        this(
                retailerId,
                contractId,
                supplyPoint,
                month,
                monthGiven,
                bounds,
                meteredKwh,
                estimate,
                splitByHalfHours,
                pieces,
                lines,
                totalRounding,
                total,
                taxPercent,
                tax,
                null,
                null);
    }

    /** Whether the period starts or ends the supply. */
    public enum Bounds implements Coded {
        REGULAR,
        FIRST,
        FINAL,
        FIRST_AND_FINAL;

        static Bounds of(boolean starts, boolean ends) {
            if (starts) {
                return ends ? FIRST_AND_FINAL : FIRST;
            }
            return ends ? FINAL : REGULAR;
        }

        public boolean endsSupply() {
            return this == FINAL || this == FIRST_AND_FINAL;
        }
    }

    /** From one regular reading to the next. A billing month has at most one such bill at a supply point. */
    public boolean regular() {
        return bounds == Bounds.REGULAR;
    }

    public Piece lastPiece() {
        return pieces.get(pieces.size() - 1);
    }

    /** Whether a revision of the prices, and not only a change of plan or size, cut the period. */
    @API(status = INTERNAL)
    public boolean splitByRevision() {
        return IntStream.range(1, pieces.size())
                .anyMatch(index -> pieces.get(index).continues(pieces.get(index - 1)));
    }

    /** The plan at the period's end. */
    public String planId() {
        return lastPiece().planId();
    }

    public UsagePeriod period() {
        UsagePeriod first = pieces.get(0).period();
        return pieces.size() == 1
                ? first
                : new UsagePeriod(first.start(), lastPiece().period().readingDate());
    }

    /** The billed usage. On a time-of-use plan it is the sum of the rounded bands, and can differ from the reading. */
    public long kwh() {
        return pieces.stream().mapToLong(Piece::kwh).sum();
    }

    public Yen amount(Column column) {
        return Line.sum(lines, column);
    }

    /** The lines of the piece at that index, or those of {@link Line#WHOLE_BILL}. */
    public List<Line> linesOf(int piece) {
        return lines.stream().filter(line -> line.piece() == piece).toList();
    }
}
