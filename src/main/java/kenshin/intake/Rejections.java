package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kenshin.core.Fault;
import kenshin.store.Database;
import kenshin.store.Notice;
import kenshin.store.Run;
import kenshin.store.StaleOutputs;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The register of rejected rows. */
@Component
public final class Rejections {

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
        database.insert(Rejection.TABLE, rejections, rejection -> rejection.columns(arrival));
    }

    @API(status = INTERNAL)
    public Optional<String> placeOfOpen(long rowId) {
        return database.find(
                "select f.path, j.line from rejection j join input_file f on f.file_id = j.file_id where j.row_id = ? and j.closed_as is null",
                row -> row.text("path") + ":" + row.number("line"),
                rowId);
    }

    @API(status = INTERNAL)
    public boolean wasDiscarded(long rowId) {
        return database.number("select count(*) from rejection where row_id = ? and closed_as = 'discarded'", rowId)
                > 0;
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
}
