package kenshin.formats.csv;

import java.util.Arrays;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;
import kenshin.tariff.ReadingSchedule;

/** The cells that rates files and contracts share: areas, reading districts and percentages. */
final class Codes {
    private static final Choice<Area> AREAS = new Choice<>(Arrays.stream(Area.values())
            .collect(Collectors.toMap(
                    area -> area,
                    area -> area.code() + " " + area.japaneseName() + " " + area.japaneseName() + "エリア")));

    private Codes() {}

    static Area area(Row row) {
        return AREAS.in(row, "area");
    }

    static boolean isNationwide(Row row) {
        return !row.has("area") || row.value("area").equals("全国");
    }

    static String district(Row row, String column) {
        return ReadingSchedule.district(Ids.code(row, column));
    }

    static int percent(Row row, String column, int lowest, int highest) {
        int percent = row.number(column, Quantity.PERCENT).intValueExact();
        if (percent < lowest || percent > highest) {
            throw row.reject(Message.of("record.bad_percent", row.label(column), percent, lowest, highest));
        }
        return percent;
    }
}
