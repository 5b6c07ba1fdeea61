package kenshin.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkingTest {
    @Test
    void showsEachFormulaAndEachRounding() {
        assertThat(text(Scenario.on("kyushu-kihon", "30A").kwh("259.5")))
                .containsExactly(
                        "Period and usage",
                        "Period: 2024-05-10 to 2024-06-09, 31 days",
                        "Billing month: 2024-06, the month of the reading on 2024-06-10",
                        "31 days count as one whole month (the reference month has 31)",
                        "Usage: 259.5 kWh, rounded to 260 kWh",
                        "Fuel adjustment unit (kyushu, 2024-06)",
                        "Averaging period: 2024-01 to 2024-03",
                        "Prices, rounded to 1 yen: crude oil 77,911 yen/kl, LNG 99,090 yen/t, coal 24,434 yen/t",
                        "燃料調整, average price: 77,911 × 0.0053 + 99,090 × 0.1861 + 24,434 × 1.0757 = 45,137.2311, rounded to 100 yen: 45,100",
                        "燃料調整, unit: (45,100 - 27,400) × 0.136 ÷ 1,000 = 2.4072, rounded to 0.01 yen: 2.41 yen/kWh",
                        "離島ユニバーサルサービス調整, average price: 77,911 × 1 = 77,911, rounded to 100 yen: 77,900",
                        "離島ユニバーサルサービス調整, unit: (77,900 - 79,300) × 0.003 ÷ 1,000 = -0.0042, rounded to 0.01 yen: 0.00 yen/kWh",
                        "Unit: 2.41 + 0.00 = 2.41 yen/kWh",
                        "This agrees with the published unit of 2.41 yen/kWh",
                        "きほんメニュー 30A: 2024-05-10 to 2024-06-09, 260 kWh (each line cut to 0.01 yen)",
                        "Widths of the steps: 120, 180 kWh, then the rest",
                        "Basic charge: 297.00 × 3 = 891 yen",
                        "Energy charge, tier 1: 120 kWh × 17.46 = 2,095.20 yen",
                        "Energy charge, tier 2: 140 kWh × 23.06 = 3,228.40 yen",
                        "Fuel adjustment: 260 kWh × 2.41 = 626.60 yen",
                        "Total",
                        "Government subsidy: 260 kWh × -1.80 = -468 yen",
                        "Direct debit discount: -55 yen",
                        "Charge: the lines sum to 6,318.20, cut to 6,318 yen",
                        "Renewable energy levy, cut to 1 yen: 260 kWh × 3.49 = 907.40 → 907 yen",
                        "Total: 6,318 + 907 = 7,225 yen",
                        "Consumption tax within it: 7,225 × 10 ÷ 110, cut to 656 yen");
    }

    @Test
    void showsProratedWidths() {
        assertThat(text(Scenario.on("kansai-standard", null, "2024-06-25", null)
                        .read("2024-06-25", "2024-07-10", "170")))
                .contains(
                        "Widths of the steps: (15, 105, 180) × 15 ÷ 30, each rounded: 8, 53, 90 kWh",
                        "Minimum charge, covering 8 kWh: 522.58 × 15 ÷ 30 = 261.29 yen");
    }

    @Test
    void showsACapASizeThatWasRoundedAndAHalvedCharge() {
        assertThat(text(Scenario.on("hokkaido-basic", "7.5kVA").read("2022-07-10", "2022-08-10", "0")))
                .contains(
                        "燃料費調整: 61,300 is above the cap, so 55,800 is used",
                        "Size: 7.5kVA, rounded to 8kVA",
                        "Basic charge, halved for no usage: 341.00 × 8 ÷ 2 = 1,364 yen");
    }

    @Test
    void showsBandsAndTheMarketFormula() {
        // 16 night half hours × 31 days × 0.175 kWh.
        assertThat(text(Scenario.on("kansai-all-electric", "13kW").halfHours(175)))
                .contains(
                        "Basic charge: 2,200.00 + 396.00 × 3 = 3,388 yen",
                        "ナイトタイム: 86.8 kWh, rounded to 87 kWh × 15.20 = 1,322.40 yen");
        assertThat(text(Scenario.on("kyushu-smart", "30A").halfHours(175)))
                .contains(
                        "Market-linked charge: 2,604 (the sum of half-hour kWh × area price) × 1.1 ÷ (1 - 0.086) = 3,133.91 yen");
    }

    @Test
    void showsWhyABillIsProrated() {
        assertThat(text(Scenario.on("kyushu-kihon", "30A").read("2024-05-10", "2024-06-20", "340")))
                .contains(
                        "41 days is more than 5 from the 31 of the reference month, so the bill is prorated over 31 days");
        assertThat(text(Scenario.on("kyushu-kihon", "30A", "2024-05-21", null).read("2024-05-21", "2024-06-10", "150")))
                .contains(
                        "Supply starts or ends, with 20 days against the 31 of the reference month, so the bill is prorated over 31 days");
    }

    /** The first 11 of 31 days: 260 × 11 ÷ 31 = 92.3 by days, and 11 × 48 × 0.1 = 52.8 by half hours. */
    @Test
    void showsHowUsageWasSharedBetweenPieces() {
        Scenario resized = Scenario.on("kyushu-kihon", "30A").row("C1", "kyushu-kihon", "50A", "2024-05-21", null);

        assertThat(text(resized)).contains("The plan or size changed, and usage is shared by days: 92 + 168 kWh");
        assertThat(text(resized.halfHours(100)))
                .contains("The plan or size changed, and usage is shared by its half hours: 53 + 207 kWh");
        assertThat(Scenario.on("kyushu-smart", "30A").halfHours(175).bill().splitByHalfHours())
                .isFalse();
    }

    /** 891 + 2,095.20 + 3,228.40 = 6,214.60; and 297 + 10 × 17.46 + 10 × 2.41 = 495.70. */
    @Test
    void showsWhatADiscountAndAMonthlyMinimumAreTakenOf() {
        assertThat(text(Scenario.on("kyushu-kihon", "30A")
                        .pricedBy(Fixtures.withEdit("kyushu", "debit_discount: 55", "discount_percent: 5"))))
                .contains("Discount of 5% on basic and energy charges of 6,214.60: -310.73 yen");
        assertThat(text(Scenario.on("kyushu-kihon", "10A")
                        .kwh("10")
                        .pricedBy(Fixtures.withEdit("kyushu", "314.79", "600"))))
                .contains("Top-up to the monthly minimum: 600 - 495.70 (basic, energy and fuel) = 104.30 yen");
    }

    @Test
    void aPlansOnlyTierHasItsOwnNameOrNoNumber() {
        Scenario flat = Scenario.on("hokkaido-basic", "30A")
                .pricedBy(
                        Fixtures.withEdit("hokkaido", "{up_to: 120, price: 23.97}, {up_to: 280, price: 30.26}, ", ""));
        Scenario named = Scenario.on("kyushu-smart", "30A").halfHours(175);

        assertThat(text(flat)).contains("Energy charge: 260 kWh × 33.98 = 8,834.80 yen");
        assertThat(text(named)).contains("固定従量料金: 260 kWh × 13.50 = 3,510 yen");
        assertThat(flat.bill().lines().get(1).label()).hasToString("Energy charge");
        assertThat(named.bill().lines().get(1).label()).hasToString("固定従量料金");
    }

    @Test
    void aFuelUnitOfOneComponentShowsNoSum() {
        assertThat(text(Scenario.on("hokkaido-basic", "30A")))
                .anyMatch(step -> step.startsWith("燃料費調整, unit:"))
                .noneMatch(step -> step.startsWith("Unit:"));
    }

    private static List<String> text(Scenario scenario) {
        return Working.of(scenario.bill()).sections().stream()
                .flatMap(section -> Stream.concat(Stream.of(section.title()), section.steps().stream()))
                .map(Object::toString)
                .toList();
    }
}
