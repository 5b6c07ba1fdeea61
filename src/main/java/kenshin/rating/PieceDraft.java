package kenshin.rating;

import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.core.NationalHolidays;
import kenshin.core.Yen;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.Plan;
import kenshin.tariff.PlanVersion;
import kenshin.tariff.StandingCharge;
import kenshin.tariff.TimeBands;
import org.jspecify.annotations.Nullable;

/** A piece while its charges are being added. Rules fill in what {@link Piece} keeps of their working. */
final class PieceDraft {
    final BillDraft bill;
    final int index;
    final Offer offer;
    final PlanVersion version;
    final Share share;
    final long kwh;
    final long[] wattHoursByBand;
    final @Nullable ContractSize size;
    final StandingCharge.Monthly monthly;

    /** Empty unless a clause sets the size. */
    final List<Message> sizeWorking = new ArrayList<>();

    final List<Long> widths = new ArrayList<>();
    final List<Long> bandWattHours = new ArrayList<>();
    Piece.@Nullable MarketCost market;

    @Nullable
    FuelUnit fuel;

    PieceDraft(BillDraft bill, Offer offer, int denominator) {
        this.bill = bill;
        this.index = bill.pieces.size();
        this.offer = offer;
        this.version = offer.version();
        this.share = new Share(offer.period().days(), denominator);
        TimeBands bands = version.bands();
        NationalHolidays holidays = bill.rates.book.rates().holidays();
        this.wattHoursByBand =
                bands == null ? new long[0] : bill.usage.wattHoursByBand(offer.period(), bands, holidays);
        long read = bill.usage.kwhIn(offer.period());
        this.kwh = bands == null ? read : BandRule.kwh(bands, wattHoursByBand, read);
        this.size = SizeRule.of(bill, offer, sizeWorking);
        this.monthly = SizeRule.monthly(version, size).orElseThrow();
    }

    void add(Line line) {
        bill.lines.add(line);
    }

    Yen sum(Column... columns) {
        return Line.sum(
                bill.lines.stream().filter(line -> line.piece() == index).toList(), columns);
    }

    Piece toPiece() {
        Plan plan = offer.plan();
        return new Piece(
                plan.id(),
                plan.name(),
                offer.term().size(),
                offer.period(),
                share.denominator(),
                kwh,
                monthly,
                widths,
                bandWattHours,
                market,
                fuel,
                sizeWorking.isEmpty() ? null : size);
    }
}
