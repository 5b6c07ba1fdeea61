package kenshin.intake;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kenshin.store.Database;
import kenshin.store.Groups;
import kenshin.store.Table;
import kenshin.store.Values;

/** Keeps a file's rows between its load and its admission.  */
record StagedChunks(Database database) {
    private static final Table TABLE = new Table("staged_chunk", "first_row_id, packed_rows");

    /** H2 holds dozens of values on a page, and writes a page in one piece. */
    private static final int ROWS_PER_CHUNK = 50;

    /** H2 keeps all that one statement deletes in memory. */
    private static final int CHUNKS_PER_STATEMENT = 40;

    void add(List<StagedRow> rows) {
        database.insert(
                TABLE,
                IntStream.iterate(0, first -> first < rows.size(), first -> first + ROWS_PER_CHUNK)
                        .mapToObj(first -> rows.subList(first, Math.min(rows.size(), first + ROWS_PER_CHUNK)))
                        .toList(),
                chunk -> Values.of(chunk.get(0).id(), StagedRow.pack(chunk)));
    }

    void forEachRow(int fileId, Consumer<StagedRow> action) {
        inRuns(
                fileId,
                (first, last) -> database.forEach(
                        "select packed_rows from staged_chunk where first_row_id between ? and ?",
                        chunk -> StagedRow.unpack(chunk.bytes("packed_rows"), action),
                        first,
                        last));
    }

    void drop(int fileId) {
        inRuns(
                fileId,
                (first, last) ->
                        database.update("delete from staged_chunk where first_row_id between ? and ?", first, last));
    }

    private void inRuns(int fileId, BiConsumer<Long, Long> firstAndLastId) {
        Groups<Long> runs = new Groups<>(
                id -> id, CHUNKS_PER_STATEMENT, ids -> firstAndLastId.accept(ids.get(0), ids.get(ids.size() - 1)));
        database.forEach(
                "select first_row_id from staged_chunk where first_row_id >= ? and first_row_id < ? order by first_row_id",
                chunk -> runs.add(chunk.number("first_row_id")),
                RowIds.of(fileId, 0),
                RowIds.of(fileId + 1, 0));
        runs.finish();
    }
}
