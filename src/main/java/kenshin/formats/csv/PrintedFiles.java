package kenshin.formats.csv;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.Layout;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.formats.table.Table;
import kenshin.tariff.WheelingUnits;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The tables of rates/ that are printed on invoices and price nothing. Each is taken whole or not at all. */
@API(status = API.Status.INTERNAL)
public final class PrintedFiles {
    /** Four lines across the foot of an invoice. */
    private static final int MAX_MESSAGE_CHARS = 240;

    static final String HEADINGS = """
            yen_per_kwh 単価 託送料金 託送料金単価 託送料金平均単価 託送料金相当額
            compensation 賠償負担金 賠償負担金単価 賠償負担金相当額
            decommissioning 廃炉円滑化負担金 廃炉円滑化負担金単価 廃炉円滑化負担金相当額
            retailer 事業者 事業者ID 小売電気事業者 retailer_id
            message お知らせ メッセージ 通信欄 本文
            """;
    static final Layout WHEELING = Layout.of(
            List.of("area", "from_month", "to_month", "yen_per_kwh", "compensation", "decommissioning"),
            "compensation",
            "decommissioning");
    static final Layout MESSAGES = Layout.of(List.of("retailer", "from_month", "to_month", "message"), "to_month");

    /**
     * What is printed in some billing months, both included.
     *
     * @param subject an area's code, or a retailer's id
     * @param content packed {@link WheelingUnits}, or a message, which may be empty
     */
    public record Printed(String subject, YearMonth from, YearMonth to, String content) {
        public boolean covers(YearMonth month) {
            return !month.isBefore(from) && !month.isAfter(to);
        }

        private boolean overlaps(Printed other) {
            return subject.equals(other.subject) && (covers(other.from) || other.covers(from));
        }
    }

    private PrintedFiles() {}

    public static List<Numbered<Printed>> wheeling(Path file, ColumnNames names, Consumer<Fault> warnings) {

        return RateFiles.read(
                Table.open(file, names.withUsual(HEADINGS), WHEELING).warnTo(warnings),
                PrintedFiles::units,
                Printed::overlaps);
    }

    public static List<Numbered<Printed>> messages(Path file, ColumnNames names, Consumer<Fault> warnings) {
        return RateFiles.read(
                Table.open(file, names.withUsual(HEADINGS), MESSAGES).warnTo(warnings),
                PrintedFiles::message,
                Printed::overlaps);
    }

    private static Printed units(Row row) {
        WheelingUnits units = new WheelingUnits(
                row.positive("yen_per_kwh", Quantity.YEN_PER_KWH).setScale(2),
                part(row, "compensation"),
                part(row, "decommissioning"));
        if (!units.holdsItsParts()) {
            throw row.reject(Message.of(
                    "printed.parts_exceed",
                    row.label("yen_per_kwh"),
                    row.label("compensation"),
                    row.label("decommissioning")));
        }
        return printed(row, Codes.area(row).code(), "to_month", units.pack());
    }

    private static @Nullable BigDecimal part(Row row, String column) {
        return row.has(column) ? row.number(column, Quantity.YEN_PER_KWH).setScale(2) : null;
    }

    private static Printed message(Row row) {
        return printed(
                row,
                Ids.code(row, "retailer").toLowerCase(Locale.ROOT),
                row.has("to_month") ? "to_month" : "from_month",
                row.text("message", MAX_MESSAGE_CHARS));
    }

    private static Printed printed(Row row, String subject, String lastMonthColumn, String content) {
        YearMonth from = row.month("from_month");
        YearMonth to = row.month(lastMonthColumn);
        if (to.isBefore(from)) {
            throw row.reject(Message.of("record.months_reversed", from, to));
        }
        return new Printed(subject, from, to, content);
    }
}
