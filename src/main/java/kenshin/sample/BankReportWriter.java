package kenshin.sample;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.chrono.JapaneseDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import kenshin.core.Yen;
import kenshin.formats.zengin.BankReport;
import kenshin.formats.zengin.BankReport.Movement;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Plays the bank: writes the Zengin 01 or 03 file that reports on an account. It shares no code with the reader. */
@API(status = API.Status.INTERNAL)
public final class BankReportWriter {
    private static final int RECORD_BYTES = 200;
    private static final long TEN_DIGITS = 10_000_000_000L;

    private final BankReport report;
    private final Set<Habit> habits;

    /** How one bank's files differ from another's. */
    public enum Habit {
        WESTERN_YEARS,
        NO_LINE_ENDS,
        FORM_B,
        CANCELLATIONS_IN_TOTALS
    }

    private BankReportWriter(BankReport report, Set<Habit> habits) {
        this.report = report;
        this.habits = habits;
    }

    /** Texts must be half-width. A notice's lines that go out are cancellations. */
    public static byte[] bytesOf(BankReport report, Set<Habit> habits) {
        BankReportWriter writer = new BankReportWriter(report, habits);
        List<String> records = report.form() == BankReport.Form.NOTICE ? writer.notice() : writer.statement();
        records.add("9");
        return records.stream()
                .map(record -> text(record, RECORD_BYTES) + (habits.contains(Habit.NO_LINE_ENDS) ? "" : "\r\n"))
                .collect(Collectors.joining())
                .getBytes(Charset.forName("windows-31j"));
    }

    private List<String> notice() {
        List<String> records = new ArrayList<>(List.of(
                header("01") + report.account().type() + report.account().number()));
        for (Movement each : report.movements()) {
            long yen = Math.abs(each.amount().wholeYen());
            boolean isLong = yen >= TEN_DIGITS;
            records.add("2" + digits(each.number(), 6) + date(each.bookedOn()) + date(each.valueOn())
                    + digits(isLong ? 0 : yen, 10) + digits(0, 10)
                    + digits(each.payer().code(), 10) + text(each.payer().name(), 78)
                    + (each.amount().isPositive() ? "0" : "1")
                    + (habits.contains(Habit.FORM_B) ? digits(isLong ? yen : 0, 12) + digits(0, 12) : "")
                    + each.payer().edi());
        }
        int times = habits.contains(Habit.CANCELLATIONS_IN_TOTALS) ? 1 : 0;
        records.add("8" + digits(count(1) + times * count(-1), 6) + digits(total(1) + times * total(-1), 12)
                + digits(count(-1), 6) + digits(total(-1), 12));
        return records;
    }

    private List<String> statement() {
        List<String> records =
                new ArrayList<>(List.of(header("03") + "000" + report.account().type()
                        + digits(report.account().number(), 10) + text("", 40) + balance(report.opening(), "1")));
        for (Movement each : report.movements()) {
            records.add("2" + digits(each.number(), 8) + date(each.bookedOn()) + date(each.valueOn())
                    + (each.amount().isPositive() ? "1" : "2") + text(each.kind(), 2)
                    + digits(Math.abs(each.amount().wholeYen()), 12)
                    + digits(0, 35) + digits(each.payer().code(), 10)
                    + text(each.payer().name(), 78)
                    + text(each.payer().summary(), 20) + each.payer().edi());
        }
        records.add("8" + digits(count(1), 6) + digits(total(1), 13) + digits(count(-1), 6) + digits(total(-1), 13)
                + balance(report.closing(), "") + digits(report.movements().size(), 7));
        return records;
    }

    private String header(String type) {
        return "1" + type + "0" + date(report.madeOn()) + date(report.from()) + date(report.to())
                + report.account().bankCode() + text("ﾐﾎﾝ", 15)
                + report.account().branchCode() + text("ﾎﾝﾃﾝ", 15);
    }

    private long count(int sign) {
        return amounts(sign).count();
    }

    private long total(int sign) {
        return amounts(sign).sum();
    }

    private LongStream amounts(int sign) {
        return report.movements().stream()
                .mapToLong(each -> sign * each.amount().wholeYen())
                .filter(yen -> yen > 0);
    }

    private String date(LocalDate day) {
        int year = habits.contains(Habit.WESTERN_YEARS)
                ? day.getYear() % 100
                : JapaneseDate.from(day).get(ChronoField.YEAR_OF_ERA);
        return digits(year, 2) + digits(day.getMonthValue(), 2) + digits(day.getDayOfMonth(), 2);
    }

    private static String balance(@Nullable Yen balance, String afterSign) {
        return balance == null
                ? " " + afterSign + text("", 14)
                : (balance.sen() < 0 ? "2" : "1") + afterSign + digits(Math.abs(balance.wholeYen()), 14);
    }

    private static String digits(Object number, int width) {
        return "0".repeat(width - number.toString().length()) + number;
    }

    private static String text(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
