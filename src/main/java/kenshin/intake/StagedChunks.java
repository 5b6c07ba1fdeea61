package kenshin.intake;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kenshin.store.Database;
import kenshin.store.Table;
import kenshin.store.Values;

/** Keeps a file's rows between its load and its admission. No statement has more than one chunk in hand. */
final class StagedChunks {
    private static final Table TABLE = new Table("staged_chunk", "first_row_id, packed_rows");

    /** H2 holds dozens of values on a page, and writes a page in one piece. */
    private static final int ROWS_PER_CHUNK = 50;

    private final Database database;

    StagedChunks(Database database) {
        this.database = database;
    }

    void add(List<StagedRow> rows) {
        database.insert(
                TABLE,
                IntStream.iterate(0, first -> first < rows.size(), first -> first + ROWS_PER_CHUNK)
                        .mapToObj(first -> rows.subList(first, Math.min(rows.size(), first + ROWS_PER_CHUNK)))
                        .toList(),
                chunk -> Values.of(chunk.get(0).id(), StagedRow.pack(chunk)));
    }

    void forEachRow(int fileId, Consumer<StagedRow> action) {
        forEachChunk(
                fileId,
                id -> database.forEach(
                        "select packed_rows from staged_chunk where first_row_id = ?",
                        chunk -> StagedRow.unpack(chunk.bytes("packed_rows"), action),
                        id));
    }

    void drop(int fileId) {
        forEachChunk(fileId, id -> database.update("delete from staged_chunk where first_row_id = ?", id));
    }

    private void forEachChunk(int fileId, Consumer<Long> action) {
        database.forEach(
                "select first_row_id from staged_chunk where first_row_id >= ? and first_row_id < ?",
                chunk -> action.accept(chunk.number("first_row_id")),
                RowIds.of(fileId, 0),
                RowIds.of(fileId + 1, 0));
    }
}
