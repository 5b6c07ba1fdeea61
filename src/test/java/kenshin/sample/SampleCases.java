package kenshin.sample;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;
import kenshin.sample.SamplePlan.PriceType;

/** The sample's deliberate cases, C000901 and up, all read on the 10th. sample-input/README.md says what each shows. */
final class SampleCases {
    private static final UsagePeriod MAY = Population.period(YearMonth.of(2024, 5), 10);
    private static final UsagePeriod JUNE = Population.period(YearMonth.of(2024, 6), 10);
    private static final UsagePeriod JULY = Population.period(YearMonth.of(2024, 7), 10);
    private static final List<UsagePeriod> MONTHS = List.of(MAY, JUNE, JULY);

    private final List<SamplePlan> offers;
    private final CaseFiles files;

    SampleCases(List<SamplePlan> offers, CaseFiles files) {
        this.offers = offers;
        this.files = files;
    }

    void write() throws IOException {
        members();
        moves();
        changes();
        unusualReadings();
        halfHoursAsCsv();
        halfHoursFromTheGridOperator();
        faults();
        oneOffCharge();
    }

    private void members() {
        usual(row(901).paidByTransfer(), 901);
        usual(row(902).with("size", "8kVA"), 902);
        usual(row(903).with("name", "サンプル 髙 0903").with("address", "サンプル市髙台3-3"), 903);
        usual(row(904).with("name", "サンプル 﨑 0904").with("address", "サンプル市岬﨑4-4"), 904);
        usual(row(905).with("name", "㈱サンプル 0905").with("account_holder", "㈱サンプル"), 905);
    }

    private void moves() {
        files.contract(row(911).with("start_date", "2024-05-21"));
        files.reading(home(911), period("2024-05-21", "2024-06-10"), 150);
        files.reading(home(911), JULY, 240);

        files.contract(row(912).with("end_date", "2024-06-25"));
        readings(912, 250, 260);
        files.reading(home(912), period("2024-06-10", "2024-06-25"), 120);

        Household shared = home(913);
        files.contract(row(913).with("end_date", "2024-05-25"));
        files.contract(row(914).with("start_date", "2024-05-25")
                .with("supply_point", shared.supplyPoint().digits()));
        files.reading(shared, MAY, 250);
        files.reading(shared, period("2024-05-10", "2024-05-25"), 110);
        files.reading(shared, period("2024-05-25", "2024-06-10"), 140);
        files.reading(shared, JULY, 270);
    }

    private void changes() {
        usual(row(921), 921);
        files.contract(row(921).with("start_date", "2024-05-21").with("size", "50A"));

        SamplePlan before =
                offer(offer -> isByAmpere(offer) && siblingsOf(offer).size() > 1);
        Household switcher = household(922, before, "30A");
        files.contract(ContractLine.of(switcher));
        files.contract(ContractLine.of(switcher)
                .with("start_date", "2024-06-01")
                .with("plan", siblingsOf(before).get(1).planId()));
        MONTHS.forEach(period -> files.reading(switcher, period, 260));

        usual(row(923), 923);
        files.contract(row(923).with("start_date", "2024-05-21")
                .with("name", "サンプル 0923 新名義")
                .with("account_number", "1000923")
                .with("account_holder", "サンプル シンメイギ"));
    }

    private void unusualReadings() {
        files.contract(row(931));
        files.reading(home(931), MAY, 250);
        files.reading(home(931), period("2024-05-10", "2024-06-20"), 340);
        files.reading(home(931), period("2024-06-20", "2024-07-10"), 180);

        files.contract(row(932));
        readings(932, 120, 0, 90);

        files.contract(row(933));
        files.indexes(home(933), MAY, "12000.4", "12250.9");
        files.indexes(home(933), JUNE, "12250.9", "12511.0");
        files.indexes(home(933), JULY, "12511.0", "12790.3");

        files.contract(row(934));
        readings(934, 250, 310, 280);
        files.readingRow("2024-06-28-correction.csv", home(934).supplyPoint(), JUNE.start(), JUNE.readingDate(), 260);
    }

    private void halfHoursAsCsv() {
        Household bySlot = halfHourly(941, PriceType.MARKET);
        Household withGap = halfHourly(942, PriceType.TIME_OF_USE);
        for (Household household : List.of(bySlot, withGap)) {
            MONTHS.forEach(period -> files.reading(household, period, Kwh.total(household.wattHours(period))));
            files.halfHoursByDay("2024-05-10-half-hours.csv", household, household.wattHours(MAY));
            files.halfHoursByDay("2024-07-10-half-hours.csv", household, household.wattHours(JULY));
        }
        files.halfHoursBySlot("2024-06-10-half-hours-by-slot.csv", bySlot, bySlot.wattHours(JUNE));

        files.halfHoursByDay("2024-06-10-half-hours.csv", withGap, onTwentiethOfMayAtOne(withGap, HalfHours.MISSING));
        files.halfHoursByDay(
                "2024-06-15-half-hours-late.csv", withGap, withGap.wattHours(period("2024-05-20", "2024-05-21")));
    }

    private void halfHoursFromTheGridOperator() throws IOException {
        Household revised = halfHourly(951, PriceType.MARKET);
        Household unrevised = halfHourly(952, PriceType.TIME_OF_USE);
        files.contract(row(953));
        readings(953, 250, 279);

        for (UsagePeriod period : MONTHS) {
            HalfHours firstSent =
                    period.equals(JUNE) ? onTwentiethOfMayAtOne(revised, 25_000) : revised.wattHours(period);
            files.zip(period.readingDate(), 0, message -> {
                message.write(revised.supplyPoint(), firstSent);
                message.write(unrevised.supplyPoint(), unrevised.wattHours(period));
                if (period.equals(JULY)) {
                    message.writeNotProvided(home(953).supplyPoint(), period);
                }
            });
        }
        files.zip(JUNE.readingDate(), 1, message -> message.write(revised.supplyPoint(), revised.wattHours(JUNE)));
    }

    private void faults() {
        files.reading(home(961), JUNE, 200);

        files.contract(row(962));
        readings(962, 250, 260, 2600);

        usual(row(963).with("account_holder", "見本 0963"), 963);

        files.contract(row(964));
        readings(964, 250, 260);
        files.readingRow("2024-07-10.csv", home(964).supplyPoint(), JULY.start(), JULY.readingDate(), "不明");

        files.contract(row(965));
        readings(965, 250, 260);
        files.readingRow("2024-07-10.csv", home(965).supplyPoint(), "2024-06-31", JULY.readingDate(), 280);

        files.readingRow("2024-06-15.csv", "9.00001E+20", "2024-05-15", "2024-06-15", 230);
    }

    private void oneOffCharge() {
        usual(row(971), 971);
        String contractId = home(971).contractId();
        files.row(
                "charges",
                "2024-06-20.csv",
                List.of("reference", "contract_id", "date", "amount", "description"),
                List.of("CHARGE-0001", contractId, "2024-06-20", 5500, "計器の移設工事費（サンプル）"));
        files.row(
                "payments",
                "2024-07-25.csv",
                List.of("reference", "contract_id", "date", "amount"),
                List.of("TRANSFER-0001", contractId, "2024-07-25", 5500));
    }

    private void usual(ContractLine row, int number) {
        files.contract(row);
        readings(number, 250, 260, 280);
    }

    /** The kWh of May, June and July, as far as they are given. */
    private void readings(int number, int... kwh) {
        for (int month = 0; month < kwh.length; month++) {
            files.reading(home(number), MONTHS.get(month), kwh[month]);
        }
    }

    private ContractLine row(int number) {
        return ContractLine.of(home(number));
    }

    private Household home(int number) {
        return household(number, offer(SampleCases::isByAmpere), "30A");
    }

    /** Also writes its contract. */
    private Household halfHourly(int number, PriceType pricing) {
        SamplePlan offer = offer(candidate -> candidate.pricing() == pricing);
        Household household = household(number, offer, offer.sizes().get(0));
        files.contract(ContractLine.of(household));
        return household;
    }

    private SamplePlan offer(Predicate<SamplePlan> wanted) {
        return offers.stream().filter(wanted).findFirst().orElseThrow();
    }

    /** The plans that a member on this one could choose, itself included. */
    private List<SamplePlan> siblingsOf(SamplePlan offer) {
        return offers.stream()
                .filter(other -> isByAmpere(other) && other.area() == offer.area())
                .toList();
    }

    private static boolean isByAmpere(SamplePlan offer) {
        return !offer.needsHalfHours() && offer.sizes().contains("30A");
    }

    private static Household household(int number, SamplePlan offer, String size) {
        return new Household(number, offer, size, new Dice(0).of(number));
    }

    /** June's half hours, with another value for 13:00–13:30 on 20 May. */
    private static HalfHours onTwentiethOfMayAtOne(Household household, int wattHours) {
        HalfHours june = household.wattHours(JUNE);
        int[] values = IntStream.range(0, june.size()).map(june::get).toArray();
        values[10 * HalfHours.PER_DAY + 26] = wattHours;
        return HalfHours.of(JUNE.start(), values);
    }

    private static UsagePeriod period(String start, String readingDate) {
        return new UsagePeriod(LocalDate.parse(start), LocalDate.parse(readingDate));
    }
}
