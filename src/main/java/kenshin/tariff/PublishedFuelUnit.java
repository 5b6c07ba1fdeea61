package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;

/** A fuel adjustment unit (燃料費調整単価) as the retailer announced it for one billing month. */
public record PublishedFuelUnit(String schemeId, YearMonth month, BigDecimal yenPerKwh) {}
