package kenshin.formats.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import kenshin.core.BadRowException;
import kenshin.core.Fault;
import kenshin.core.Message;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One row, read by English column name. Whatever cannot be read throws {@link BadRowException}. */
public final class Row {
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!|#{2,})");
    private static final Pattern NO_END = Pattern.compile("9999[-/]?99[-/]?99");
    private static final int FIRST_YEAR_MEANING_NEVER = 2999;

    /** A period's usage is billed in whole kWh, so its reader judges whether digits that are not shown matter. */
    private static final Set<String> ROUNDED_WHEN_BILLED = Set.of("kwh", "previous_index", "current_index");

    private final RawRow raw;
    private final HeaderMatch header;
    private final RowSource source;
    private String lastColumn = "";
    private String lastValue = "";

    Row(RawRow raw, HeaderMatch header, RowSource source) {
        this.raw = raw;
        this.header = header;
        this.source = source;
    }

    public long line() {
        return raw.line();
    }

    /** The column as the file calls it, for messages. */
    public String label(String column) {
        return header.label(column);
    }

    /** What the column's heading has in brackets, such as a unit, in lower case. */
    public List<String> notes(String column) {
        return header.notes(column);
    }

    /** The exception that hands this row back. */
    public BadRowException reject(Message why) {
        Map<String, String> cells = new HashMap<>();
        header.columns().forEach(column -> cells.put(column, raw.text(header.position(column))));
        return new BadRowException(new Fault(line(), why), cells);
    }

    /** Text as it was written; empty if the cell is, or the file lacks the column. */
    public String text(String column, int maxChars) {
        String text = intact(column);
        if (text.length() > maxChars && text.codePointCount(0, text.length()) > maxChars) {
            throw reject(Message.of("table.too_long", label(column), maxChars));
        }
        return text;
    }

    public String requiredText(String column, int maxChars) {
        return present(column, text(column, maxChars));
    }

    /** A code or number in half-width characters; empty also for a lone dash or NULL. */
    public String value(String column) {
        // A column is mostly asked for twice running: whether it is filled, then for what it holds.
        if (!column.equals(lastColumn)) {
            String value = CellText.narrow(intact(column));
            boolean none = value.equals("-") || value.equalsIgnoreCase("null");
            // A leading apostrophe keeps a spreadsheet from taking digits for a number.
            lastValue = none ? "" : value.substring(value.startsWith("'") ? 1 : 0);
            lastColumn = column;
        }
        return lastValue;
    }

    public String required(String column) {
        return present(column, value(column));
    }

    /** Whether the file has the column at all. */
    @API(status = API.Status.INTERNAL)
    public boolean hasColumn(String column) {
        return header.position(column) >= 0;
    }

    public boolean has(String column) {
        return !value(column).isEmpty();
    }

    public LocalDate date(String column) {
        String value = required(column);
        LocalDate date = anyDate(value).orElseThrow(() -> reject(Message.of("table.bad_date", label(column), value)));
        if (!Dates.isSane(date.getYear())) {
            throw reject(Message.of("table.date_range", label(column), value, Dates.FIRST_YEAR, Dates.LAST_YEAR));
        }
        return date;
    }

    /** Null if the cell is empty, or holds a date such as 9999-12-31 that stands for never. */
    public @Nullable LocalDate endDate(String column) {
        String value = value(column);
        boolean never = value.isEmpty()
                || NO_END.matcher(value).matches()
                || anyDate(value)
                        .filter(date -> date.getYear() >= FIRST_YEAR_MEANING_NEVER
                                && date.getMonthValue() == 12
                                && date.getDayOfMonth() == 31)
                        .isPresent();
        return never ? null : date(column);
    }

    public YearMonth month(String column) {
        String value = required(column);
        return Dates.parseMonth(value)
                .or(() -> anyDate(value).flatMap(Dates::monthStartingOn))
                .orElseThrow(() -> reject(Message.of("table.bad_month", label(column), value)));
    }

    public BigDecimal signed(String column, Quantity quantity) {
        String value = required(column);
        if (Numbers.isAmbiguous(value, quantity, source.hasDecimalComma())) {
            throw reject(Message.of("table.ambiguous_number", label(column), value));
        }
        Optional<BigDecimal> shown = Numbers.parse(value, quantity, source.hasDecimalComma());
        BigDecimal held = raw.inSheet(header.position(column)).number();
        if (held != null
                && !(quantity == Quantity.PERCENT && value.endsWith("%"))
                && shown.filter(same -> same.compareTo(held) == 0).isEmpty()) {
            throw reject(Message.of("workbook.scaled", label(column), held.toPlainString(), value));
        }
        if (quantity != Quantity.KWH) {
            requireShownWhole(column);
        }
        BigDecimal number = shown.map(BinaryNoise::removedFrom)
                .orElseThrow(() -> reject(Message.of("table.bad_number", label(column), value)));
        return within(column, number, quantity);
    }

    /** By how much the column's number is more than a sheet shows, since its format rounds it. Mostly zero. */
    @API(status = INTERNAL)
    public BigDecimal hiddenPart(String column) {
        return raw.inSheet(header.position(column)).hidden();
    }

    @API(status = INTERNAL)
    public void requireShownWhole(String column) {
        if (hiddenPart(column).signum() != 0) {
            throw reject(Message.of("workbook.hidden_digits", label(column)));
        }
    }

    /** Zero or more. */
    public BigDecimal number(String column, Quantity quantity) {
        BigDecimal number = signed(column, quantity);
        if (number.signum() < 0) {
            throw reject(Message.of("table.negative", label(column), number));
        }
        return number;
    }

    public BigDecimal positive(String column, Quantity quantity) {
        BigDecimal number = number(column, quantity);
        if (number.signum() == 0) {
            throw reject(Message.of("table.zero", label(column)));
        }
        return number;
    }

    /** Holds a number without trailing zeros to the limits of its quantity. */
    public BigDecimal within(String column, BigDecimal number, Quantity quantity) {
        if (number.scale() > quantity.decimals() || number.precision() - number.scale() > quantity.wholeDigits()) {
            throw reject(Message.of(
                    "table.number_range", label(column), number, quantity.wholeDigits(), quantity.decimals()));
        }
        return number;
    }

    /** From 1 to 48. */
    public int slot(String column) {
        String value = required(column);
        return Slots.parse(value).orElseThrow(() -> reject(Message.of("table.bad_slot", label(column), value)));
    }

    private Optional<LocalDate> anyDate(String value) {
        Optional<LocalDate> date = Dates.inAnyYear(value);
        return date.isEmpty() && source.hasSerialDates() ? Dates.fromSerial(value) : date;
    }

    private String present(String column, String text) {
        if (text.isEmpty()) {
            throw reject(Message.of("table.empty_cell", label(column)));
        }
        return text;
    }

    private String intact(String column) {
        String text = raw.text(header.position(column));
        if (text.indexOf(CellText.REPLACEMENT) >= 0) {
            throw reject(Message.of("table.bad_character", label(column)));
        }
        if (text.startsWith("#")) {
            Unreadable.markedIn(text).ifPresent(cause -> {
                throw reject(Message.of(cause.messageKey(), label(column)));
            });
            if (SPREADSHEET_ERROR.matcher(text).matches()) {
                throw reject(Message.of("table.error_cell", label(column), text));
            }
        }
        if (!ROUNDED_WHEN_BILLED.contains(column)) {
            requireShownWhole(column);
        }
        return text;
    }
}
