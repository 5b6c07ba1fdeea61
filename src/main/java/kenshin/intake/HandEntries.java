package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kenshin.core.Fault;
import kenshin.core.RecordReader;
import kenshin.core.RefusedException;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.ContractRow;
import kenshin.rating.Reading;
import kenshin.store.Database;
import kenshin.store.Run;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/**
 * Takes rows that a clerk has typed in the way that a file's go: through the same reader and the same loader, as an input
 * of their own. Where a file's row would be rejected, the entry is refused. A row is its cells, by column.
 */
@API(status = INTERNAL)
@Component
public final class HandEntries {
    /** Starts the name under which an entry is registered. No input folder has it. */
    static final String FOLDER = "console/";

    private final Database database;
    private final InputFiles register;
    private final Loaders loaders;
    private final AdmitJob admission;

    HandEntries(Database database, InputFiles register, Loaders loaders, AdmitJob admission) {
        this.database = database;
        this.register = register;
        this.loaders = loaders;
        this.admission = admission;
    }

    public static ContractRow contractIn(Run run, Map<String, String> cells) {
        return TypedTable.read(
                run,
                0,
                InputKind.CONTRACTS,
                List.of(cells),
                arrival -> rowsOf(
                                arrival,
                                ContractFile.open(
                                        arrival.path(), arrival.folder().columns()))
                        .get(0)
                        .value());
    }

    public static Reading readingIn(Run run, Map<String, String> cells) {
        return TypedTable.read(
                run,
                0,
                InputKind.READINGS,
                List.of(cells),
                arrival -> rowsOf(arrival, ReadingLoader.usageIn(arrival.file(), arrival.folder()))
                        .get(0)
                        .value()
                        .reading());
    }

    /** Makes the loader's checks on contracts, payments or charges, and gives the rows that are no repeats. It writes nothing. */
    public <T> List<T> check(Run run, InputKind kind, List<Map<String, String>> rows, Class<T> type) {
        return TypedTable.read(
                run,
                0,
                kind,
                rows,
                arrival -> check((StagedLoader<?>) loaders.of(arrival), arrival).stream()
                        .map(type::cast)
                        .toList());
    }

    /** Files count in the order of their ids, so an entry must not pass one that a killed run left half loaded. */
    public void requireNoImportUnderWay() {
        if (database.number("select count(*) from input_file where status = ?", FileStatus.LOADING) > 0) {
            throw new RefusedException("edit.import_unfinished");
        }
    }

    /**
     * Call in a transaction, under the run lock.
     *
     * @param lastRunId the latest run, by which the reconciliation knows which bank files were written before the entry
     */
    public void store(Run run, long lastRunId, InputKind kind, List<Map<String, String>> rows) {
        int fileId = register.nextId();
        TypedTable.read(run, fileId, kind, rows, arrival -> {
            register.register(new InputFile(arrival.file().name(), Path.of(""), kind), "", run);
            Loader loader = loaders.of(arrival);
            if (loader instanceof RowLoader<?> byRow) {
                load(byRow, arrival);
            }
            admission.admit(loader, arrival, Fingerprints.stampOf(arrival.path()));
            return database.update("update input_file set run_id = ? where file_id = ?", lastRunId, fileId);
        });
    }

    private static <T> List<T> check(StagedLoader<T> loader, Arrival arrival) {
        return loader.rehearse(arrival, rowsOf(arrival, loader.open(arrival))).stream()
                .map(InputRow::value)
                .toList();
    }

    private <T> void load(RowLoader<T> loader, Arrival arrival) {
        List<InputRow<T>> rows = rowsOf(arrival, loader.open(arrival));
        loader.store(rows);
        register.setRecords(arrival.fileId(), rows.size());
    }

    private static <T> List<InputRow<T>> rowsOf(Arrival arrival, RecordReader<T> reader) {
        List<InputRow<T>> rows = new ArrayList<>();
        try (reader) {
            for (T value = reader.next(); value != null; value = reader.next()) {
                rows.add(new InputRow<>(RowIds.of(arrival.fileId(), rows.size() + 1), Fault.WHOLE_FILE, value));
            }
        }
        if (rows.isEmpty()) {
            throw new RefusedException("edit.nothing_typed");
        }
        return rows;
    }
}
