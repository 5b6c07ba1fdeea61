package kenshin.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import kenshin.billing.IssuedBatches;
import kenshin.documents.invoice.CreditNote;
import kenshin.documents.invoice.CreditNotes;
import kenshin.documents.invoice.InvoiceContent;
import kenshin.documents.invoice.InvoiceContents;
import kenshin.documents.layout.FontFinder;
import kenshin.formats.pdf.Pdf;
import kenshin.formats.pdf.Typeface;
import kenshin.store.Database;
import kenshin.store.HomeMode;
import kenshin.store.Partitions.Range;
import kenshin.store.Run;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Renders one batch of invoices on request, as the job renders its own. */
@API(status = API.Status.INTERNAL)
@Component
public record BatchPdfs(
        Database database,
        IssuedBatches batches,
        InvoiceContents contents,
        CreditNotes notes,
        HomeMode mode,
        FontFinder fonts) {
    /**
     * Writes nothing if none of its invoices stands. Leaves the stream open.
     *
     * @return the invoices whose name or address has a character that no font has
     */
    public List<String> write(Run run, IssuedBatches.Part part, @Nullable String font, OutputStream out) {
        if (part.creditNotes()) {
            return Uncheck.get(() -> writeCreditNotes(part, fonts.typeface(font), out));
        }
        List<InvoiceContent> standing = database.inSnapshot(() -> contents.of(batches.standingIn(part)));
        Typeface typeface = fonts.typeface(font);
        if (!standing.isEmpty()) {
            PrintBatch batch =
                    new PrintBatch(part.retailerId(), part.readingDate(), part.number(), Range.ALL, standing.size());
            Uncheck.run(() ->
                    InvoiceSteps.merge(run, typeface, batch, standing).bytes().writeTo(out));
        }
        return standing.stream()
                .filter(content -> !MissingCharacters.lacking(
                                typeface, content.invoice().member())
                        .isEmpty())
                .map(content -> content.invoice().number())
                .toList();
    }

    private List<String> writeCreditNotes(IssuedBatches.Part part, Typeface typeface, OutputStream out)
            throws IOException {
        List<CreditNote> batch = database.inSnapshot(() -> notes.of(batches.takenBackIn(part).stream()
                .flatMap(number -> notes.invoices().find(number).stream())
                .toList()));
        boolean trial = mode.isTrial();
        Pdf pdf = new Pdf(out, typeface);
        for (CreditNote note : batch) {
            note.printout().asTrialIf(trial).addTo(pdf);
        }
        pdf.finish("ご請求取消通知書 " + part.issuedOn(), batch.get(0).issuer().name());
        return batch.stream()
                .filter(note ->
                        !MissingCharacters.lacking(typeface, note.member()).isEmpty())
                .map(note -> note.invoice().number())
                .toList();
    }
}
