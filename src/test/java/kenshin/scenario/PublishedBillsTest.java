package kenshin.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.cli.Installation;
import kenshin.cli.OnBothDatabases;
import kenshin.cli.Result;
import kenshin.core.Area;
import kenshin.core.Coded;
import kenshin.formats.yaml.TariffFile;
import kenshin.tariff.Plan;
import kenshin.tariff.Tariffs;
import org.yaml.snakeyaml.Yaml;

/** What retailers have published, from src/test/resources/published. Its README says what is recalled or illustrative. */
class PublishedBillsTest {
    private static final Path PUBLISHED = Path.of("src/test/resources/published");
    private static final String CONTRACTS =
            "contract_id,supply_point,plan,size,start_date,name,payment_method,bank_code,branch_code,account_type,account_number,account_holder,options,power_factor";
    private static final String CONTRACT = "%s,%s,%s,%s,2019-10-01,サンプル,debit,0009,001,1,7654321,サンプル,%s,%s";
    private static final String READINGS = "supply_point,period_start,reading_date,kwh";
    private static final String MONTHLY = "from_month,to_month,yen_per_kwh";
    private static final String UNITS = "scheme,billing_month,yen_per_kwh,block_yen";

    private final Map<String, Set<String>> files = new TreeMap<>();

    @OnBothDatabases
    void everyPublishedTotalIsReproduced(Installation kenshin) {
        List<Map<String, Object>> bills = new Yaml().load(Installation.read(PUBLISHED.resolve("bills.json")));
        StringBuilder schemes = new StringBuilder("fuel_schemes:\n");
        StringBuilder plans = new StringBuilder("plans:\n");
        for (Map<String, Object> bill : bills) {
            schemes.append(scheme(bill));
            plans.append(plan(bill));
            addHousehold(bill, bills.indexOf(bill));
        }
        String retailer = Installation.read(PUBLISHED.resolve("plans.yaml")).split("fuel_schemes:", -1)[0];

        write(kenshin)
                .write("tariffs/market.yaml", retailer + schemes + plans)
                .nightly("2026-05-01")
                .expect(0);

        assertThat(kenshin.export("invoices").stream().map(row -> row.get("contract_id") + " " + row.get("total")))
                .hasSize(35)
                .containsExactlyInAnyOrderElementsOf(bills.stream()
                        .map(bill -> bill.get("id") + " " + bill.get("published_total"))
                        .toList());
    }

    @OnBothDatabases
    void everyCoveredPlanIsAcceptedAndPricesItsHouseholds(Installation kenshin) throws IOException {
        List<Map<String, String>> households = rows("households.csv");
        List<Map<String, String>> market = rows("plans.csv");
        Tariffs tariffs = Tariffs.of(List.of(TariffFile.parse(Installation.read(PUBLISHED.resolve("plans.yaml")))
                .retailer()));
        for (Map<String, String> household : households) {
            Plan plan = tariffs.plan(household.get("plan")).orElseThrow();
            addHousehold(household, plan.area().prefix() + "%020d".formatted(households.indexOf(household)));
        }
        add("rates/fuel-units.csv", UNITS, "announced,2024-07,-2.00,-30.11");
        add("rates/levy.csv", MONTHLY, "2024-07,2024-07,3.49");
        add("rates/subsidy.csv", MONTHLY, "2024-07,2024-07,1.50");
        add(
                "rates/adjustments.csv",
                "adjustment,from_month,to_month,yen",
                "capacity,2024-07,2024-07,70",
                "market-price,2024-07,2024-07,-0.75");
        write(kenshin).copy(PUBLISHED.resolve("plans.yaml"), "tariffs/market.yaml");
        Files.write(kenshin.input().resolve("rates/spot_2024.csv"), HalfHourFiles.spot(70, "12.63"));

        kenshin.nightly("2024-07-17").expect(0);

        assertThat(amounts(kenshin.export("invoices"))).containsExactlyInAnyOrderElementsOf(amounts(households));
        Set<String> priced = households.stream().map(row -> row.get("plan")).collect(Collectors.toSet());
        assertThat(IntStream.range(0, market.size())
                        .filter(index -> !priced.contains("row-" + (index + 1)))
                        .mapToObj(index -> market.get(index).get("needs")))
                .containsExactly("unmetered lamps", "solar purchase", "fixed block; priced before tax; points");
    }

    private static String scheme(Map<String, Object> bill) {
        List<Map<String, Object>> components = get(get(bill, "fuel"), "components");
        if (components == null) {
            return "  %s: [{from: 2019-10, published_only: true}]\n".formatted(bill.get("id"));
        }
        return "  %s: [{from: 2019-10, components: %s}]\n"
                .formatted(
                        bill.get("id"),
                        components.stream()
                                .map(component -> component.entrySet().stream()
                                        .filter(key -> key.getValue() != null)
                                        .map(key -> key.getKey() + ": " + key.getValue())
                                        .collect(Collectors.joining(
                                                ", ", "{name: 調整" + components.indexOf(component) + ", ", "}")))
                                .toList());
    }

    private static String plan(Map<String, Object> bill) {
        Map<String, Object> tariff = get(bill, "tariff");
        List<List<Object>> tiers = get(tariff, "tiers");
        return "  %s: {name: %s, area: %s, fuel_scheme: %1$s, versions: [{from: 2019-10, %s, tiers: %s, debit_discount: %s}]}\n"
                .formatted(
                        bill.get("id"),
                        tariff.get("plan"),
                        tariff.get("area"),
                        tariff.containsKey("per_10a")
                                ? "basic: {per_10a: %s}".formatted(tariff.get("per_10a"))
                                : "minimum_charge: {kwh: %s, amount: %s, fixed_block: true}"
                                        .formatted(tariff.get("block_kwh"), tariff.get("minimum_charge")),
                        tiers.stream()
                                .map(tier -> "{" + (tier.get(0) == null ? "" : "up_to: " + tier.get(0) + ", ")
                                        + "price: " + tier.get(1) + "}")
                                .toList(),
                        tariff.get("debit_discount"));
    }

    private void addHousehold(Map<String, Object> bill, int number) {
        Map<String, Object> tariff = get(bill, "tariff");
        Map<String, Object> fuel = get(bill, "fuel");
        Area area = Coded.of(Area.class, get(tariff, "area"));
        YearMonth month = YearMonth.parse(get(bill, "billing_month"));
        String point = area.prefix() + "%020d".formatted(number);
        String months = month + "," + month + ",";
        add(
                "contracts/contracts.csv",
                CONTRACTS,
                CONTRACT.formatted(
                        bill.get("id"), point, bill.get("id"), Objects.toString(bill.get("size"), ""), "", ""));
        add(
                "readings/readings.csv",
                READINGS,
                "%s,%s-10,%s-10,%s".formatted(point, month.minusMonths(1), month, bill.get("kwh")));
        add("rates/levy.csv", MONTHLY, months + bill.get("levy"));
        add(
                "rates/subsidy.csv",
                MONTHLY + ",area",
                months + bill.get("subsidy") + ",",
                months + bill.get("prefecture_subsidy") + "," + area.code());
        Map<String, Object> prices = get(fuel, "import_prices");
        if (prices != null) {
            add(
                    "rates/fuel-prices.csv",
                    "from_month,to_month,crude,lng,coal",
                    "%s,%s,%s,%s,%s"
                            .formatted(
                                    month.minusMonths(5),
                                    month.minusMonths(3),
                                    prices.get("crude"),
                                    prices.get("lng"),
                                    prices.get("coal")));
            return;
        }
        // kenshin takes a unit before subsidies, so those that were netted in are added back.
        BigDecimal netted = fuel.get("includes_subsidies").equals(true)
                ? decimal(bill, "subsidy").add(decimal(bill, "prefecture_subsidy"))
                : BigDecimal.ZERO;
        add(
                "rates/fuel-units.csv",
                UNITS,
                "%s,%s,%s,%s"
                        .formatted(
                                bill.get("id"),
                                month,
                                decimal(fuel, "unit").add(netted),
                                fuel.get("block_amount") == null
                                        ? ""
                                        : decimal(fuel, "block_amount")
                                                .add(netted.multiply(decimal(tariff, "block_kwh")))));
    }

    private void addHousehold(Map<String, String> row, String point) {
        add(
                "contracts/contracts.csv",
                CONTRACTS,
                CONTRACT.formatted(
                        row.get("contract_id"),
                        point,
                        row.get("plan"),
                        row.get("size"),
                        row.get("options"),
                        row.get("power_factor")));
        add("readings/readings.csv", READINGS, point + ",2024-06-16,2024-07-16," + row.get("reading"));
        if (!row.get("half_hours").isEmpty()) {
            String[] days = HalfHourFiles.days(point, LocalDate.of(2024, 6, 16), 30, "0.25");
            days[1] = point + ",2024-06-17" + ",0.25".repeat(24) + ",8.25" + ",0.25".repeat(23);
            add("readings/half-hours.csv", HalfHourFiles.COLUMNS, days);
        }
    }

    private void add(String file, String header, String... rows) {
        files.computeIfAbsent(file, name -> new LinkedHashSet<>(List.of(header)))
                .addAll(List.of(rows));
    }

    private Installation write(Installation kenshin) {
        files.forEach((name, lines) -> kenshin.write(name, lines.toArray(String[]::new)));
        return kenshin;
    }

    private static List<String> amounts(List<Map<String, String>> rows) {
        return rows.stream()
                .map(row -> row.get("contract_id")
                        + Stream.of("kwh basic energy market surcharge fuel subsidy other levy total".split(" "))
                                .map(column -> column + " "
                                        + new BigDecimal(row.get(column))
                                                .stripTrailingZeros()
                                                .toPlainString())
                                .toList())
                .toList();
    }

    private static List<Map<String, String>> rows(String name) {
        return Result.rowsOf(Installation.read(PUBLISHED.resolve(name)));
    }

    private static BigDecimal decimal(Map<String, Object> object, String key) {
        return new BigDecimal(object.get(key).toString());
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T get(Map<String, Object> object, String key) {
        return (T) object.get(key);
    }
}
