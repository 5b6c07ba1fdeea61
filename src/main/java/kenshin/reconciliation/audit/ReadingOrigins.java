package kenshin.reconciliation.audit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kenshin.intake.RowIds;
import kenshin.store.Database;
import kenshin.tariff.Tariffs;
import org.jspecify.annotations.Nullable;

/** The files that readings came from, and the retailers that contracts belong to. */
final class ReadingOrigins {
    private final Database database;
    private final Map<Integer, ImportedFile> imported = new HashMap<>();
    private final Map<String, String> retailersByPlan = new HashMap<>();

    private record ImportedFile(String path, long records) {}

    ReadingOrigins(Database database, Tariffs tariffs) {
        this.database = database;
        database.forEach(
                "select file_id, path, records from input_file where status = 'imported' and kind in ('readings', 'grid_usage', 'estimate')",
                row -> imported.put(row.integer("file_id"), new ImportedFile(row.text("path"), row.number("records"))));
        tariffs.retailers()
                .forEach(retailer -> retailer.plans().forEach(plan -> retailersByPlan.put(plan.id(), retailer.id())));
    }

    /** False for a row of a file that a killed run left half loaded. */
    boolean isImported(long rowId) {
        return imported.containsKey(RowIds.fileOf(rowId));
    }

    String placeOf(long rowId, long line) {
        ImportedFile source = imported.get(RowIds.fileOf(rowId));
        return (source == null ? RowIds.show(rowId) : source.path()) + (line == 0 ? "" : ":" + line);
    }

    RecordRef subjectOf(String supplyPoint, @Nullable SupplyTerm term) {
        return term == null
                ? new RecordRef(supplyPoint, MonthFigures.NO_RETAILER, "")
                : new RecordRef(
                        supplyPoint,
                        retailersByPlan.getOrDefault(term.plan(), MonthFigures.NO_RETAILER),
                        term.contractId());
    }

    Set<Integer> fileIds() {
        return imported.keySet();
    }

    /** Every row that was read from a file is a stored reading or a rejection. Some of its readings were already seen. */
    void checkRows(int fileId, long seen, Findings findings) {
        ImportedFile source = Objects.requireNonNull(imported.get(fileId));
        long rejected = database.number("select count(*) from rejection where file_id = ?", fileId);
        if (seen + rejected != source.records()) {
            long stored = database.number(
                    "select count(*) from reading where reading_id >= ? and reading_id < ?",
                    RowIds.of(fileId, 0),
                    RowIds.of(fileId + 1, 0));
            if (stored + rejected != source.records()) {
                findings.add(
                        FindingKind.ROWS_LOST,
                        new RecordRef(source.path(), "", ""),
                        source.records(),
                        stored,
                        rejected);
            }
        }
    }
}
