package kenshin.intake;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kenshin.core.Language;
import kenshin.formats.csv.ChargeFile;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.HistoryFile;
import kenshin.formats.csv.OpeningItemFile;
import kenshin.formats.csv.PaymentFile;
import kenshin.formats.csv.StoreResultFile;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.ReportWriter;
import kenshin.store.Database;
import kenshin.store.FileNames;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SideFiles;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Hands each file's rejected rows back as a CSV that can be corrected in Excel and dropped in again. */
@API(status = INTERNAL)
@Component
public record RejectedRowFiles(Database database, Home home) {
    private static final int HASH_CHARS_IN_NAME = 8;

    /** As long as anything that is added to the name, in a draft or when it is saved as a workbook. */
    private static final String ROOM_FOR_ENDINGS = "..csv.tmp";

    private record OriginalFile(int fileId, String path, InputKind kind, String sha256) {}

    /** Whether a file in the input folder has the name of that file's copy, with any extension. */
    static boolean isCopyOf(String name, String path, String sha256) {
        return stemsFor(path, sha256).stream().anyMatch(stem -> name.contains("/" + stem + "."));
    }

    /** The name to give a copy, without its extension, and then the whole name, which a copy made on Windows may have. */
    private static List<String> stemsFor(String path, String sha256) {
        String name = StringUtils.stripFilenameExtension(path).replace('/', '-');
        String hash = "-" + sha256.substring(0, HASH_CHARS_IN_NAME);
        return FileNames.fits(name + hash + ROOM_FOR_ENDINGS)
                ? List.of(name + hash)
                : List.of(FileNames.startOf(name) + hash, name + hash);
    }

    /** A file that is already there is left alone, as a clerk may be half-way through correcting it. */
    void writeMissing(Run run) {
        for (OriginalFile source : sources()) {
            List<Path> names = stemsFor(source.path(), source.sha256()).stream()
                    .map(stem -> home.reports().resolve("rejected").resolve(stem + ".csv"))
                    .toList();
            if (names.stream().noneMatch(Files::isRegularFile)
                    && SideFiles.write(run::tell, names.get(0), out -> write(source, run.language(), false, out))) {
                run.wrote(names.get(0));
            }
        }
    }

    /** The name to give the copy of each file that has open rejections, by the file's id. */
    public Map<Long, String> copyNames() {
        return sources().stream()
                .collect(Collectors.toMap(
                        source -> (long) source.fileId(),
                        source -> stemsFor(source.path(), source.sha256()).get(0) + ".csv"));
    }

    /** The rows that are open at this moment, with headings in the reader's language. */
    public void writeCopy(long fileId, Language language, OutputStream out) {
        sources().stream()
                .filter(source -> source.fileId() == fileId)
                .forEach(source -> write(source, language, language == Language.JA, out));
    }

    private List<OriginalFile> sources() {
        return database.list(
                "select * from input_file where status = 'imported' and file_id in (select file_id from rejection where closed_as is null)",
                row -> new OriginalFile(
                        row.integer("file_id"),
                        row.text("path"),
                        row.code("kind", InputKind.class),
                        row.text("sha256")));
    }

    private void write(OriginalFile source, Language language, boolean japaneseHeadings, OutputStream out) {
        String query = "select * from rejection where file_id = ? and closed_as is null order by row_id";
        Set<String> used = new HashSet<>();
        database.forEach(
                query, row -> used.addAll(Rejections.cellsOf(row.text("cells")).keySet()), source.fileId());
        List<String> columns = columnsOf(source.kind(), used);

        try (ReportWriter csv = ReportWriter.forExcel(out)) {
            List<Object> header = new ArrayList<>(
                    japaneseHeadings
                            ? columns.stream().map(ColumnNames::japanese).toList()
                            : columns);
            header.addAll(
                    japaneseHeadings
                            ? List.of("元のファイル", "元の行", "除外の理由")
                            : List.of("rejected_file", "rejected_line", "rejected_because"));
            csv.row(header);
            database.forEach(
                    query,
                    row -> {
                        List<Object> cells =
                                new ArrayList<>(ReportWriter.cellsOf(columns, Rejections.cellsOf(row.text("cells"))));
                        cells.addAll(List.of(
                                source.path(),
                                row.number("line"),
                                row.message("message").in(language)));
                        csv.row(cells);
                    },
                    source.fileId());
        }
    }

    private static List<String> columnsOf(InputKind kind, Set<String> used) {
        return switch (kind) {
            case CONTRACTS -> ContractFile.columnsFor(used);
            case PAYMENTS -> PaymentFile.COLUMNS;
            case CHARGES -> ChargeFile.COLUMNS;
            case STORE_RESULTS -> StoreResultFile.COLUMNS;
            case OPENING_ITEMS -> OpeningItemFile.COLUMNS;
            case OPENING_HISTORY -> HistoryFile.COLUMNS;
            default -> UsageFile.columnsFor(used);
        };
    }
}
