package kenshin.intake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kenshin.core.BadFileException;
import kenshin.core.BadRowException;
import kenshin.core.Language;
import kenshin.core.Message;
import kenshin.core.RefusedException;
import kenshin.formats.table.ColumnNames;
import kenshin.formats.table.ReportWriter;
import kenshin.formats.yaml.Settings;
import kenshin.store.Run;
import kenshin.store.SafeFiles;
import org.apache.commons.io.function.Uncheck;

/** Typed rows as a file that lasts while it is read. Its headings are the form's labels, so that a fault names the field. */
final class TypedTable {
    private TypedTable() {}

    static <T> T read(
            Run run, int fileId, InputKind kind, List<Map<String, String>> rows, Function<Arrival, T> reader) {
        Map<String, String> headings = new LinkedHashMap<>();
        rows.forEach(row -> row.keySet().forEach(column -> headings.put(column, labelOf(column, run.language()))));
        // Only its owner can read a temporary file, and this one may hold an account number.
        Path path = Uncheck.get(() -> Files.createTempFile("kenshin-entry-", ".csv"));
        try {
            try (ReportWriter csv = ReportWriter.forExcel(Uncheck.get(() -> Files.newOutputStream(path)))) {
                csv.row(List.copyOf(headings.values()));
                rows.forEach(row -> csv.row(headings.keySet().stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList()));
            }
            Map<String, List<String>> own = new HashMap<>();
            headings.forEach((column, heading) -> own.put(column, List.of(heading)));
            InputFile file = new InputFile(HandEntries.FOLDER + kind.code() + "-" + fileId, path, kind);
            InputFolder folder =
                    new InputFolder(path, Settings.DEFAULT, ColumnNames.with(own), List.of(file), List.of());
            return reader.apply(new Arrival(fileId, file, folder, run, false));
        } catch (BadRowException e) {
            throw new RefusedException(e.fault().message());
        } catch (BadFileException e) {
            throw new RefusedException(e.faults().get(0).message());
        } finally {
            SafeFiles.delete(path);
        }
    }

    private static String labelOf(String column, Language language) {
        String key = "edit.column." + column;
        return language.bundle("edit").containsKey(key) ? Message.of(key).in(language) : column;
    }
}
