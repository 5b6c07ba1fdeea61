package kenshin.console;

import java.io.ByteArrayOutputStream;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import kenshin.billing.Invoices;
import kenshin.documents.InvoicePdfs;
import kenshin.nightly.Caller;
import kenshin.rating.Working;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** A month's invoices, and each with its working. */
@Controller
final class InvoicePages {
    private final Lease lease;
    private final @Nullable String font;

    InvoicePages(Lease lease, Console.Settings settings) {
        this.font = settings.font();
        this.lease = lease;
    }

    @GetMapping("/invoices")
    String list(
            @RequestParam Optional<YearMonth> month,
            @RequestParam(defaultValue = "") String after,
            Caller caller,
            Model model) {
        return lease.read(workspace -> {
            List<YearMonth> months =
                    new ArrayList<>(workspace.get(Invoices.class).months());
            Collections.reverse(months);
            YearMonth shown = month.or(() -> months.stream().findFirst()).orElse(YearMonth.from(caller.today()));
            List<Invoices.Filed> invoices = workspace.get(Invoices.class).after(shown, after, Page.FETCH);
            model.addAttribute("months", months);
            model.addAttribute("month", shown);
            model.addAttribute(
                    "page", Page.of(invoices, filed -> filed.invoice().number()));
            return "invoices";
        });
    }

    @GetMapping("/invoices/{number}")
    String show(@PathVariable String number, Model model) {
        Invoices.Filed filed = lease.read(
                        workspace -> workspace.get(Invoices.class).find(number))
                .orElseThrow(NotFoundException::new);
        model.addAttribute("filed", filed);
        model.addAttribute("working", Working.of(filed.invoice().bill()));
        return "invoice";
    }

    @GetMapping("/invoices/{number}/pdf")
    ResponseEntity<byte[]> pdf(@PathVariable String number) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        if (!lease.read(workspace -> workspace.get(InvoicePdfs.class).write(number, font, pdf))) {
            throw new NotFoundException();
        }
        String name = lease.read(workspace -> workspace.get(InvoicePdfs.class).fileName(number));
        return Attachment.of(name, MediaType.APPLICATION_PDF).body(pdf.toByteArray());
    }
}
