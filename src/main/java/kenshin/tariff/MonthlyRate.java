package kenshin.tariff;

import java.math.BigDecimal;
import java.time.YearMonth;

/** A figure, such as a levy or subsidy unit, that holds from one billing month to another, both included. */
public record MonthlyRate(YearMonth from, YearMonth to, BigDecimal yenPerKwh) {
    public boolean covers(YearMonth month) {
        return !month.isBefore(from) && !month.isAfter(to);
    }
}
