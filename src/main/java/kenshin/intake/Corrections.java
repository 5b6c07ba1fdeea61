package kenshin.intake;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kenshin.core.ExcelDamage;
import kenshin.store.Database;
import kenshin.store.Values;
import org.springframework.stereotype.Component;

/** Closes each rejected row when its correction arrives. */
@Component
record Corrections(Database database) {
    private static final String CLOSE =
            "update rejection j set closed_as = 'corrected' where closed_as is null and coalesce(disputed_through, file_id) < ? and ";

    /** Closes the earlier rejections that this file answers, whether with a good row or with another bad one. */
    void closeThoseAnsweredBy(Arrival arrival, long records) {
        closeIfItIsTheirCopy(arrival, records);
        closeByReadings(arrival);
        closeInEarlierContents(arrival);
    }

    /** The copy that was handed out answers every row, whatever became of their keys, unless some were deleted. */
    private void closeIfItIsTheirCopy(Arrival arrival, long records) {
        database
                .list(
                        """
                select f.file_id, f.path, f.sha256 from input_file f where f.file_id < ? and f.kind = ?
                and (select count(*) from rejection j where j.file_id = f.file_id and j.closed_as is null) between 1 and ?""",
                        row -> Map.entry(
                                row.integer("file_id"),
                                RejectedRowFiles.isCopyOf(arrival.file().name(), row.text("path"), row.text("sha256"))),
                        arrival.fileId(),
                        arrival.file().kind(),
                        records)
                .stream()
                .filter(Map.Entry::getValue)
                .forEach(source -> database.update(CLOSE + "file_id = ?", arrival.fileId(), source.getKey()));
    }

    private void closeByReadings(Arrival arrival) {
        int fileId = arrival.fileId();
        String sameDates = "(n.period_start = j.period_start or n.reading_date = j.reading_date)";
        InputKind kind = arrival.file().kind();
        if (kind == InputKind.READINGS || kind == InputKind.GRID_USAGE) {
            database.update(
                    CLOSE + "kind in ('readings', 'grid_usage') and exists (select 1 from reading n"
                            + " where n.supply_point = j.supply_point and n.reading_id between ? and ? and " + sameDates
                            + ")",
                    fileId,
                    arrival.firstRowId(),
                    arrival.lastRowId());
        }
    }

    /** For the other kinds of file, a page of their keys at a time. */
    void closeByKeys(Arrival arrival, List<StagedLoader.Key> keys) {
        Map<String, List<StagedLoader.Key>> bySubject =
                keys.stream().collect(Collectors.groupingBy(StagedLoader.Key::subject));
        List<Long> answered = new ArrayList<>();
        boolean references = arrival.file().kind().isPosted();
        database.forEach(
                // A reference's key has no leading zeros, and its rejection may.
                "select row_id, subject, period_start from rejection where (subject between ? and ?"
                        + (references ? " or subject like '0%'" : "")
                        + ") and closed_as is null and coalesce(disputed_through, file_id) < ? and kind = ?",
                row -> {
                    LocalDate start = row.dateOrNull("period_start");
                    String subject = references ? ExcelDamage.withoutZeros(row.text("subject")) : row.text("subject");
                    if (bySubject.getOrDefault(subject, List.of()).stream()
                            .anyMatch(key -> start == null || key.date() == null || start.equals(key.date()))) {
                        answered.add(row.number("row_id"));
                    }
                },
                keys.get(0).subject(),
                keys.get(keys.size() - 1).subject(),
                arrival.fileId(),
                arrival.file().kind());
        database.updateEach("update rejection set closed_as = 'corrected' where row_id = ?", answered, Values::of);
    }

    /**
     * A file that was mended in place also answers its rows without a readable key. One that has no reading of such a
     * row's date is no mended file, but another day's under the same name. Of a payment or a charge that cannot be told, so it stays open.
     */
    private void closeInEarlierContents(Arrival arrival) {
        String mended = """
                file_id in (select file_id from input_file where path = ?) and (
                    exists (select 1 from rejection n where n.subject = j.subject and n.file_id = ? and n.cells = j.cells)
                    or kind = 'opening_history' and (subject is null or exists (select 1 from usage_history h
                        where h.supply_point = j.supply_point and h.reading_date = j.reading_date))
                    or kind not in ('payments', 'charges', 'opening_items', 'store_results')
                        and (subject is null or (kind = 'readings' and period_start is null and reading_date is null))
                    and (reading_date is null
                        or reading_date in (select distinct n.reading_date from reading n where n.reading_id between ? and ?)))""";
        database.update(
                CLOSE + mended,
                arrival.fileId(),
                arrival.file().name(),
                arrival.fileId(),
                arrival.firstRowId(),
                arrival.lastRowId());
    }
}
