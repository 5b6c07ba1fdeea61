package kenshin.sample;

import java.time.LocalDate;
import java.util.List;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.core.UsagePeriod;

/**
 * An invented member with one meter. Usage follows the season and the time of day, and varies too little to be held.
 *
 * @param number from 1; every id and name is made from it
 */
record Household(int number, SamplePlan offer, String size, Dice dice) {
    /** January to December: heating, then cooling. */
    private static final List<Integer> SEASON_PERCENT = List.of(135, 130, 110, 90, 78, 80, 105, 122, 100, 82, 92, 120);

    private static final List<Integer> HOUR_PERCENT = List.of(
            70, 60, 55, 50, 50, 60, 95, 125, 110, 90, 85, 85, 95, 90, 85, 90, 100, 125, 155, 170, 170, 155, 130, 100);

    String contractId() {
        return "C" + padded(number, 6);
    }

    /** Never ends in zero, which is how a number looks after a spreadsheet has rounded it. */
    SupplyPoint supplyPoint() {
        return new SupplyPoint(offer.area().prefix() + padded(number, 19) + "1");
    }

    long kwh(UsagePeriod period) {
        long usual = usualDailyWattHours();
        long wattHours = 0;
        for (LocalDate day = period.start(); day.isBefore(period.readingDate()); day = day.plusDays(1)) {
            wattHours += usual * seasonPercent(day) / 100;
        }
        return wattHours * dice.of(period.start().toEpochDay()).between(88, 112) / 100 / 1000;
    }

    /** In steps of 0.01 kWh, as a smart meter reports. */
    HalfHours wattHours(UsagePeriod period) {
        long usual = usualDailyWattHours();
        int[] values = new int[period.days() * HalfHours.PER_DAY];
        for (int index = 0; index < period.days(); index++) {
            LocalDate day = period.start().plusDays(index);
            Dice today = dice.of(day.toEpochDay());
            long mean = usual * seasonPercent(day) / 100 / HalfHours.PER_DAY;
            for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
                long wattHours =
                        mean * HOUR_PERCENT.get(slot / 2) * today.of(slot).between(50, 150) / 100 / 100;
                values[index * HalfHours.PER_DAY + slot] = (int) (wattHours + 5) / 10 * 10;
            }
        }
        return HalfHours.of(period.start(), values);
    }

    static String padded(long number, int digits) {
        String text = Long.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    private long usualDailyWattHours() {
        int wattHours =
                dice.of("habits").between(1_500, 8_000) + dice.of("people").between(1_500, 8_000);
        boolean large = size.endsWith("kVA") || size.endsWith("kW");
        return large ? wattHours * 2L : wattHours;
    }

    private static int seasonPercent(LocalDate day) {
        return SEASON_PERCENT.get(day.getMonthValue() - 1);
    }
}
