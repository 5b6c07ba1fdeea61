package kenshin.tariff;

import java.math.BigDecimal;
import kenshin.core.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * One term of a fuel scheme, such as the fuel part or the remote-island part (Kansai terms, appendix 1).
 *
 * @param crude the weight of the crude oil price; {@code lng} and {@code coal} likewise
 * @param basePrice 基準燃料価格
 * @param capPrice 上限価格, if there is one
 * @param baseUnit 基準単価: yen per kWh for each 1,000 yen between the average and the base price
 * @param blockBaseUnit the same for the whole of a fixed first block, if the scheme has one
 */
public record FuelComponent(
        String name,
        BigDecimal crude,
        BigDecimal lng,
        BigDecimal coal,
        BigDecimal basePrice,
        @Nullable BigDecimal capPrice,
        BigDecimal baseUnit,
        @Nullable BigDecimal blockBaseUnit) {
    public FuelComponent(
            String name,
            BigDecimal crude,
            BigDecimal lng,
            BigDecimal coal,
            BigDecimal basePrice,
            @Nullable BigDecimal capPrice,
            BigDecimal baseUnit) {
        this(name, crude, lng, coal, basePrice, capPrice, baseUnit, null);
    }

    public FuelUnit.Part at(FuelPrices prices) {
        BigDecimal average = Rounding.HALF_UP.apply(weigh(prices), -2);
        return new FuelUnit.Part(this, average, Rounding.HALF_UP.apply(exactUnit(average), 2));
    }

    /** The weighted sum of the three prices, each first rounded to 1 yen. */
    public BigDecimal weigh(FuelPrices prices) {
        FuelPrices whole = prices.rounded();
        return whole.crude()
                .multiply(crude)
                .add(whole.lng().multiply(lng))
                .add(whole.coal().multiply(coal));
    }

    public BigDecimal capped(BigDecimal average) {
        return capPrice == null ? average : average.min(capPrice);
    }

    /** The unit for an average fuel price, before it is rounded to 0.01 yen. */
    public BigDecimal exactUnit(BigDecimal average) {
        return scale(average, baseUnit);
    }

    BigDecimal scale(BigDecimal average, BigDecimal perThousandYen) {
        return capped(average).subtract(basePrice).multiply(perThousandYen).movePointLeft(3);
    }
}
