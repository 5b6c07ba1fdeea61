package kenshin.scenario;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kenshin.core.HalfHours;
import kenshin.core.SupplyPoint;
import kenshin.sample.UsageMessageWriter;

/** Half-hour usage and prices for June's period, the 31 days from 10 May 2024. */
public final class HalfHourFiles {
    static final LocalDate FIRST_DAY = LocalDate.of(2024, 5, 10);
    static final int DAYS = 31;
    public static final String COLUMNS = IntStream.rangeClosed(1, 48)
            .mapToObj("%02d"::formatted)
            .collect(Collectors.joining(",", "supply_point,date,", ""));

    private HalfHourFiles() {}

    /** A row for each day, with the same usage in every half hour. */
    static String[] days(String point, LocalDate first, int days, String kwh) {
        return first.datesUntil(first.plusDays(days))
                .map(day -> point + "," + day + ("," + kwh).repeat(48))
                .toArray(String[]::new);
    }

    /** The grid operator's message, with one usage for each half hour from 8:00 to 20:00 and another for the rest. */
    static byte[] xml(int dayWattHours, int nightWattHours, int... points) {
        int[] wattHours = IntStream.range(0, DAYS * 48)
                .map(index -> index % 48 >= 16 && index % 48 < 40 ? dayWattHours : nightWattHours)
                .toArray();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        UsageMessageWriter xml = new UsageMessageWriter(bytes, null);
        for (int point : points) {
            xml.write(new SupplyPoint(Coop.point(point)), HalfHours.of(FIRST_DAY, wattHours));
        }
        xml.finish();
        return bytes.toByteArray();
    }

    static String xmlName(int revision, int part) {
        return "readings/" + UsageMessageWriter.standardName(FIRST_DAY.plusDays(DAYS), revision, part) + ".xml";
    }

    /** A download that covers the period's first days, at one price in every area. */
    public static byte[] spot(int days, String price) {
        StringBuilder text = new StringBuilder("受渡日,時刻コード");
        Stream.of("北海道 東北 東京 中部 北陸 関西 中国 四国 九州".split(" "))
                .forEach(area -> text.append(",エリアプライス").append(area).append("(円/kWh)"));
        FIRST_DAY
                .datesUntil(FIRST_DAY.plusDays(days))
                .forEach(day -> IntStream.rangeClosed(1, 48)
                        .forEach(slot -> text.append("\r\n" + day + "," + slot + ("," + price).repeat(9))));
        return text.toString().getBytes(Charset.forName("windows-31j"));
    }
}
