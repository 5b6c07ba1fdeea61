package kenshin.formats.csv;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.Message;
import kenshin.formats.table.Quantity;
import kenshin.formats.table.Row;

/** The cells that rates files and contracts share: areas, reading districts and percentages. */
final class Codes {
    private static final Choice<Area> AREAS = new Choice<>(Arrays.stream(Area.values())
            .collect(Collectors.toMap(
                    area -> area,
                    area -> area.code() + " " + area.japaneseName() + " " + area.japaneseName() + "エリア")));
    private static final Pattern NUMBERED_DISTRICT = Pattern.compile("0*([0-9]+)(?:\\.0)?日?");

    private Codes() {}

    static Area area(Row row) {
        return AREAS.in(row, "area");
    }

    static boolean isNationwide(Row row) {
        return !row.has("area") || row.value("area").equals("全国");
    }

    /** 07, 7 and 7日 are one district, since a spreadsheet drops the zero. */
    static String district(Row row, String column) {
        String code = Ids.code(row, column);
        Matcher number = NUMBERED_DISTRICT.matcher(code);
        return number.matches() ? number.group(1) : code;
    }

    static int percent(Row row, String column, int lowest, int highest) {
        int percent = row.number(column, Quantity.PERCENT).intValueExact();
        if (percent < lowest || percent > highest) {
            throw row.reject(Message.of("record.bad_percent", row.label(column), percent, lowest, highest));
        }
        return percent;
    }
}
