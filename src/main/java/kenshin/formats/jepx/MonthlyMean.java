package kenshin.formats.jepx;

import java.math.BigDecimal;
import java.time.YearMonth;

/**
 * A calendar month's mean spot price (月間平均単価).
 *
 * @param mean yen per kWh before tax, rounded to 0.01
 * @param halfHours how many prices it rests on
 * @param complete whether that is all of the month's
 */
public record MonthlyMean(YearMonth month, BigDecimal mean, int halfHours, boolean complete) {}
