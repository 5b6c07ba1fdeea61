package kenshin.tariff;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kenshin.core.Rounding;

/** A contract's current, capacity or power (契約電流, 契約容量, 契約電力), as written and not yet rounded. */
public record ContractSize(BigDecimal value, Unit unit) {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,3}(?:\\.[0-9]{1,3})?)([A-Za-z]+)");

    /** What the size counts. */
    public enum Unit {
        AMPERE("A"),
        KVA("kVA"),
        KW("kW");

        private final String symbol;

        Unit(String symbol) {
            this.symbol = symbol;
        }

        String symbol() {
            return symbol;
        }
    }

    public ContractSize {
        value = new BigDecimal(value.stripTrailingZeros().toPlainString());
    }

    /** Reads {@code 30A}, {@code 7.5kVA} or {@code 10kW}, in any case. */
    public static Optional<ContractSize> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(form.group(2)))
                .map(unit -> new ContractSize(new BigDecimal(form.group(1)), unit))
                .filter(size -> size.value.signum() > 0)
                .findFirst();
    }

    /** The size that is billed: kVA and kW are rounded to 1 (Kansai terms, article 4). */
    public ContractSize rounded() {
        return unit == Unit.AMPERE || value.scale() == 0
                ? this
                : new ContractSize(Rounding.HALF_UP.apply(value, 0), unit);
    }

    @Override
    public String toString() {
        return value.toPlainString() + unit.symbol;
    }
}
