package kenshin.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kenshin.core.Language;
import kenshin.formats.csv.ChargeFile;
import kenshin.formats.csv.ContractFile;
import kenshin.formats.csv.PaymentFile;
import kenshin.formats.csv.UsageFile;
import kenshin.formats.table.ReportWriter;
import kenshin.store.Database;
import kenshin.store.Home;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Hands each file's rejected rows back as a CSV that can be corrected in Excel and dropped in again. */
@Component
final class RejectedRowFiles {
    private static final int HASH_CHARS_IN_NAME = 8;

    private final Database database;
    private final Home home;

    private record Source(int fileId, String path, InputKind kind, String sha256) {}

    RejectedRowFiles(Database database, Home home) {
        this.database = database;
        this.home = home;
    }

    /** The name of a file's copy, without its extension. */
    static String stemFor(String path, String sha256) {
        return StringUtils.stripFilenameExtension(path).replace('/', '-') + "-"
                + sha256.substring(0, HASH_CHARS_IN_NAME);
    }

    /** A file that is already there is left alone, as a clerk may be half-way through correcting it. */
    void writeMissing(Run run) {
        List<Source> sources = database.list(
                "select * from input_file where status = 'imported' and file_id in (select file_id from rejection where closed_as is null)",
                row -> new Source(
                        row.integer("file_id"),
                        row.text("path"),
                        row.code("kind", InputKind.class),
                        row.text("sha256")));
        for (Source source : sources) {
            Path file = home.reports().resolve("rejected").resolve(stemFor(source.path(), source.sha256()) + ".csv");
            if (!Files.exists(file)) {
                write(source, file, run.language());
                run.wrote(file);
            }
        }
    }

    private void write(Source source, Path file, Language language) {
        String query = "select * from rejection where file_id = ? and closed_as is null order by row_id";
        Set<String> used = new HashSet<>();
        database.forEach(
                query, row -> used.addAll(Rejections.cellsOf(row.text("cells")).keySet()), source.fileId());
        List<String> columns = columnsOf(source.kind(), used);
        SafeFiles.write(file, out -> {
            try (ReportWriter csv = ReportWriter.forExcel(out)) {
                List<Object> header = new ArrayList<>(columns);
                header.addAll(List.of("rejected_file", "rejected_line", "rejected_because"));
                csv.row(header);
                database.forEach(
                        query,
                        row -> {
                            List<Object> cells = new ArrayList<>(
                                    ReportWriter.cellsOf(columns, Rejections.cellsOf(row.text("cells"))));
                            cells.addAll(List.of(
                                    source.path(),
                                    row.number("line"),
                                    row.message("message").in(language)));
                            csv.row(cells);
                        },
                        source.fileId());
            }
        });
    }

    private static List<String> columnsOf(InputKind kind, Set<String> used) {
        return switch (kind) {
            case CONTRACTS -> ContractFile.COLUMNS;
            case PAYMENTS -> PaymentFile.COLUMNS;
            case CHARGES -> ChargeFile.COLUMNS;
            default -> UsageFile.columnsFor(used);
        };
    }
}
