package kenshin.formats.occto;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.rating.Reading;
import org.jspecify.annotations.Nullable;

/** Reads one supply point's record (JPMR00010) after another, and decides what each says. */
final class PointReader {
    private static final Pattern KWH = Pattern.compile("0*(?:\\d{1,9}(?:\\.\\d{0,3}0*)?|\\.\\d{1,3}0*)");
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d)");

    private final XmlSource document;
    private final XmlCursor xml;
    private final FirstFault fault;
    private final MeteredDays days;
    private final Map<Tag, String> fields = new EnumMap<>(Tag.class);
    private long line;

    PointReader(XmlSource document, XmlCursor xml) {
        this.document = document;
        this.xml = xml;
        this.fault = new FirstFault(document, xml);
        this.days = new MeteredDays(xml, fault);
    }

    long line() {
        return line;
    }

    /** Reads the record that was just entered to its end, even if it then throws BadRowException. */
    MeteredUsage read(@Nullable YearMonth statedMonth) {
        line = xml.line();
        gather();
        UsagePeriod period = days.period();
        Fault first = fault.take();
        if (first != null) {
            throw new BadRowException(first, cells(statedMonth));
        }
        if (!SupplyPoint.isWellFormed(field(Tag.SUPPLY_POINT))) {
            throw bad(statedMonth, "occto.bad_supply_point", field(Tag.SUPPLY_POINT));
        }
        boolean provided = isProvided(statedMonth);
        if (period == null) {
            throw provided
                    ? bad(statedMonth, "occto.missing", Tag.DATE)
                    : bad(statedMonth, "occto.not_provided_without_period");
        }
        if (period.days() > XmlLimits.PERIOD_DAYS) {
            throw bad(statedMonth, "occto.period_too_long", XmlLimits.PERIOD_DAYS);
        }
        Reading reading = new Reading(
                new SupplyPoint(field(Tag.SUPPLY_POINT)),
                period,
                provided ? kwh(statedMonth) : null,
                statedMonth == null ? null : billingMonth(statedMonth, period),
                null);
        return new MeteredUsage(reading, provided ? days.wattHours(period, isPartial()) : null, document.revision());
    }

    private void gather() {
        fields.clear();
        days.clear();
        for (Tag tag = xml.nextChild(); tag != null; tag = xml.nextChild()) {
            switch (tag) {
                case SUPPLY_POINT, SUPPLY_KIND, NOT_PROVIDED, KWH, SHARE_KWH ->
                    fault.once(tag, fields.put(tag, xml.read().toString()) != null);
                case DAYS -> days.read();
                default -> xml.skip(tag);
            }
        }
    }

    private boolean isProvided(@Nullable YearMonth statedMonth) {
        return switch (code(Tag.NOT_PROVIDED)) {
            case "", "0" -> true;
            case "1" -> false;
            default -> throw bad(statedMonth, "occto.bad_code", Tag.NOT_PROVIDED, field(Tag.NOT_PROVIDED), "0, 1");
        };
    }

    private boolean isPartial() {
        return code(Tag.SUPPLY_KIND).equals("2");
    }

    private Tag billedKwh() {
        return isPartial() ? Tag.SHARE_KWH : Tag.KWH;
    }

    private BigDecimal kwh(@Nullable YearMonth statedMonth) {
        String kind = code(Tag.SUPPLY_KIND);
        // Without the kind, a record that has a share could mean either figure.
        boolean whole =
                kind.equals("1") || (kind.isEmpty() && field(Tag.SHARE_KWH).isEmpty());
        if (!whole && !isPartial()) {
            throw bad(statedMonth, "occto.bad_code", Tag.SUPPLY_KIND, field(Tag.SUPPLY_KIND), "1, 2");
        }
        String text = field(billedKwh());
        if (text.isEmpty()) {
            throw bad(statedMonth, "occto.missing", billedKwh());
        }
        if (!KWH.matcher(text).matches()) {
            throw bad(statedMonth, "occto.bad_kwh", billedKwh(), text);
        }
        return new BigDecimal(text);
    }

    /**
     * The month is stated once for a whole message, so it cannot be right for every kind of period. One that starts and
     * is read within that month may end a contract, which supply terms bill as the next month: the contract decides.
     */
    private @Nullable YearMonth billingMonth(YearMonth stated, UsagePeriod period) {
        YearMonth readIn = YearMonth.from(period.readingDate());
        if (Math.abs(ChronoUnit.MONTHS.between(stated, readIn)) > 1) {
            throw bad(stated, "occto.month_far_from_reading", stated, period.readingDate());
        }
        return stated.equals(readIn) && stated.equals(YearMonth.from(period.start())) ? null : stated;
    }

    private String field(Tag tag) {
        return fields.getOrDefault(tag, "");
    }

    private String code(Tag tag) {
        return PADDING.matcher(field(tag)).replaceFirst("");
    }

    private BadRowException bad(@Nullable YearMonth statedMonth, String key, Object... arguments) {
        return new BadRowException(document.fault(line, key, arguments), cells(statedMonth));
    }

    private Map<String, String> cells(@Nullable YearMonth statedMonth) {
        Map<String, String> cells = new HashMap<>();
        cells.put("supply_point", field(Tag.SUPPLY_POINT));
        cells.put("kwh", field(billedKwh()));
        UsagePeriod period = days.period();
        if (period != null) {
            cells.put("period_start", period.start().toString());
            cells.put("reading_date", period.readingDate().toString());
        } else if (statedMonth != null) {
            cells.put("billing_month", statedMonth.toString());
        }
        cells.values().removeIf(String::isEmpty);
        return cells;
    }
}
