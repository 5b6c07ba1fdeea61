package kenshin.documents.layout;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;
import kenshin.core.Yen;
import kenshin.tariff.Decimals;
import kenshin.tariff.FuelComponent;
import org.apiguardian.api.API;

/** Dates and figures as a Japanese bill writes them. A negative figure has ▲. */
@API(status = API.Status.INTERNAL)
public final class Wording {
    public static final String NONE = "―";

    private static final String WEEKDAYS = "月火水木金土日";

    private Wording() {}

    public static String month(YearMonth month) {
        return month.getYear() + "年" + month.getMonthValue() + "月";
    }

    public static String billingMonth(YearMonth month) {
        return month(month) + "分";
    }

    public static String months(YearMonth from, YearMonth to) {
        return month(from) + "～" + (from.getYear() == to.getYear() ? to.getMonthValue() + "月" : month(to));
    }

    public static String date(LocalDate date) {
        return date.getYear() + "年" + day(date);
    }

    public static String dateAndWeekday(LocalDate date) {
        return date(date) + "（" + WEEKDAYS.charAt(date.getDayOfWeek().getValue() - 1) + "）";
    }

    /** Without the year. */
    public static String day(LocalDate date) {
        return date.getMonthValue() + "月" + date.getDayOfMonth() + "日";
    }

    public static String period(UsagePeriod period) {
        LocalDate last = period.lastDay();
        return date(period.start()) + "～" + (period.start().getYear() == last.getYear() ? day(last) : date(last));
    }

    public static String number(long number) {
        return number(BigDecimal.valueOf(number));
    }

    /** With all the decimals that it has. */
    public static String number(BigDecimal number) {
        StringBuilder digits = new StringBuilder(number.abs().toPlainString());
        for (int at = digits.length() - (number.scale() > 0 ? number.scale() + 1 : 0) - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return number.signum() < 0 ? "▲" + digits : digits.toString();
    }

    /** A difference, which always shows its direction. */
    public static String change(BigDecimal difference) {
        return (difference.signum() > 0 ? "+" : "") + number(difference);
    }

    public static String yen(Yen amount) {
        return number(amount.toDecimal()) + "円";
    }

    public static String yenChange(Yen difference) {
        return change(difference.toDecimal()) + "円";
    }

    /** Always to the sen, so that a column's points line up. */
    public static String sen(Yen amount) {
        return number(BigDecimal.valueOf(amount.sen(), 2));
    }

    public static String price(BigDecimal price) {
        return number(Decimals.price(price));
    }

    public static String kwh(long kwh) {
        return number(kwh) + " kWh";
    }

    /** As in {@code 原油×0.0140 ＋ LNG×0.3483}. */
    public static String weights(FuelComponent component) {
        return Stream.of(
                        Map.entry("原油", component.crude()),
                        Map.entry("LNG", component.lng()),
                        Map.entry("石炭", component.coal()))
                .filter(weight -> weight.getValue().signum() != 0)
                .map(weight -> weight.getKey() + "×" + number(weight.getValue()))
                .collect(Collectors.joining(" ＋ "));
    }

    /** What turns a sum at area prices into a charge. */
    public static String marketFactors(BigDecimal lossRate, BigDecimal taxFactor) {
        return " ÷（1 － 損失率" + number(Decimals.plain(lossRate.movePointRight(2))) + "%）× " + number(taxFactor)
                + "（消費税等）";
    }

    /** In its usual groups: 2, 4, 4, 4, 4 and 4 digits. */
    public static String supplyPoint(SupplyPoint point) {
        StringBuilder digits = new StringBuilder(point.digits());
        for (int at = SupplyPoint.LENGTH - 4; at > 0; at -= 4) {
            digits.insert(at, '-');
        }
        return digits.toString();
    }
}
