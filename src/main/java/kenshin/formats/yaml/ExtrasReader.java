package kenshin.formats.yaml;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import kenshin.core.Message;
import kenshin.rating.Column;
import kenshin.tariff.Adjustment;
import kenshin.tariff.ContractOption;
import kenshin.tariff.ContractOption.Basis;
import kenshin.tariff.Decimals;
import kenshin.tariff.PriceWatch;

/** One entry of {@code options} or of {@code adjustments}. */
final class ExtrasReader {
    private static final long MAX_YEN = 1_000_000;

    /** The last day that every month has. */
    private static final int LAST_FROM_DAY = 28;

    /** The columns that are complete before the options. */
    private static final Column[] BASES =
            EnumSet.range(Column.BASIC, Column.SUBSIDY).toArray(Column[]::new);

    private ExtrasReader() {}

    static ContractOption option(String id, YamlValue value) {
        Mapping option = value.mapping("name amount per_kwh percent of max rounding");
        option.requireAny("amount", "per_kwh", "percent");
        option.forbidTogether("amount", "per_kwh");
        option.forbidTogether("amount", "percent");
        option.forbidTogether("per_kwh", "percent");
        option.onlyWith("of", "percent");
        Basis basis = Arrays.stream(Basis.values())
                .filter(each -> option.has(each.code()))
                .findFirst()
                .orElse(Basis.AMOUNT);
        YamlValue of = basis == Basis.PERCENT ? option.required("of") : option.optional("of");
        return new ContractOption(
                RetailerReader.id(value, id),
                option.required("name").string().orElse(""),
                basis,
                figure(option.optional(basis.code()), basis),
                of.items().stream()
                        .flatMap(item -> item.oneOf(BASES).stream())
                        .map(Column::code)
                        .distinct()
                        .toList(),
                option.optional("max").decimal(2, MAX_YEN).map(Decimals::plain).orElse(null),
                option.optional("rounding")
                        .oneOf(Map.of("sen", false, "yen", true))
                        .orElse(false));
    }

    static Adjustment adjustment(String id, YamlValue value) {
        Mapping adjustment = value.mapping("name per jepx_mean");
        Adjustment.Per per =
                adjustment.required("per").oneOf(Adjustment.Per.values()).orElse(Adjustment.Per.KWH);
        YamlValue mean = adjustment.optional("jepx_mean");
        if (mean.isPresent() && per != Adjustment.Per.KWH) {
            mean.fault(Message.of("yaml.only_with", mean.name(), "per: kwh"));
        }
        String name = adjustment.required("name").string().orElse("");
        return new Adjustment(RetailerReader.id(value, id), name, per, mean.isPresent() ? jepxMean(mean) : null);
    }

    private static BigDecimal figure(YamlValue value, Basis basis) {
        return switch (basis) {
            case AMOUNT -> Decimals.price(watched(value, value.signed(2, MAX_YEN), "10", "5000"));
            case PER_KWH -> Decimals.price(watched(value, value.signed(4, MAX_YEN), "0.01", "10"));
            case PERCENT -> Decimals.plain(watched(value, value.signed(6, 100), "0.1", "25"));
        };
    }

    private static Adjustment.JepxMean jepxMean(YamlValue value) {
        Mapping mean = value.mapping("from_day months_before lower upper loss_rate tax_factor");
        YamlValue lowest = mean.required("lower");
        YamlValue highest = mean.required("upper");
        BigDecimal lower = Decimals.price(watched(lowest, lowest.decimal(2, MAX_YEN), "1", "50"));
        Optional<BigDecimal> upper = highest.decimal(2, MAX_YEN);
        upper.filter(bound -> bound.compareTo(lower) < 0)
                .ifPresent(bound -> highest.fault(Message.of("yaml.not_above", highest.name(), bound, lower)));
        return new Adjustment.JepxMean(
                mean.required("from_day").whole(1, LAST_FROM_DAY).orElse(1),
                mean.required("months_before").whole(0, 12).orElse(0),
                lower,
                Decimals.price(watched(highest, upper, "1", "50")),
                PlanReader.market(mean));
    }

    /** Warns where its size is outside the usual range. */
    private static BigDecimal watched(YamlValue value, Optional<BigDecimal> number, String lowest, String highest) {
        number.flatMap(figure -> new PriceWatch(lowest, highest).next(value.name(), figure.abs()))
                .ifPresent(value::doubt);
        return number.orElse(ZERO);
    }
}
