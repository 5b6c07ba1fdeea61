package kenshin.documents;

import java.io.OutputStream;
import java.util.List;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.documents.invoice.CreditNote;
import kenshin.documents.invoice.CreditNotes;
import kenshin.documents.invoice.InvoiceContent;
import kenshin.documents.invoice.InvoiceContents;
import kenshin.documents.invoice.InvoiceLayout;
import kenshin.documents.layout.FontFinder;
import kenshin.intake.CaseTwins;
import kenshin.store.Database;
import org.apache.commons.io.function.Uncheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Renders one invoice on request, to the same bytes as the job writes. Safe to share between threads. */
@Component
public final class InvoicePdfs {
    private final Database database;
    private final Invoices invoices;
    private final InvoiceContents contents;
    private final CreditNotes notes;
    private final FontFinder fonts;

    InvoicePdfs(Database database, Invoices invoices, InvoiceContents contents, CreditNotes notes, FontFinder fonts) {
        this.database = database;
        this.invoices = invoices;
        this.contents = contents;
        this.notes = notes;
        this.fonts = fonts;
    }

    /** The name that the job gives that invoice's file. */
    @API(status = API.Status.INTERNAL)
    public String fileName(String invoiceNo) {
        return InvoiceSteps.fileName(invoiceNo, CaseTwins.in(database, Invoice.contractOf(invoiceNo)));
    }

    /**
     * Leaves the stream open.
     *
     * @param font as {@code --font} gives it; null for the best that is installed
     * @return false, with nothing written, if there is no such invoice
     */
    public boolean write(String invoiceNo, @Nullable String font, OutputStream out) {
        List<InvoiceContent> found = database.inSnapshot(
                () -> contents.of(invoices.find(invoiceNo).stream().toList()));
        if (found.isEmpty()) {
            return false;
        }

        Uncheck.run(() -> InvoiceLayout.of(found.get(0)).writeTo(out, fonts.typeface(font)));
        return true;
    }

    @API(status = API.Status.INTERNAL)
    public String creditNoteFileName(String invoiceNo) {
        return CreditNoteSteps.fileName(invoiceNo, CaseTwins.in(database, Invoice.contractOf(invoiceNo)));
    }

    /** As {@link #write}; false too if the invoice stands, and so has no credit note. */
    @API(status = API.Status.INTERNAL)
    public boolean writeCreditNote(String invoiceNo, @Nullable String font, OutputStream out) {
        List<CreditNote> found =
                database.inSnapshot(() -> notes.of(invoices.find(invoiceNo).filter(filed -> !filed.stands()).stream()
                        .toList()));
        found.forEach(note -> Uncheck.run(() -> note.printout().writeTo(out, fonts.typeface(font))));
        return !found.isEmpty();
    }
}
