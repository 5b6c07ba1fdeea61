package kenshin.console.edits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import kenshin.console.DatabaseAccess;
import kenshin.console.view.Attachment;
import kenshin.console.view.ListPage;
import kenshin.formats.table.ReportWriter;
import kenshin.intake.UnsentEdits;
import kenshin.nightly.Caller;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** What has been entered in the console and is not yet in the files, for whoever keeps them. */
@Controller
record UnsentEditPages(DatabaseAccess data) {
    @GetMapping("/edits")
    String list(@RequestParam(defaultValue = "") String after, Caller caller, Model model) {
        return data.read(workspace -> {
            UnsentEdits edits = workspace.get(UnsentEdits.class);
            model.addAttribute("page", contractsAfter(after, edits, caller));
            model.addAttribute("rates", after.isEmpty() ? edits.ofRates(caller.language()) : List.of());
            model.addAttribute("section", "members");
            return "edits";
        });
    }

    @GetMapping("/edits/csv")
    ResponseEntity<byte[]> download(Caller caller) {
        return data.read(workspace -> {
            UnsentEdits edits = workspace.get(UnsentEdits.class);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ReportWriter csv = ReportWriter.forExcel(bytes)) {
                csv.row("contract_id", "name", "field", "from", "in_files", "in_console");
                String after = "";
                while (after != null) {
                    ListPage<List<UnsentEdits.Line>> page = contractsAfter(after, edits, caller);
                    page.items().forEach(lines -> write(csv, lines));
                    after = page.next();
                }
                write(csv, edits.ofRates(caller.language()));
            }
            return Attachment.of("edits-" + caller.today() + ".csv", new MediaType("text", "csv", UTF_8))
                    .body(bytes.toByteArray());
        });
    }

    private static ListPage<List<UnsentEdits.Line>> contractsAfter(String after, UnsentEdits edits, Caller caller) {
        return ListPage.of(
                edits.ofContracts(after, ListPage.FETCH, caller.language()),
                lines -> lines.get(0).contractId());
    }

    private static void write(ReportWriter csv, List<UnsentEdits.Line> lines) {
        lines.forEach(line -> csv.row(
                ReportWriter.id(line.contractId()),
                line.name(),
                line.field(),
                line.from(),
                line.filed(),
                line.entered()));
    }
}
