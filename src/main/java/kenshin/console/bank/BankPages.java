package kenshin.console.bank;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kenshin.collection.BankFileHistory;
import kenshin.collection.BankFileHistory.Failure;
import kenshin.collection.BankFileHistory.Standing;
import kenshin.collection.DebitFile;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.Attachment;
import kenshin.console.view.ListPage;
import kenshin.core.RefusedException;
import kenshin.intake.PriceStore;
import kenshin.nightly.Caller;
import kenshin.store.SafeFiles;
import kenshin.tariff.PriceBook;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Bank files: their totals, the bank's results, and the download. */
@Controller
record BankPages(DatabaseAccess data, Console.Settings settings, Forms forms) {
    record Listed(Standing it, Journey journey) {}

    @GetMapping("/bank")
    String list(@RequestParam(defaultValue = "") String after, Model model) {
        List<Listed> files =
                data.read(workspace -> workspace.get(BankFileHistory.class).after(after, ListPage.FETCH).stream()
                        .map(it -> new Listed(it, Journey.inBrief(workspace, it)))
                        .toList());
        model.addAttribute("page", ListPage.of(files, each -> each.it().file().name()));
        return "bank";
    }

    @GetMapping("/bank/{name}")
    String show(@PathVariable String name, @RequestParam(defaultValue = "0") long after, Caller caller, Model model) {

        return data.read(workspace -> {
            BankFileHistory history = workspace.get(BankFileHistory.class);
            Standing it = history.named(name).orElseThrow(NotFoundException::new);
            model.addAttribute("it", it);

            model.addAttribute("page", ListPage.of(history.failures(it, after, ListPage.FETCH), Failure::customerNo));
            model.addAttribute("journey", Journey.of(workspace, it));
            PriceBook book = workspace.get(PriceStore.class).book();
            model.addAttribute(
                    "cutOff",
                    book.tariffs()
                            .retailer(it.file().day().retailerId())
                            .map(retailer ->
                                    retailer.payment().cutOff(it.file().day().date(), book.calendar()))
                            .orElse(null));
            forms.offer(Place.BANK_FILE, name, workspace, caller, model);
            return "bank-file";
        });
    }

    /** Not a GET, since it leaves a record. No byte goes out before that record is safe. */
    @PostMapping("/bank/{name}/download")
    ResponseEntity<Resource> download(@PathVariable String name, Caller caller) {
        Path path = data.read(workspace -> {
            Standing found = workspace.get(BankFileHistory.class).named(name).orElseThrow(NotFoundException::new);
            if (found.state() == BankFileHistory.State.SENT) {
                throw new RefusedException(
                        "bankfile.is_sent",
                        name,
                        found.file().day().date(),
                        found.file().day().retailerId());
            }
            if (found.state() != BankFileHistory.State.OPEN) {
                throw new RefusedException("console.bank.closed", name);
            }
            DebitFile file = found.file();
            Path stored = settings.storage().home().debit().resolve(file.name());
            if (!Files.exists(stored) || !SafeFiles.sha256(stored).equals(file.sha256())) {
                throw new RefusedException(
                        "console.bank.altered", name, file.day().date());
            }
            Journey.recordDownload(workspace, caller, name, file.sha256());
            return stored;
        });
        return Attachment.of(name, MediaType.APPLICATION_OCTET_STREAM).body(new FileSystemResource(path));
    }
}
