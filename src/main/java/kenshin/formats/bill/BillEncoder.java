package kenshin.formats.bill;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import kenshin.core.Message;
import kenshin.rating.Bill;
import kenshin.rating.Estimate;
import kenshin.rating.Line;
import kenshin.rating.Piece;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;
import org.jspecify.annotations.Nullable;

/** Writes the fields that {@link BillDecoder} reads. A list starts with its length; what is absent is one empty field. */
final class BillEncoder {
    private final StringBuilder out = new StringBuilder(512);
    private final boolean second;

    private BillEncoder(boolean second) {
        this.second = second;
        out.append(second ? BillCodec.SECOND_VERSION : BillCodec.FIRST_VERSION);
    }

    static String encode(Bill bill) {
        BillEncoder encoder = new BillEncoder(needsSecondVersion(bill));
        encoder.bill(bill);
        return encoder.out.toString();
    }

    private static boolean needsSecondVersion(Bill bill) {
        return bill.proration() != null
                || bill.nextReading() != null
                || bill.lines().stream().anyMatch(line -> line.note() != null)
                || bill.pieces().stream()
                        .anyMatch(piece -> piece.ruledSize() != null
                                || (piece.fuel() != null && piece.fuel().blockYen() != null));
    }

    private void bill(Bill bill) {
        string(bill.retailerId())
                .string(bill.contractId())
                .string(bill.supplyPoint().digits());
        month(bill.month()).flag(bill.monthGiven()).string(BillCodec.BOUNDS.letter(bill.bounds()));
        decimal(bill.meteredKwh());
        Estimate estimate = bill.estimate();
        string(estimate == null ? "" : BillCodec.BASES.letter(estimate.basis()));
        if (estimate != null) {
            number(estimate.basisKwh()).number(estimate.basisDays()).date(estimate.agreedOn());
        }
        flag(bill.splitByHalfHours()).number(bill.pieces().size());
        bill.pieces().forEach(this::piece);
        number(bill.lines().size());
        bill.lines().forEach(this::line);
        string(BillCodec.ROUNDINGS.letter(bill.totalRounding()));
        number(bill.total().sen()).number(bill.taxPercent()).number(bill.tax().sen());
        if (second) {
            message(bill.proration());
            LocalDate next = bill.nextReading();
            flag(next != null);
            if (next != null) {
                date(next);
            }
        }
    }

    private void piece(Piece piece) {
        string(piece.planId()).string(piece.planName());
        size(piece.contractedSize());
        date(piece.period().start())
                .number(piece.days())
                .number(piece.denominator())
                .number(piece.kwh());
        decimal(piece.monthly().fixed())
                .decimal(piece.monthly().unitPrice())
                .decimal(piece.monthly().units());
        numbers(piece.widths()).numbers(piece.bandWattHours());
        Piece.MarketCost market = piece.market();
        string(market == null ? "" : market.area().code());
        if (market != null) {
            decimal(market.atAreaPrices()).decimal(market.lossRate()).decimal(market.taxFactor());
        }
        FuelUnit fuel = piece.fuel();
        string(fuel == null ? "" : fuel.schemeId());
        if (fuel != null) {
            fuel(fuel);
        }
        if (second) {
            size(piece.ruledSize());
        }
    }

    /** The unit's month is the bill's. */
    private void fuel(FuelUnit fuel) {
        decimal(fuel.yenPerKwh()).flag(fuel.published());
        FuelPrices prices = fuel.prices();
        flag(prices != null);
        if (prices != null) {
            month(prices.from()).month(prices.to());
            decimal(prices.crude()).decimal(prices.lng()).decimal(prices.coal());
        }
        number(fuel.parts().size());
        for (FuelUnit.Part part : fuel.parts()) {
            FuelComponent component = part.component();
            string(component.name())
                    .decimal(component.crude())
                    .decimal(component.lng())
                    .decimal(component.coal());
            decimal(component.basePrice()).decimal(component.capPrice()).decimal(component.baseUnit());
            if (second) {
                decimal(component.blockBaseUnit());
            }
            decimal(part.average()).decimal(part.yenPerKwh());
        }
        if (second) {
            decimal(fuel.blockYen());
        }
    }

    /** The piece's index follows the kind's letter, except on a line of the whole bill. */
    private void line(Line line) {
        string(BillCodec.KINDS.letter(line.kind()));
        if (line.piece() != Line.WHOLE_BILL) {
            out.append(line.piece());
        }
        string(line.detail())
                .number(line.quantity())
                .decimal(line.unitPrice())
                .number(line.amount().sen());
        Line.Note note = line.note();
        if (second) {
            message(note == null ? null : note.label());
        }
        if (note != null) {
            number(note.working().size());
            note.working().forEach(this::message);
        }
    }

    private void message(@Nullable Message message) {
        string(message == null ? "" : message.key());
        if (message != null) {
            number(message.arguments().size());
            message.arguments().forEach(this::string);
        }
    }

    private void size(@Nullable ContractSize size) {
        string(size == null ? "" : size.toString());
    }

    private BillEncoder string(String text) {
        boolean plain = text.indexOf('|') < 0 && text.indexOf('\\') < 0;
        out.append('|').append(plain ? text : text.replace("\\", "\\\\").replace("|", "\\|"));
        return this;
    }

    private BillEncoder number(long number) {
        out.append('|').append(number);
        return this;
    }

    private BillEncoder numbers(List<Long> numbers) {
        number(numbers.size());
        numbers.forEach(this::number);
        return this;
    }

    /** A BigDecimal keeps the result of {@code toString}, so a tariff's price is formatted only once. */
    private BillEncoder decimal(@Nullable BigDecimal number) {
        out.append('|').append(number == null ? "" : number.toString());
        return this;
    }

    private BillEncoder flag(boolean flag) {
        return string(flag ? "y" : "");
    }

    private BillEncoder month(YearMonth month) {
        return number(month.getYear() * 100L + month.getMonthValue());
    }

    private BillEncoder date(LocalDate day) {
        return number(day.getYear() * 10_000L + day.getMonthValue() * 100L + day.getDayOfMonth());
    }
}
