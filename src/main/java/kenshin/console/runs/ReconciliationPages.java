package kenshin.console.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import kenshin.console.BackgroundTasks;
import kenshin.console.DatabaseAccess;
import kenshin.core.RefusedException;
import kenshin.nightly.Caller;
import kenshin.nightly.Task;
import kenshin.reconciliation.Reconciliation;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** Each month's verdict, and its report. */
@Controller
record ReconciliationPages(DatabaseAccess data, BackgroundTasks background) {
    /** A report is one file with its styles inside. The sandbox keeps it apart from the console's own pages. */
    private static final String REPORT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";

    @GetMapping("/reconciliation")
    String list(Model model) {
        model.addAttribute(
                "verdicts",
                data.read(workspace -> workspace.get(Reconciliation.class).verdicts()));
        return "reconciliation";
    }

    @GetMapping("/reconciliation/{month}")
    ResponseEntity<Resource> report(@PathVariable YearMonth month) {
        Path report = data.read(workspace -> workspace.get(Reconciliation.class).reportOf(month));
        if (!Files.exists(report)) {
            throw new RefusedException("console.reconciliation.no_report");
        }
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", REPORT_POLICY)
                .body(new FileSystemResource(report));
    }

    @PostMapping("/reconciliation/{month}")
    String reconcile(@PathVariable YearMonth month, Caller caller) {
        return background.perform(caller, Task.reconcile(month)).redirectToItsPage();
    }
}
