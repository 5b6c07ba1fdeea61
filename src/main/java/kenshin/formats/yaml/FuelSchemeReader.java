package kenshin.formats.yaml;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kenshin.core.Message;
import kenshin.formats.yaml.PriceReader.NumberKind;
import kenshin.tariff.FuelComponent;
import kenshin.tariff.FuelScheme;

/** One entry of {@code fuel_schemes}. */
final class FuelSchemeReader {
    private FuelSchemeReader() {}

    static FuelScheme read(String id, YamlValue value) {
        PriceReader prices = new PriceReader();
        VersionMonths months = new VersionMonths();
        List<FuelScheme.Version> versions = new ArrayList<>();
        for (YamlValue item : value.items()) {
            Mapping version = item.mapping("from", "components", "published_only");
            List<FuelComponent> components = new ArrayList<>();
            if (version.optional("published_only").isTrue()) {
                version.forbidTogether("published_only", "components");
            } else {
                version.required("components").items().forEach(part -> components.add(component(part, prices)));
            }
            if (components.stream()
                            .map(component -> component.blockBaseUnit() == null)
                            .distinct()
                            .count()
                    > 1) {
                version.optional("components").fault(Message.of("yaml.block_unit_partial"));
            }
            versions.add(new FuelScheme.Version(months.next(version), components));
        }
        return new FuelScheme(id, versions);
    }

    private static FuelComponent component(YamlValue value, PriceReader prices) {
        Mapping component = value.mapping("name crude lng coal base_price cap_price base_unit block_base_unit");
        component.requireAny("crude", "lng", "coal");
        String name = component.required("name").string().orElse("");
        BigDecimal base = prices.read(component.required("base_price"), NumberKind.FUEL_PRICE, name)
                .orElse(ZERO);
        YamlValue capValue = component.optional("cap_price");
        BigDecimal cap = prices.read(capValue, NumberKind.FUEL_PRICE, name).orElse(null);
        if (cap != null && cap.compareTo(base) <= 0) {
            capValue.fault(Message.of("yaml.not_above", capValue.name(), cap, base));
        }
        return new FuelComponent(
                name,
                weight(component.optional("crude")),
                weight(component.optional("lng")),
                weight(component.optional("coal")),
                base,
                cap,
                prices.read(component.required("base_unit"), NumberKind.FUEL_BASE_UNIT, name)
                        .orElse(ZERO),
                prices.read(component.optional("block_base_unit"), NumberKind.BLOCK_BASE_UNIT, name)
                        .orElse(null));
    }

    /** Not compared across versions: a real revision can change a weight many times over. */
    private static BigDecimal weight(YamlValue value) {
        return PriceReader.factor(value, 100, "0.001", "2");
    }
}
