package kenshin.tariff;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/**
 * Interest on a bill that is paid late (延滞利息).
 *
 * @param percent for a year of 365 days
 * @param graceDays what is paid within so many days of its due date bears none
 */
@API(status = API.Status.INTERNAL)
public record InterestTerms(BigDecimal percent, int graceDays) {}
