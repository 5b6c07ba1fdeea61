package kenshin.formats.csv;

import java.util.List;
import java.util.Map;
import kenshin.core.Message;
import kenshin.formats.table.Row;
import kenshin.rating.Particulars;

/** A contract row's options, power factor and reading district. */
final class ParticularsCells {
    static final List<String> COLUMNS = List.of("options", "power_factor", "reading_district");

    private ParticularsCells() {}

    static Particulars read(Row row) {
        String options = row.value("options");
        return new Particulars(
                Particulars.parseOptions(options.equals("なし") ? "" : options)
                        .orElseThrow(() -> row.reject(Message.of("record.bad_options", row.label("options")))),
                row.has("power_factor")
                        ? Codes.percent(row, "power_factor", Particulars.LOWEST_POWER_FACTOR, 100)
                        : null,
                row.has("reading_district") ? Codes.district(row, "reading_district") : "");
    }

    static Map<String, String> of(Particulars particulars) {
        return particulars.equals(Particulars.NONE)
                ? Map.of()
                : RecordCells.of(
                        COLUMNS, particulars.optionsText(), particulars.powerFactor(), particulars.readingDistrict());
    }
}
