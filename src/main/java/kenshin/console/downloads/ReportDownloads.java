package kenshin.console.downloads;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kenshin.accounting.Accounting;
import kenshin.accounting.JournalFile;
import kenshin.accounting.MonthAccounts;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.view.Attachment;
import kenshin.console.view.RetailerNames;
import kenshin.core.RefusedException;
import kenshin.desk.export.Export;
import kenshin.documents.fuel.FuelNotices;
import kenshin.documents.layout.FontFinder;
import kenshin.documents.layout.Printout;
import kenshin.formats.yayoi.JournalNames;
import kenshin.intake.InputFolder;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.reconciliation.Reconciliation;
import kenshin.tariff.Retailer;
import org.apache.commons.io.function.Uncheck;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The page of downloads, and a month's reports. */
@Controller
record ReportDownloads(DatabaseAccess data, Console.Settings settings) {
    /** The reconciliation's tables, and how the name of each ends. */
    private static final Map<String, String> TABLES =
            new TreeMap<>(Map.of("days", "", "retailers", "-retailers", "bank", "-bank-files", "records", "-records"));

    private static final List<Export> OF_A_MONTH = List.of(
            Export.INVOICES, Export.JOURNAL, Export.BALANCES, Export.BANK_LINES, Export.SLIPS, Export.STORE_PAYMENTS);
    private static final List<Export> OF_TODAY = List.of(
            Export.BALANCES,
            Export.OVERDUE,
            Export.UNMATCHED,
            Export.REFUNDS,
            Export.DEBITED_TWICE,
            Export.HOLDS,
            Export.OPENING,
            Export.AUDIT);

    @GetMapping("/downloads")
    String list(@RequestParam Optional<YearMonth> month, Caller caller, Model model) {
        YearMonth shown = month.orElse(YearMonth.from(caller.today()));
        return data.read(workspace -> {
            model.addAttribute("month", shown);
            model.addAttribute("section", "print");
            model.addAttribute("retailers", RetailerNames.in(workspace));
            model.addAttribute(
                    "tables",
                    TABLES.keySet().stream()
                            .filter(table -> Files.exists(tableOf(workspace, shown, table)))
                            .toList());
            model.addAttribute("ofMonth", OF_A_MONTH);
            model.addAttribute("ofToday", OF_TODAY);
            return "downloads";
        });
    }

    @GetMapping("/downloads/reconciliation")
    ResponseEntity<Resource> reconciliation(@RequestParam YearMonth month, @RequestParam String what) {
        Path file = data.read(workspace -> tableOf(workspace, month, what));
        if (!Files.exists(file)) {
            throw new RefusedException("console.reconciliation.no_report");
        }
        return Attachment.of(String.valueOf(file.getFileName()), ExportDownloads.CSV)
                .body(new FileSystemResource(file));
    }

    @GetMapping("/downloads/accounts")
    ResponseEntity<byte[]> accounts(@RequestParam YearMonth month, @RequestParam String what, Caller caller) {
        MonthAccounts accounts =
                data.read(workspace -> workspace.get(Accounting.class).of(month, caller.today()));
        return what.equals("page")
                ? Attachment.of(
                                "accounting-" + month + ".html",
                                new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                        .body(accounts.html(caller.language()).getBytes(StandardCharsets.UTF_8))
                : Attachment.of("accounting-" + month + ".csv", ExportDownloads.CSV)
                        .body(accounts.csv());
    }

    @GetMapping("/downloads/journal")
    ResponseEntity<byte[]> journal(@RequestParam YearMonth month, @RequestParam String what) {
        Path input = settings.input();
        JournalNames names = input == null
                ? JournalNames.USUAL
                : InputFolder.scan(input).settings().journalNames();
        JournalFile journal = data
                .read(workspace -> workspace.get(Accounting.class).journals(month, names))
                .stream()
                .filter(file -> file.retailerId().equals(what))
                .findFirst()
                .orElseThrow(() -> new RefusedException("download.journal.none"));
        return Attachment.of(journal.name(), ExportDownloads.CSV).body(journal.bytes());
    }

    @GetMapping("/downloads/fuel-notice")
    ResponseEntity<byte[]> fuelNotice(@RequestParam YearMonth month, @RequestParam String what, Caller caller) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        return data.read(workspace -> {
            Retailer retailer =
                    workspace.get(PriceStore.class).tariffs().retailer(what).orElseThrow(NotFoundException::new);
            Printout notice = workspace.get(FuelNotices.class).printoutOf(retailer, month);
            Uncheck.run(
                    () -> notice.writeTo(pdf, workspace.get(FontFinder.class).typeface(settings.font())));
            return Attachment.of("fuel-notice-" + retailer.id() + "-" + month + ".pdf", MediaType.APPLICATION_PDF)
                    .body(pdf.toByteArray());
        });
    }

    private static Path tableOf(Workspace workspace, YearMonth month, String table) {
        String ending = Optional.ofNullable(TABLES.get(table)).orElseThrow(NotFoundException::new);
        return workspace
                .get(Reconciliation.class)
                .reportOf(month)
                .resolveSibling("reconciliation-" + month + ending + ".csv");
    }
}
