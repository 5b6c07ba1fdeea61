package kenshin.intake;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import kenshin.core.Fault;
import kenshin.store.Database;
import org.springframework.stereotype.Component;

/** The rows that were rejected because new files disagreed on them. */
@Component
record DisputedRows(Database database) {
    long countIn(int fileId) {
        return database.number(
                "select count(*) from rejection where file_id = ? and reason = ?",
                fileId,
                RejectionReason.FILES_DISAGREE);
    }

    Set<String> openPaths() {
        return Set.copyOf(database.list(
                "select distinct f.path from rejection j join input_file f on f.file_id = j.file_id where j.reason = ? and j.closed_as is null",
                row -> row.text("path"),
                RejectionReason.FILES_DISAGREE));
    }

    Set<Long> idsAmong(List<Long> rowIds) {
        return Set.copyOf(database.list(
                "select row_id from rejection where row_id = any(cast(? as bigint array))",
                row -> row.number("row_id"),
                rowIds));
    }

    /** The files that disagreed are about to be admitted, and none of them answers the rows that were just rejected. */
    void keepOpenThrough(int lastFileId) {
        database.update(
                "update rejection set disputed_through = ? where reason = ? and disputed_through is null",
                lastFileId,
                RejectionReason.FILES_DISAGREE);
    }

    /** The open rejections for disagreeing with another file, in earlier contents of these files, each with its path. */
    void forEachOpen(List<Arrival> files, BiConsumer<String, Rejection> action) {
        database.forEach(
                """
                select f.path, j.row_id, j.line, j.message, j.cells from input_file f join rejection j on j.file_id = f.file_id
                where f.path = any(?) and f.status = 'imported' and j.reason = ? and j.closed_as is null""",
                row -> action.accept(
                        row.text("path"),
                        new Rejection(
                                row.number("row_id"),
                                RejectionReason.FILES_DISAGREE,
                                new Fault(row.number("line"), row.message("message")),
                                Rejections.cellsOf(row.text("cells")))),
                files.stream().map(file -> file.file().name()).toList(),
                RejectionReason.FILES_DISAGREE);
    }
}
