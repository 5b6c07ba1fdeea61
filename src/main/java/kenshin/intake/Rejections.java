package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kenshin.core.ExcelDamage;
import kenshin.core.Fault;
import kenshin.core.Message;
import kenshin.core.SupplyPoint;
import kenshin.formats.table.Dates;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import kenshin.store.Table;
import kenshin.store.Values;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Stores rejected rows with as much of their key as can be read, and closes each when its correction arrives. */
@Component
public final class Rejections {
    private static final Table TABLE = new Table(
            "rejection",
            "row_id, file_id, kind, line, reason, message, cells, subject, supply_point, period_start, reading_date, filed_month");
    private static final String CLOSE =
            "update rejection j set closed_as = 'corrected' where closed_as is null and coalesce(disputed_through, file_id) < ? and ";
    private static final int MAX_SUBJECT_CHARS = 64;

    private final Database database;
    private final StaleOutputs stale;

    Rejections(Database database, StaleOutputs stale) {
        this.database = database;
        this.stale = stale;
    }

    static Map<String, String> cellsOf(String json) {
        return JsonMapper.shared().readValue(json, new TypeReference<Map<String, String>>() {});
    }

    void add(Arrival arrival, List<Rejection> rejections) {
        database.insert(TABLE, rejections, rejection -> columns(arrival, rejection));
    }

    @API(status = INTERNAL)
    public Optional<String> placeOfOpen(long rowId) {
        return database.find(
                "select f.path, j.line from rejection j join input_file f on f.file_id = j.file_id where j.row_id = ? and j.closed_as is null",
                row -> row.text("path") + ":" + row.number("line"),
                rowId);
    }

    /** Closes an open rejection for good, and gives its file and line; empty if there is none with that id. */
    public Optional<String> discard(long rowId) {
        Optional<String> place = placeOfOpen(rowId);
        outdatingReports(() -> database.update(
                "update rejection set closed_as = 'discarded' where row_id = ? and closed_as is null", rowId));
        return place;
    }

    /** Has the report of each month written again whose open rejections are not the same after the change. */
    void outdatingReports(Runnable change) {
        Supplier<List<List<String>>> open = () ->
                database.list("""
                select j.filed_month, count(*) as open_rows, max(j.row_id) as latest from rejection j join input_file f on f.file_id = j.file_id
                where j.closed_as is null and f.status = 'imported' and j.kind in ('readings', 'grid_usage') group by j.filed_month""", row -> List.of(row.text("filed_month"), row.text("open_rows"), row.text("latest")));
        List<List<String>> before = open.get();
        change.run();
        List<List<String>> after = open.get();
        stale.mark(
                StaleOutputs.Kind.RECONCILIATION,
                Stream.concat(before.stream(), after.stream())
                        .filter(month -> !before.contains(month) || !after.contains(month))
                        .map(month -> month.get(0))
                        .toList());
    }

    long countIn(int fileId) {
        return database.number("select count(*) from rejection where file_id = ?", fileId);
    }

    /** Read back from the database, so that a run that was resumed reports what its first attempt rejected too. */
    void report(Run run) {
        database.forEach(
                """
                select f.path, j.line, j.message from input_file f join rejection j on j.file_id = f.file_id
                where f.run_id = ? and f.status = 'imported' and j.closed_as is null order by j.row_id""",
                row -> run.tell(Notice.in(
                        row.text("path"), Notice.Level.HELD, new Fault(row.number("line"), row.message("message")))),
                run.id());
    }

    void forEachIn(int fileId, long limit, Consumer<Fault> action) {
        database.forEach(
                "select line, message from rejection where file_id = ? order by row_id limit ?",
                row -> action.accept(new Fault(row.number("line"), row.message("message"))),
                fileId,
                limit);
    }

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
                    or kind not in ('payments', 'charges')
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

    private static Values columns(Arrival arrival, Rejection rejection) {
        Map<String, String> cells = rejection.cells();
        Optional<String> supplyPoint = cell(cells, "supply_point")
                .map(text -> text.replaceAll("[-\\s]", ""))
                .filter(SupplyPoint::isWellFormed);
        Optional<String> subject = switch (arrival.file().kind()) {
            case CONTRACTS -> cell(cells, "contract_id");
            case PAYMENTS, CHARGES -> cell(cells, "reference");
            default -> supplyPoint;
        };
        Optional<LocalDate> start = Stream.of("period_start", "start_date", "date")
                .flatMap(column -> cell(cells, column).flatMap(Dates::parseDate).stream())
                .findFirst();
        Optional<LocalDate> readingDate = cell(cells, "reading_date").flatMap(Dates::parseDate);
        YearMonth month = cell(cells, "billing_month")
                .flatMap(Dates::parseMonth)
                .or(() -> readingDate.map(YearMonth::from))
                .or(() -> start.map(day -> YearMonth.from(day).plusMonths(1)))
                .orElse(YearMonth.from(arrival.run().today()));
        return Values.of(
                rejection.rowId(),
                arrival.fileId(),
                arrival.file().kind(),
                rejection.fault().line(),
                rejection.reason(),
                rejection.fault().message(),
                JsonMapper.shared().writeValueAsString(new TreeMap<>(cells)),
                subject.orElse(null),
                supplyPoint.orElse(null),
                start.orElse(null),
                readingDate.orElse(null),
                month);
    }

    private static Optional<String> cell(Map<String, String> cells, String column) {
        String text = Normalizer.normalize(cells.getOrDefault(column, ""), Normalizer.Form.NFKC);
        return Optional.of(
                        Message.withoutControls(text).replaceAll("[=\"']", "").strip())
                .filter(plain -> !plain.isEmpty() && plain.length() <= MAX_SUBJECT_CHARS);
    }
}
