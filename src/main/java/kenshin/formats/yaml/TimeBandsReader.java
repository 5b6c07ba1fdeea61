package kenshin.formats.yaml;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Month;
import java.time.MonthDay;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;
import kenshin.core.Message;
import kenshin.tariff.PlanVersion.Tier;
import kenshin.tariff.TimeBand;
import kenshin.tariff.TimeBand.Days;
import kenshin.tariff.TimeBands;

/** A plan version's {@code bands} and {@code extra_holidays}. */
final class TimeBandsReader {
    private static final Pattern HOURS = Pattern.compile("([0-9]{1,2}):([03])0 ?[-~〜] ?([0-9]{1,2}):([03])0");

    private TimeBandsReader() {}

    static TimeBands read(Mapping version, PriceReader prices) {
        Set<MonthDay> extraHolidays = version.optional("extra_holidays").items().stream()
                .flatMap(item -> monthDay(item).stream())
                .collect(Collectors.toSet());
        YamlValue list = version.optional("bands");
        int faultsBefore = list.document().faultsSeen();
        List<YamlValue> items = list.items();
        TimeBands bands = new TimeBands(
                IntStream.range(0, items.size())
                        .mapToObj(index -> band(items.get(index), index == items.size() - 1, prices))
                        .toList(),
                extraHolidays);
        if (list.document().faultsSeen() == faultsBefore) {
            bands.firstGap().map(TimeBandsReader::uncovered).ifPresent(list::fault);
            for (int index = 0; index < items.size(); index++) {
                if (!bands.isReached(index)) {
                    String name = bands.bands().get(index).name();
                    items.get(index).fault(Message.of("yaml.band_unreached", name));
                }
            }
        }
        return bands;
    }

    private static Message uncovered(TimeBands.Gap gap) {
        return gap.holiday()
                ? Message.of("yaml.uncovered_holiday", gap.start(), gap.month().getValue())
                : Message.of("yaml.uncovered_working", gap.start(), gap.month().getValue());
    }

    private static TimeBand band(YamlValue value, boolean last, PriceReader prices) {
        Mapping band = value.mapping("name days months hours price tiers remainder");
        band.forbidTogether("price", "tiers");
        List<Tier> tiers = EnergyReader.tiers(band.optional("tiers"), 0, prices);
        YamlValue price = band.has("tiers") ? band.optional("price") : band.required("price");
        boolean remainder = band.optional("remainder").isTrue();
        if (remainder && !last) {
            band.optional("remainder").fault(Message.of("yaml.remainder_not_last"));
        }
        Set<Month> months =
                band.has("months") ? EnergyReader.months(band.optional("months")) : EnumSet.allOf(Month.class);
        Set<Integer> halfHours = new HashSet<>(band.has("hours") ? List.of() : between(0, HalfHours.PER_DAY));
        for (YamlValue hours : band.optional("hours").items()) {
            hours.ascii().flatMap(text -> halfHours(hours, text)).ifPresent(halfHours::addAll);
        }
        return new TimeBand(
                band.required("name").string().orElse(""),
                band.optional("days").oneOf(Days.values()).orElse(Days.ALL),
                months,
                halfHours,
                prices.read(price, PriceReader.NumberKind.ENERGY)
                        .orElse(tiers.isEmpty() ? BigDecimal.ZERO : tiers.get(0).price()),
                tiers,
                remainder);
    }

    private static Optional<List<Integer>> halfHours(YamlValue place, String text) {
        Matcher hours = HOURS.matcher(text);
        if (hours.matches()) {
            int start = 2 * Integer.parseInt(hours.group(1)) + (hours.group(2).equals("3") ? 1 : 0);
            int end = 2 * Integer.parseInt(hours.group(3)) + (hours.group(4).equals("3") ? 1 : 0);
            if (start < HalfHours.PER_DAY && end <= HalfHours.PER_DAY && start != end) {
                return Optional.of(between(start, end < start ? end + HalfHours.PER_DAY : end));
            }
        }
        return place.reject(Message.of("yaml.bad_hours", text));
    }

    private static List<Integer> between(int start, int end) {
        return IntStream.range(start, end)
                .mapToObj(halfHour -> halfHour % HalfHours.PER_DAY)
                .toList();
    }

    private static Optional<MonthDay> monthDay(YamlValue value) {
        return value.ascii().flatMap(text -> {
            try {
                return Optional.of(MonthDay.parse("--" + text));
            } catch (DateTimeException e) {
                return value.reject(Message.of("yaml.bad_month_day", text));
            }
        });
    }
}
