package kenshin.console.downloads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.YearMonth;
import java.util.Optional;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.ScratchFolder;
import kenshin.console.view.Attachment;
import kenshin.console.view.ValueFormat;
import kenshin.core.Coded;
import kenshin.desk.export.Export;
import kenshin.desk.export.ExportRows;
import kenshin.formats.table.ReportWriter;
import kenshin.nightly.Caller;
import kenshin.store.SafeFiles;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The command line's exports, for Excel. */
@Controller
record ExportDownloads(DatabaseAccess data, Console.Settings settings, ScratchFolder scratch) {
    static final MediaType CSV = new MediaType("text", "csv");

    /** The rows go to a file first, so that a slow browser never holds the database, and a failure never looks like a short table. */
    @GetMapping("/downloads/table")
    ResponseEntity<Resource> table(@RequestParam String what, @RequestParam Optional<YearMonth> month, Caller caller)
            throws IOException {
        Export export = Coded.find(Export.class, what).orElseThrow(NotFoundException::new);
        Optional<YearMonth> only = month.filter(any -> export.takesAMonth());
        if (export == Export.SLIPS && only.isEmpty()) {
            throw new NotFoundException();
        }
        Path file = Files.createTempFile(scratch.folder("downloads"), "export", ".csv");
        try {
            try (ReportWriter csv = ReportWriter.forExcel(Files.newOutputStream(file))) {
                write(export, only.orElse(null), caller, csv);
            }
            return Attachment.of(
                            export + "-"
                                    + only.map(YearMonth::toString)
                                            .orElse(caller.today().toString()) + ".csv",
                            CSV)
                    .contentLength(Files.size(file))
                    .body(new InputStreamResource(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE)));
        } catch (IOException | RuntimeException e) {
            SafeFiles.delete(file);
            throw e;
        }
    }

    private void write(Export export, @Nullable YearMonth month, Caller caller, ReportWriter csv) {
        ValueFormat words = new ValueFormat(caller.language(), settings.clock().getZone());
        csv.row(export.columns().stream()
                .map(column ->
                        words.knows("download.column." + column) ? words.text("download.column." + column) : column)
                .toList());
        data.read(workspace -> {
            new ExportRows(workspace, caller.today(), caller.language(), words.zone())
                    .write(export, month, null, (cells, nested) -> {
                        data.giveWayIfWanted();
                        csv.row(cells);
                    });
            return export;
        });
    }
}
