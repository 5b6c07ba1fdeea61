package kenshin.console.billing;

import java.io.ByteArrayOutputStream;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.console.Console;
import kenshin.console.DatabaseAccess;
import kenshin.console.NotFoundException;
import kenshin.console.form.Forms;
import kenshin.console.form.Place;
import kenshin.console.view.Attachment;
import kenshin.console.view.ListPage;
import kenshin.console.view.ValueFormat;
import kenshin.core.Message;
import kenshin.documents.InvoicePdfs;
import kenshin.intake.Contracts;
import kenshin.nightly.Caller;
import kenshin.nightly.Workspace;
import kenshin.rating.Bill;
import kenshin.rating.Working;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** A month's invoices, and each with its working. */
@Controller
record InvoicePages(DatabaseAccess data, Console.Settings settings, Forms forms) {
    @GetMapping("/invoices")
    String list(
            @RequestParam Optional<YearMonth> month,
            @RequestParam(defaultValue = "") String after,
            Caller caller,
            Model model) {
        return data.read(workspace -> {
            List<YearMonth> months =
                    new ArrayList<>(workspace.get(Invoices.class).months());
            Collections.reverse(months);
            YearMonth shown = month.or(() -> months.stream().findFirst()).orElse(YearMonth.from(caller.today()));
            List<Invoices.Filed> invoices = workspace.get(Invoices.class).after(shown, after, ListPage.FETCH);
            model.addAttribute("months", months);
            model.addAttribute("month", shown);
            model.addAttribute(
                    "page", ListPage.of(invoices, filed -> filed.invoice().number()));
            return "invoices";
        });
    }

    @GetMapping("/invoices/{number}")
    String show(@PathVariable String number, Caller caller, Model model) {
        Invoices.Filed filed = data.read(workspace -> {
            Invoices.Filed found = workspace.get(Invoices.class).find(number).orElseThrow(NotFoundException::new);
            forms.offer(Place.INVOICE, number, workspace, caller, model);
            model.addAttribute(
                    "comparisons", found.stands() ? compare(found.invoice().bill(), workspace, caller) : List.of());
            return found;
        });
        model.addAttribute("filed", filed);
        model.addAttribute("creditNote", Message.of("correction.credit_note_pdf"));
        model.addAttribute("working", Working.of(filed.invoice().bill()));
        return "invoice";
    }

    private List<Comparisons.Comparison> compare(Bill bill, Workspace workspace, Caller caller) {
        List<Invoices.Filed> invoices = workspace.get(Contracts.class).of(bill.contractId()).stream()
                .limit(1)
                .flatMap(term -> workspace.get(Invoices.class).under(term).stream())
                .toList();
        return new Comparisons(
                        workspace,
                        new ValueFormat(caller.language(), settings.clock().getZone()),
                        bill)
                .among(invoices);
    }

    @GetMapping("/invoices/{number}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable String number) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        if (!data.read(workspace -> workspace.get(InvoicePdfs.class).write(number, settings.font(), pdf))) {
            throw new NotFoundException();
        }
        String name = data.read(workspace -> workspace.get(InvoicePdfs.class).fileName(number));
        return Attachment.of(name, MediaType.APPLICATION_PDF).body(pdf.toByteArray());
    }

    @GetMapping("/invoices/{number}/credit-note/pdf")
    ResponseEntity<byte[]> creditNote(@PathVariable String number) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        if (!data.read(workspace -> workspace.get(InvoicePdfs.class).writeCreditNote(number, settings.font(), pdf))) {
            throw new NotFoundException();
        }
        String name = data.read(workspace -> workspace.get(InvoicePdfs.class).creditNoteFileName(number));
        return Attachment.of(name, MediaType.APPLICATION_PDF).body(pdf.toByteArray());
    }
}
