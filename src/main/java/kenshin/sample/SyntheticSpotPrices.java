package kenshin.sample;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.HalfHours;

/** Invented prices in the layout of JEPX's spot summary. They depend on no seed, so that any two files agree. */
final class SyntheticSpotPrices {
    private static final Dice DICE = new Dice(0).of("spot");
    private static final List<Area> AREAS =
            Arrays.stream(Area.values()).filter(area -> area != Area.OKINAWA).toList();
    /** Cheap under the midday sun, dear in the evening. */
    private static final List<Integer> HOUR_SEN = List.of(
            1000, 970, 950, 950, 980, 1030, 1080, 1000, 850, 700, 600, 500, 400, 550, 750, 950, 1250, 1550, 1700, 1550,
            1400, 1300, 1200, 1080);

    private static final String HEADER = "受渡日,時刻コード,売り入札量(kWh),買い入札量(kWh),約定総量(kWh),システムプライス(円/kWh),"
            + AREAS.stream()
                    .map(area -> "エリアプライス" + area.japaneseName() + "(円/kWh),")
                    .collect(Collectors.joining())
            + "売りブロック入札総量(kWh),売りブロック約定総量(kWh),買いブロック入札総量(kWh),買いブロック約定総量(kWh)\n";

    private SyntheticSpotPrices() {}

    /** One file for each fiscal year that the months touch, from its 1 April. */
    static void write(Path rates, YearMonth first, YearMonth last) throws IOException {
        for (int year = first.minusMonths(3).getYear();
                year <= last.minusMonths(3).getYear();
                year++) {
            LocalDate start = LocalDate.of(year, Month.APRIL, 1);
            Path file = rates.resolve("spot_synthetic_" + year + ".csv");
            try (Writer out = Files.newBufferedWriter(file, Charset.forName("windows-31j"))) {
                out.write(HEADER);
                for (LocalDate day = start;
                        day.isBefore(start.plusYears(1)) && !day.isAfter(last.atEndOfMonth());
                        day = day.plusDays(1)) {
                    writeDay(out, day);
                }
            }
        }
    }

    private static void writeDay(Writer out, LocalDate day) throws IOException {
        Dice today = DICE.of(day.toEpochDay());
        for (int slot = 1; slot <= HalfHours.PER_DAY; slot++) {
            int systemSen = HOUR_SEN.get((slot - 1) / 2) * today.between(80, 130) / 100;
            out.write(day.toString().replace('-', '/') + "," + slot + ",0,0,0," + BigDecimal.valueOf(systemSen, 2));
            for (Area area : AREAS) {
                int areaSen = systemSen + today.of(slot).of(area.prefix()).between(-150, 150);
                out.write("," + BigDecimal.valueOf(areaSen, 2));
            }
            out.write(",0,0,0,0\n");
        }
    }
}
