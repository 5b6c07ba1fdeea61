package kenshin.formats.bill;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import kenshin.core.Area;
import kenshin.core.Coded;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.rating.Bill;
import kenshin.rating.Estimate;
import kenshin.rating.Line;
import kenshin.rating.Piece;
import kenshin.tariff.ContractSize;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.FuelUnit;
import kenshin.tariff.StandingCharge;
import org.jspecify.annotations.Nullable;

/** Reads the fields that {@link BillEncoder} wrote, in the same order. */
final class BillDecoder {
    private final String text;
    private int position;
    private boolean second;

    private BillDecoder(String text) {
        this.text = text;
    }

    static Bill decode(String text) {
        BillDecoder decoder = new BillDecoder(text);
        int version = decoder.whole();
        decoder.second = version == BillCodec.SECOND_VERSION;
        if (version != BillCodec.FIRST_VERSION && !decoder.second) {
            throw new IllegalArgumentException("A stored bill has version " + version + ", which this program lacks");
        }
        Bill bill = decoder.bill();
        if (decoder.position <= text.length()) {
            throw new IllegalArgumentException("A stored bill has fields after its end");
        }
        return bill;
    }

    private Bill bill() {
        String retailerId = string();
        String contractId = string();
        SupplyPoint supplyPoint = new SupplyPoint(string());
        YearMonth month = month();
        return new Bill(
                retailerId,
                contractId,
                supplyPoint,
                month,
                flag(),
                BillCodec.BOUNDS.constant(string()),
                decimal(),
                estimate(),
                flag(),
                list(() -> piece(month)),
                list(this::line),
                BillCodec.ROUNDINGS.constant(string()),
                new Yen(number()),
                whole(),
                new Yen(number()),
                second ? message() : null,
                second && flag() ? date() : null);
    }

    private @Nullable Estimate estimate() {
        String basis = string();
        return basis.isEmpty() ? null : new Estimate(BillCodec.BASES.constant(basis), number(), whole(), date());
    }

    private Piece piece(YearMonth month) {
        return new Piece(
                string(),
                string(),
                size(),
                period(),
                whole(),
                number(),
                new StandingCharge.Monthly(decimal(), decimal(), decimal()),
                list(this::number),
                list(this::number),
                market(),
                fuel(month),
                second ? size() : null);
    }

    private @Nullable ContractSize size() {
        String size = string();
        return size.isEmpty()
                ? null
                : ContractSize.parse(size)
                        .orElseThrow(() -> new IllegalArgumentException("A stored bill has the unknown size " + size));
    }

    private UsagePeriod period() {
        LocalDate start = date();
        return new UsagePeriod(start, start.plusDays(whole()));
    }

    private Piece.@Nullable MarketCost market() {
        String area = string();
        return area.isEmpty()
                ? null
                : new Piece.MarketCost(Coded.of(Area.class, area), decimal(), decimal(), decimal());
    }

    private @Nullable FuelUnit fuel(YearMonth month) {
        String schemeId = string();
        if (schemeId.isEmpty()) {
            return null;
        }
        BigDecimal unit = decimal();
        boolean published = flag();
        FuelPrices prices = flag() ? new FuelPrices(month(), month(), decimal(), decimal(), decimal()) : null;
        return new FuelUnit(
                schemeId, month, unit, prices, list(this::fuelPart), published, second ? optionalDecimal() : null);
    }

    private FuelUnit.Part fuelPart() {
        FuelComponent component = new FuelComponent(
                string(),
                decimal(),
                decimal(),
                decimal(),
                decimal(),
                optionalDecimal(),
                decimal(),
                second ? optionalDecimal() : null);
        return new FuelUnit.Part(component, decimal(), decimal());
    }

    private Line line() {
        String head = string();
        Line.Kind kind = BillCodec.KINDS.constant(head.substring(0, Math.min(1, head.length())));
        int piece = head.length() == 1 ? Line.WHOLE_BILL : Integer.parseInt(head.substring(1));
        return new Line(kind, piece, string(), number(), optionalDecimal(), new Yen(number()), second ? note() : null);
    }

    private Line.@Nullable Note note() {
        Message label = message();
        return label == null ? null : new Line.Note(label, list(() -> new Message(string(), list(this::string))));
    }

    private @Nullable Message message() {
        String key = string();
        return key.isEmpty() ? null : new Message(key, list(this::string));
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = whole(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private String string() {
        if (position > text.length()) {
            throw new IllegalArgumentException("A stored bill is cut short");
        }
        StringBuilder field = new StringBuilder();
        for (; position < text.length() && text.charAt(position) != '|'; position++) {
            if (text.charAt(position) == '\\' && position + 1 < text.length()) {
                position++;
            }
            field.append(text.charAt(position));
        }
        position++;
        return field.toString();
    }

    private long number() {
        return Long.parseLong(string());
    }

    private int whole() {
        return Integer.parseInt(string());
    }

    private BigDecimal decimal() {
        return new BigDecimal(string());
    }

    private @Nullable BigDecimal optionalDecimal() {
        String field = string();
        return field.isEmpty() ? null : new BigDecimal(field);
    }

    private boolean flag() {
        return !string().isEmpty();
    }

    private YearMonth month() {
        int digits = whole();
        return YearMonth.of(digits / 100, digits % 100);
    }

    private LocalDate date() {
        int digits = whole();
        return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    }
}
