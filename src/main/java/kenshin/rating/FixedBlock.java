package kenshin.rating;

import static kenshin.rating.Figures.price;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.Yen;
import kenshin.rating.Line.Kind;
import kenshin.tariff.Clause;
import kenshin.tariff.MinimumCharge;
import org.jspecify.annotations.Nullable;

/**
 * The first kWh of a minimum charge, on which fuel, subsidy and levy are fixed amounts that are due even at no usage
 * (published, Kansai). That each is multiplied by the share and cut is recalled.
 *
 * @param monthlyKwh the block of a whole month
 */
record FixedBlock(long monthlyKwh, Share share) {
    static @Nullable FixedBlock of(PieceDraft piece) {
        return piece.version.has(Clause.Flag.FIXED_BLOCK) && piece.version.standing() instanceof MinimumCharge minimum
                ? new FixedBlock(minimum.kwh(), piece.share)
                : null;
    }

    /** A national unit over some pieces: each block's amount, plus the unit times all the other kWh. */
    static BlockTotal at(BigDecimal unit, List<PieceDraft> pieces) {
        List<String> blocks = new ArrayList<>();
        BigDecimal yen = BigDecimal.ZERO;
        long inBlocks = 0;
        long others = 0;
        for (PieceDraft piece : pieces) {
            FixedBlock block = of(piece);
            if (block != null) {
                Yen amount = block.share.ofAmount(unit.multiply(BigDecimal.valueOf(block.monthlyKwh)));
                blocks.add(block.monthlyKwh + " kWh × " + price(unit) + block.share.times() + " = "
                        + price(amount.toDecimal()));
                yen = yen.add(amount.toDecimal());
                inBlocks += block.kwh();
            }
            others += block == null ? piece.kwh : block.above(piece.kwh);
        }
        return new BlockTotal(unit, inBlocks, others, yen, blocks);
    }

    /** The result of {@link #at}, with the formula of each block. */
    record BlockTotal(BigDecimal unit, long blockKwh, long otherKwh, BigDecimal blockYen, List<String> blocks) {
        BigDecimal exact() {
            return blockYen.add(unit.multiply(BigDecimal.valueOf(otherKwh)));
        }

        /** Its quantity is the kWh that bear the unit, which at low usage is more than was used. */
        Line line(Kind kind, Yen amount) {
            Line line = new Line(kind, Line.WHOLE_BILL, "", blockKwh + otherKwh, unit, amount);
            if (blocks.isEmpty()) {
                return line;
            }
            String name = kind.code();
            String sum =
                    price(blockYen) + " + " + otherKwh + " kWh × " + price(unit) + Figures.equalTo(exact(), amount);
            return line.explained(
                    Message.of("rating.line." + name + "_with_block", blockKwh),
                    List.of(
                            Message.of("rating.work." + name + "_block", String.join(", ", blocks)),
                            Message.of("rating.work." + name, "", sum, amount)));
        }
    }

    long kwh() {
        return share.ofKwh(monthlyKwh);
    }

    long above(long usedKwh) {
        return Math.max(0, usedKwh - kwh());
    }
}
