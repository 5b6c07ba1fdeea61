package kenshin.formats.yaml;

import static java.math.BigDecimal.ZERO;

import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kenshin.core.Message;
import kenshin.formats.yaml.PriceReader.NumberKind;
import kenshin.tariff.Clause;
import kenshin.tariff.PlanVersion.Tier;

/** The {@code tiers} of a plan version or of a band, and a version's {@code seasons}. */
final class EnergyReader {
    static final int MAX_KWH = 1_000_000;

    private EnergyReader() {}

    static List<Tier> tiers(YamlValue value, long coveredKwh, PriceReader prices) {
        List<YamlValue> items = value.items();
        List<Tier> tiers = new ArrayList<>();
        long below = coveredKwh;
        for (YamlValue item : items) {
            Mapping tier = item.mapping("name", "up_to", "price");
            boolean last = tiers.size() == items.size() - 1;
            YamlValue limit = last ? tier.optional("up_to") : tier.required("up_to");
            Long upTo = limit.whole(1, MAX_KWH).map(Integer::longValue).orElse(null);
            if (last && limit.isPresent()) {
                limit.fault(Message.of("yaml.last_tier_bounded"));
            } else if (upTo != null && upTo <= below) {
                limit.fault(Message.of("yaml.tiers_unordered", upTo, below));
            }
            below = upTo == null ? below : upTo;
            tiers.add(new Tier(
                    tier.optional("name").string().orElse(""),
                    upTo,
                    prices.read(tier.required("price"), NumberKind.ENERGY).orElse(ZERO)));
        }
        return tiers;
    }

    static List<Clause.Season> seasons(YamlValue value, PriceReader prices) {
        List<YamlValue> items = value.items();
        List<Clause.Season> seasons = new ArrayList<>();
        Set<Month> taken = EnumSet.noneOf(Month.class);
        for (YamlValue item : items) {
            Mapping season = item.mapping("name months price");
            boolean last = seasons.size() == items.size() - 1;
            YamlValue list = last ? season.optional("months") : season.required("months");
            Set<Month> months = months(list);
            for (Month month : months) {
                if (!taken.add(month)) {
                    list.fault(Message.of("yaml.month_twice", month.getValue()));
                }
            }
            if (last && list.isPresent() && taken.size() < Month.values().length) {
                list.fault(Message.of("yaml.last_season_bounded"));
            }
            seasons.add(new Clause.Season(
                    season.required("name").string().orElse(""),
                    last ? Set.of() : months,
                    prices.read(season.required("price"), NumberKind.ENERGY).orElse(ZERO)));
        }
        return seasons;
    }

    static Set<Month> months(YamlValue list) {
        Set<Month> months = EnumSet.noneOf(Month.class);
        list.items().forEach(month -> month.whole(1, 12).map(Month::of).ifPresent(months::add));
        return months;
    }
}
