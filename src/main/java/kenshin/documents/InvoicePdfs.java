package kenshin.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import kenshin.billing.Invoice;
import kenshin.billing.Invoices;
import kenshin.intake.CaseTwins;
import kenshin.store.Database;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Renders one invoice on request, to the same bytes as the job writes. Safe to share between threads. */
@Component
public final class InvoicePdfs {
    private final Database database;
    private final Invoices invoices;
    private final Letters letters;
    private final FontFinder fonts;

    InvoicePdfs(Database database, Invoices invoices, Letters letters, FontFinder fonts) {
        this.database = database;
        this.invoices = invoices;
        this.letters = letters;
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
        List<Letter> found = database.inSnapshot(
                () -> letters.of(invoices.find(invoiceNo).stream().toList()));
        if (found.isEmpty()) {
            return false;
        }
        Typeface typeface = fonts.typeface(font);
        try {
            InvoiceLayout.write(out, typeface, found.get(0));
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
