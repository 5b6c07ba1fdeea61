package kenshin.sample;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import kenshin.core.HalfHours;
import kenshin.core.UsagePeriod;

/** Ordinary households, dealt in turn to the meter-reading routes. None is stored: each is made from its index. */
final class Population {
    private static final int TRANSFER_PERCENT = 8;
    /** About 5 GB, which keeps a file within what the reader accepts. */
    private static final int POINTS_PER_XML_FILE = 50_000;

    private final Dice dice;
    private final int size;
    private final List<Integer> readingDays;
    private final int halfHourPercent;
    private final List<SamplePlan> offers;
    private final List<SamplePlan> monthlyOffers;
    private final List<SamplePlan> halfHourOffers;

    /** Takes each route's day of the month, and the share of households whose plan needs half hours. */
    Population(Dice dice, int size, List<Integer> readingDays, List<SamplePlan> offers, int halfHourPercent) {
        this.dice = dice;
        this.size = size;
        this.readingDays = readingDays;
        this.halfHourPercent = halfHourPercent;
        this.offers = offers;
        this.monthlyOffers = offers.stream()
                .filter(Predicate.not(SamplePlan::needsHalfHours))
                .toList();
        this.halfHourOffers = offers.stream().filter(SamplePlan::needsHalfHours).toList();
    }

    static UsagePeriod period(YearMonth month, int readingDay) {
        return new UsagePeriod(month.minusMonths(1).atDay(readingDay), month.atDay(readingDay));
    }

    void writeContracts(Path contracts) {
        Shuffle order = new Shuffle(dice.of("contracts"), size);
        try (CsvFile file = new CsvFile(contracts, "contracts.csv", ContractLine.COLUMNS)) {
            for (int place = 0; place < size; place++) {
                Household household = household(order.at(place));
                ContractLine row = ContractLine.of(household);
                boolean transfer = household.dice().of("payment").chance(TRANSFER_PERCENT);
                file.add((transfer ? row.paidByTransfer() : row).cells());
            }
        }
    }

    void writeCsvReadings(Path readings, YearMonth month) {
        for (int route = 0; route < readingDays.size(); route++) {
            UsagePeriod period = period(month, readingDays.get(route));
            Shuffle order = orderOf(route, month);
            try (CsvFile totals = new CsvFile(readings, period.readingDate() + ".csv", CsvFile.READINGS);
                    CsvFile halfHours = new CsvFile(
                            readings, period.readingDate() + "-half-hours.csv", CsvFile.HALF_HOURS_BY_DAY)) {
                for (int place = 0; place < order.size(); place++) {
                    Household household = onRoute(route, order.at(place));
                    if (household.offer().needsHalfHours()) {
                        HalfHours wattHours = household.wattHours(period);
                        totals.addReading(household.supplyPoint(), period, Kwh.total(wattHours));
                        halfHours.addHalfHours(household.supplyPoint(), wattHours);
                    } else {
                        totals.addReading(household.supplyPoint(), period, household.kwh(period));
                    }
                }
            }
        }
    }

    void writeXmlReadings(Path readings, YearMonth month) throws IOException {
        Files.createDirectories(readings);
        for (int route = 0; route < readingDays.size(); route++) {
            UsagePeriod period = period(month, readingDays.get(route));
            Shuffle order = orderOf(route, month);
            for (int first = 0; first < order.size(); first += POINTS_PER_XML_FILE) {
                String name = UsageMessageWriter.standardName(period.readingDate(), 0, first / POINTS_PER_XML_FILE);
                try (OutputStream out = Files.newOutputStream(readings.resolve(name + ".xml"))) {
                    UsageMessageWriter message = new UsageMessageWriter(out, month);
                    for (int place = first; place < Math.min(order.size(), first + POINTS_PER_XML_FILE); place++) {
                        Household household = onRoute(route, order.at(place));
                        message.write(household.supplyPoint(), household.wattHours(period));
                    }
                    message.finish();
                }
            }
        }
    }

    private Shuffle orderOf(int route, YearMonth month) {
        int households = size / readingDays.size() + (route < size % readingDays.size() ? 1 : 0);
        return new Shuffle(dice.of(month.toString()).of(route), households);
    }

    private Household onRoute(int route, int place) {
        return household(place * readingDays.size() + route);
    }

    private Household household(int index) {
        Dice own = dice.of("households").of(index);
        // The first few take one plan each, so that even a small folder has every plan.
        SamplePlan offer = index < offers.size() ? offers.get(index) : chooseOffer(own);
        return new Household(index + 1, offer, own.of("size").pick(offer.sizes()), own);
    }

    private SamplePlan chooseOffer(Dice own) {
        boolean halfHourly = monthlyOffers.isEmpty()
                || (!halfHourOffers.isEmpty() && own.of("meter").chance(halfHourPercent));
        return own.of("plan").pick(halfHourly ? halfHourOffers : monthlyOffers);
    }
}
