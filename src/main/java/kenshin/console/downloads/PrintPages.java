package kenshin.console.downloads;

import java.io.ByteArrayOutputStream;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.billing.IssuedBatches;
import kenshin.collection.arrears.Letter;
import kenshin.collection.arrears.Letters;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.view.Attachment;
import kenshin.console.view.ListPage;
import kenshin.console.view.RetailerNames;
import kenshin.core.RefusedException;
import kenshin.documents.BatchPdfs;
import kenshin.documents.letter.LetterPdfs;
import kenshin.nightly.Caller;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Invoices and letters, in batches for the printer. A download is a POST, since it is recorded. */
@Controller
record PrintPages(DatabaseAccess data, Console.Settings settings, Printing printing) {
    @GetMapping("/print")
    String invoices(
            @RequestParam Optional<YearMonth> month,
            @RequestParam(defaultValue = "") String after,
            Caller caller,
            Model model) {
        return data.read(workspace -> {
            List<YearMonth> months = workspace.get(Invoices.class).months();
            YearMonth shown =
                    month.orElse(months.isEmpty() ? YearMonth.from(caller.today()) : months.get(months.size() - 1));
            List<Printing.Invoiced> all = printing.invoices(workspace, shown);
            model.addAttribute("month", shown);
            model.addAttribute("section", "print");
            model.addAttribute("retailers", RetailerNames.in(workspace));
            model.addAttribute(
                    "page",
                    ListPage.of(
                            all.stream()
                                    .filter(each -> each.part().fileName().compareTo(after) > 0)
                                    .limit(ListPage.FETCH)
                                    .toList(),
                            each -> each.part().fileName()));
            return "print";
        });
    }

    @PostMapping("/print")
    ResponseEntity<byte[]> invoiceBatch(@RequestParam YearMonth month, @RequestParam String name, Caller caller) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        return data.read(workspace -> {
            IssuedBatches.Part part = printing.invoices(workspace, month).stream()
                    .map(Printing.Invoiced::part)
                    .filter(each -> each.fileName().equals(name))
                    .findFirst()
                    .orElseThrow(NotFoundException::new);
            List<String> toProofread =
                    workspace.get(BatchPdfs.class).write(caller.unrecorded(), part, settings.font(), pdf);
            // An empty batch is ticked off too, or it would be asked for until it is due.
            Printing.record(workspace, caller, name, Printing.noteOf(part, toProofread));
            if (pdf.size() == 0) {
                throw new RefusedException("download.print.none_stands");
            }
            return Attachment.of(name, MediaType.APPLICATION_PDF).body(pdf.toByteArray());
        });
    }

    @GetMapping("/mailings")
    String letters(@RequestParam Optional<Long> after, Model model) {
        model.addAttribute("section", "print");
        model.addAttribute(
                "page",
                ListPage.of(
                        data.read(
                                workspace -> printing.letters(workspace, after.orElse(Long.MAX_VALUE), ListPage.FETCH)),
                        each -> each.batch().number()));
        return "mailings";
    }

    @PostMapping("/mailings/{number}")
    ResponseEntity<byte[]> letterBatch(@PathVariable long number, Caller caller) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        return data.read(workspace -> {
            List<Letter> batch = workspace.get(Letters.class).inBatch(number);
            if (batch.isEmpty()) {
                throw new NotFoundException();
            }
            workspace.get(LetterPdfs.class).writeTogether(caller.unrecorded(), batch, settings.font(), pdf);
            Printing.record(workspace, caller, Printing.nameOfLetters(number), "");
            return Attachment.of(Printing.nameOfLetters(number), MediaType.APPLICATION_PDF)
                    .body(pdf.toByteArray());
        });
    }
}
