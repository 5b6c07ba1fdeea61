package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;

/** Import prices over one three-month averaging period (平均燃料価格算定期間): yen per kl of crude, per t of the rest. */
public record FuelPrices(YearMonth from, YearMonth to, BigDecimal crude, BigDecimal lng, BigDecimal coal) {}
