package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kenshin.cli.Installation;
import kenshin.core.HalfHours;
import kenshin.core.Language;
import kenshin.formats.yaml.TariffFile;
import kenshin.intake.FolderData;
import kenshin.intake.InputFolder;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Rates;
import kenshin.tariff.SpotPrices;

/** The retailers of acceptance/real-plans. In June 2024 their fuel unit is -8.06, the subsidy 1.80 and the levy 3.49. */
public final class RealPlans {
    private static final Path FOLDER = Fixtures.FOLDER.resolve("real-plans");

    /** Every spot price is 12.63 yen. */
    public static final PriceBook BOOK = atSpotPrice(1263);

    private RealPlans() {}

    public static Scenario on(String plan, String size) {
        return on(plan, size, "2019-10-01", null);
    }

    static Scenario on(String plan, String size, String start, String end) {
        return Scenario.inArea(BOOK.tariffs().plan(plan).orElseThrow().area().prefix())
                .row("C1", plan, size, start, end)
                .pricedBy(BOOK);
    }

    public static String editedText(String retailer, String old, String replacement) {
        String text = Installation.read(FOLDER.resolve("tariffs/" + retailer + ".yaml"));
        assertThat(text).contains(old);
        return text.replace(old, replacement);
    }

    public static PriceBook withEdit(String retailer, String old, String replacement) {
        return new PriceBook(
                BOOK.tariffs()
                        .with(TariffFile.parse(editedText(retailer, old, replacement))
                                .retailer()),
                BOOK.rates());
    }

    static PriceBook withFuel(List<FuelPrices> prices, PublishedFuelUnit published) {
        Rates rates = BOOK.rates();
        return new PriceBook(
                BOOK.tariffs(),
                new Rates(
                        prices,
                        List.of(published),
                        rates.levy(),
                        rates.subsidy(),
                        rates.holidays(),
                        rates.spot(),
                        rates.further()));
    }

    static PriceBook atSpotPrice(int sen) {
        PriceBook book = BOOK == null ? new FolderData(InputFolder.scan(FOLDER)).book() : BOOK;
        Rates rates = book.rates();
        SpotPrices spot = (area, period) -> HalfHours.of(period.start(), Fixtures.filled(period.days(), sen));
        return new PriceBook(
                book.tariffs(),
                new Rates(
                        rates.fuelPrices(),
                        rates.fuelUnits(),
                        rates.levy(),
                        rates.subsidy(),
                        rates.holidays(),
                        spot,
                        rates.further()));
    }

    static List<String> working(Bill bill, Language language) {
        return Working.of(bill).sections().stream()
                .flatMap(section -> section.steps().stream())
                .map(step -> step.in(language))
                .toList();
    }
}
