package kenshin.tariff;

import java.time.YearMonth;
import kenshin.core.BankCalendar;
import kenshin.core.Message;

/** Everything that prices a bill, as it stands at one moment. */
public record PriceBook(Tariffs tariffs, Rates rates) {
    public BankCalendar calendar() {
        return new BankCalendar(rates.holidays());
    }

    public FuelOutcome fuelUnit(String schemeId, YearMonth month) {
        return tariffs.fuelScheme(schemeId)
                .map(scheme -> rates.fuelUnit(scheme, month))
                .orElseGet(() -> new FuelOutcome.Unavailable(
                        FuelOutcome.Cause.MISSING, Message.of("tariff.unknown_scheme", schemeId)));
    }
}
