package kenshin.rating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.NationalHolidays;
import kenshin.formats.yaml.TariffFile;
import kenshin.tariff.FuelPrices;
import kenshin.tariff.MonthlyRate;
import kenshin.tariff.PriceBook;
import kenshin.tariff.PublishedFuelUnit;
import kenshin.tariff.Rates;
import kenshin.tariff.Retailer;
import kenshin.tariff.SpotPrices;
import kenshin.tariff.Tariffs;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The acceptance set's tariffs and rates, with every spot price at 10 yen, and variations on them. */
public final class Fixtures {
    static final Path FOLDER = Path.of("src/test/resources/acceptance");

    public static final List<String> RETAILERS = List.of("hokkaido", "kansai", "kyushu", "tohoku");
    public static final Tariffs TARIFFS = Tariffs.of(RETAILERS.stream()
            .map(id -> TariffFile.parse(tariffText(id)).retailer())
            .toList());
    public static final PriceBook BOOK = new PriceBook(
            TARIFFS,
            new Rates(
                    rows("rates/fuel-prices.csv")
                            .map(row -> new FuelPrices(
                                    YearMonth.parse(row.get("from_month")),
                                    YearMonth.parse(row.get("to_month")),
                                    new BigDecimal(row.get("crude")),
                                    new BigDecimal(row.get("lng")),
                                    new BigDecimal(row.get("coal"))))
                            .toList(),
                    rows("rates/fuel-units.csv")
                            .map(row -> new PublishedFuelUnit(
                                    row.get(0), YearMonth.parse(row.get(1)), new BigDecimal(row.get(2))))
                            .toList(),
                    monthlyRates("rates/levy.csv"),
                    monthlyRates("rates/subsidy.csv"),
                    NationalHolidays.withList(List.of()),
                    (area, period) -> HalfHours.of(period.start(), filled(period.days(), 1000))));

    private Fixtures() {}

    public static String tariffText(String retailer) {
        try {
            return Files.readString(FOLDER.resolve("tariffs/" + retailer + ".yaml"), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String editedText(String retailer, String old, String replacement) {
        assertThat(tariffText(retailer)).contains(old);
        return tariffText(retailer).replace(old, replacement);
    }

    public static Retailer edited(String retailer, String old, String replacement) {
        return TariffFile.parse(editedText(retailer, old, replacement)).retailer();
    }

    public static PriceBook withEdit(String retailer, String old, String replacement) {
        return new PriceBook(TARIFFS.with(edited(retailer, old, replacement)), BOOK.rates());
    }

    public static PriceBook withFuel(List<FuelPrices> prices, List<PublishedFuelUnit> units) {
        Rates rates = BOOK.rates();
        return new PriceBook(
                TARIFFS, new Rates(prices, units, rates.levy(), rates.subsidy(), rates.holidays(), rates.spot()));
    }

    public static PriceBook withMonthly(List<MonthlyRate> levy, List<MonthlyRate> subsidy) {
        Rates rates = BOOK.rates();
        return new PriceBook(
                TARIFFS,
                new Rates(rates.fuelPrices(), rates.fuelUnits(), levy, subsidy, rates.holidays(), rates.spot()));
    }

    static PriceBook withSpot(SpotPrices spot) {
        Rates rates = BOOK.rates();
        return new PriceBook(
                TARIFFS,
                new Rates(
                        rates.fuelPrices(), rates.fuelUnits(), rates.levy(), rates.subsidy(), rates.holidays(), spot));
    }

    public static MonthlyRate rate(String from, String to, String yenPerKwh) {
        return new MonthlyRate(YearMonth.parse(from), YearMonth.parse(to), new BigDecimal(yenPerKwh));
    }

    static int[] filled(int days, int value) {
        int[] values = HalfHours.blank(days);
        Arrays.fill(values, value);
        return values;
    }

    static Stream<CSVRecord> rows(String name) {
        return rows(FOLDER.resolve(name), UTF_8);
    }

    static Stream<CSVRecord> rows(Path file, Charset charset) {
        try (CSVParser parser = CSVParser.parse(
                file, charset, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<MonthlyRate> monthlyRates(String name) {
        return rows(name).map(row -> rate(row.get(0), row.get(1), row.get(2))).toList();
    }
}
